import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../check.js';
import { inParallel } from '../in-parallel.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { entryPoints, root } from '../workspace.js';
import { writeGeneratedCode } from './generated-code.js';
import { NPM_INSTALL } from './install.js';
import { typeCheck, writeImporters } from './type-check.js';

/** The oldest and the newest TypeScript that docs/compatibility.md names, and the strict flags that only one has. */
const COMPILERS = [
  { version: '5.7.2', flags: {} },
  { version: '7.1.2', flags: { erasableSyntaxOnly: true } },
];

/** Every other flag that refuses more than `--strict` does. */
const STRICTEST = {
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
  // The compiler reports a clash with a name in its own output only when it writes that output.
  noEmit: false,
};

/** Installs a version of TypeScript outside the repository, whose tools need their own. Gives the path of its `tsc`. */
async function installTypeScript(version: string): Promise<string> {
  const folder = scratchFolder();
  put(folder, 'package.json', { private: true, dependencies: { typescript: version } });
  await run([...NPM_INSTALL, '--ignore-scripts'], { cwd: folder });
  return join(folder, 'node_modules/.bin/tsc');
}

/**
 * Compiles the declarations that `project` has installed, and what its generators write, with each compiler, as ES
 * modules and as CommonJS. Then it loads the compiled modules.
 */
export async function expectEveryCompilerAgrees(project: string): Promise<void> {
  const introduction = readFileSync(join(root, 'docs/compatibility.md'), 'utf8').split('\n## ')[0]!;
  const releases = COMPILERS.map(({ version }) => version.replace(/\.\d+$/, ''));
  refuse(releases.filter((each) => !introduction.includes(each)).map((each) => `docs/compatibility.md lacks ${each}`));
  const sources = scratchFolder();
  await writeGeneratedCode(project, sources);
  const specifiers = entryPoints.map(({ specifier }) => specifier);
  for (const { version, flags } of COMPILERS) {
    const tsc = await installTypeScript(version);
    await inParallel(['module', 'commonjs'], async (type) => {
      const folder = join(project, `${type}-${version}`);
      cpSync(sources, folder, { recursive: true });
      put(folder, 'package.json', { type });
      const [esm, cjs] = writeImporters(folder, specifiers);
      const isEsm = type === 'module';
      // `verbatimModuleSyntax` forbids `import` and `export` in CommonJS.
      const options = { ...STRICTEST, ...flags, verbatimModuleSyntax: isEsm };
      try {
        await typeCheck(folder, [isEsm ? esm! : cjs!, 'generated.ts'], options, tsc);
        await run([process.execPath, 'generated.js'], { cwd: folder });
      } catch (cause) {
        throw new Error(`TypeScript ${version}, "type": "${type}": ${(cause as Error).message}`, { cause });
      }
    });
  }
}
