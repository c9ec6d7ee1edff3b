import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The binary itself: the package's command would start another Node for each call.
const PACKAGE = new URL('../../../node_modules/protoc/', import.meta.url);
const { executable } = JSON.parse(readFileSync(new URL('assets.json', PACKAGE), 'utf8')).find(
  ({ arch, platform }) => arch === process.arch && platform === process.platform,
);
const PROTOC = fileURLToPath(new URL(`bin/${executable}`, PACKAGE));

function run(proto, flag, input) {
  const folder = mkdtempSync(join(tmpdir(), 'protoc-'));
  try {
    writeFileSync(join(folder, 'test.proto'), `syntax = "proto3";\n${proto}`);
    return execFileSync(PROTOC, [`-I${folder}`, flag, 'test.proto'], { input, stdio: 'pipe', maxBuffer: 1 << 28 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The bytes that protoc makes of a message in text format. */
export const protocEncode = (proto, type, text) => new Uint8Array(run(proto, `--encode=${type}`, text));

/** The text format that protoc makes of bytes. */
export const protocDecode = (proto, type, bytes) => run(proto, `--decode=${type}`, bytes).toString();

/** Bytes as a string literal of the text format. */
export const quote = (bytes) => `"${Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

export const unhex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));

/** What a function throws. Fails if it returns. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
