import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The binary itself: the package's command would start another Node for each call.
const PACKAGE = new URL('../../../node_modules/protoc/', import.meta.url);
const { executable } = JSON.parse(readFileSync(new URL('assets.json', PACKAGE), 'utf8')).find(
  ({ arch, platform }) => arch === process.arch && platform === process.platform,
);
export const PROTOC = fileURLToPath(new URL(`bin/${executable}`, PACKAGE));

/** Writes files, given by their paths, into a new folder, which lasts while `use` runs. */
export function withFiles(files, use) {
  const folder = mkdtempSync(join(tmpdir(), 'protoc-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs protoc on `.proto` files, given by their paths, and returns its output. */
export const protoc = (files, flags, input, named = Object.keys(files)) =>
  withFiles(files, (cwd) =>
    execFileSync(PROTOC, [...flags, ...named], { cwd, input, stdio: 'pipe', maxBuffer: 1 << 28 }),
  );

/** The descriptor set of `.proto` files. */
export const descriptorSet = (
  files,
  flags = ['--include_imports', '--include_source_info'],
  named = Object.keys(files),
) =>
  withFiles(files, (cwd) => {
    execFileSync(PROTOC, [...flags, '-oset.binpb', ...named], { cwd, stdio: 'pipe' });
    return readFileSync(join(cwd, 'set.binpb'));
  });

/** A file is proto3 unless it says otherwise. */
const run = (proto, flag, input) =>
  protoc({ 'test.proto': /^(syntax|edition) =/.test(proto) ? proto : `syntax = "proto3";\n${proto}` }, [flag], input);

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
