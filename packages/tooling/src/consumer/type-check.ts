import { join } from 'node:path';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { root } from '../workspace.js';

/** Compiles files of a project under `--strict`, checking the declarations of the packages too. */
export async function typeCheck(
  project: string,
  files: readonly string[],
  options: object = {},
  tsc: string = join(root, 'node_modules/.bin/tsc'),
): Promise<void> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    skipDefaultLibCheck: true,
    ...options,
  };
  put(project, 'tsconfig.json', { compilerOptions, files });
  await run([tsc, '--pretty', 'false'], { cwd: project });
}

/** Writes an ES module and a CommonJS module that import each specifier, and gives their paths. */
export function writeImporters(project: string, specifiers: readonly string[]): string[] {
  const source = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';`).join('\n');
  return ['importer.mts', 'importer.cts'].map((name) => put(project, name, source));
}
