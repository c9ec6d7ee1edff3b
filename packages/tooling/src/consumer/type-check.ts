import { join } from 'node:path';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { root } from '../workspace.js';
import { NPM_INSTALL } from './install.js';

/** The oldest and the newest TypeScript that docs/compatibility.md names. */
export const TYPESCRIPT_VERSIONS: readonly string[] = ['5.7.2', '7.1.2'];

/** Every flag that refuses more than `--strict` does, but for those that depend on the version or the kind of module. */
export const STRICTEST: object = {
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  declaration: true,
  exactOptionalPropertyTypes: true,
  isolatedDeclarations: true,
  isolatedModules: true,
  noFallthroughCasesInSwitch: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUncheckedSideEffectImports: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
};

/** Installs a version of TypeScript outside the repository, whose tools need their own. Gives the path of its `tsc`. */
export async function installTypeScript(version: string): Promise<string> {
  const folder = scratchFolder();
  put(folder, 'package.json', { private: true, dependencies: { typescript: version } });
  await run([...NPM_INSTALL, '--ignore-scripts'], { cwd: folder });
  return join(folder, 'node_modules/.bin/tsc');
}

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
