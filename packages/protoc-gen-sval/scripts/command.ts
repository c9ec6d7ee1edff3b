import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Writes a `protoc-gen-sval` into a folder, which runs the plugin from its sources. Gives its path. */
export function writeCommand(folder: string): string {
  const words = [
    inRepository('node_modules/.bin/tsx'),
    `--tsconfig=${inRepository('tsconfig.json')}`,
    inRepository('packages/protoc-gen-sval/src/protoc-gen-sval.ts'),
  ];
  const command = join(folder, 'protoc-gen-sval');
  writeFileSync(
    command,
    `#!/bin/sh\nexec ${words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ')} "$@"\n`,
  );
  chmodSync(command, 0o755);
  return command;
}
