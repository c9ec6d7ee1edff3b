import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { PROTOC, withFiles } from '../../anybuf/test/protoc.js';
import { writeCommand } from '../scripts/command.js';

/** A folder inside the package, where generated modules find its dependencies. */
export const scratch = mkdtempSync(fileURLToPath(new URL('../.generated-', import.meta.url)));
afterAll(() => rmSync(scratch, { recursive: true }));

export const command = writeCommand(scratch);

/** The TypeScript files below a folder. */
export const modulesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .sort();

/** Has protoc run the plugin on the named ones of some files. Gives the folder that it wrote to. */
export function generate(files, named = Object.keys(files), flags = []) {
  const out = mkdtempSync(join(scratch, 'out-'));
  withFiles(files, (cwd) =>
    execFileSync(PROTOC, [`--plugin=${command}`, `--sval_out=${out}`, ...flags, ...named], { cwd, stdio: 'pipe' }),
  );
  return out;
}
