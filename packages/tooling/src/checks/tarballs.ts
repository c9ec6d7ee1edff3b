// Usage: pnpm check:tarballs
// Installs the packed packages as a user would, with install scripts off, and uses them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, refuse } from '../check.js';
import { expectEveryCompilerAgrees } from '../consumer/compilers.js';
import { installTarballs } from '../consumer/install.js';
import { expectProtocPluginWorks } from '../consumer/protoc-plugin-command.js';
import { expectSharedClasses } from '../consumer/shared-classes.js';
import { packAll } from '../consumer/tarballs.js';
import { typeCheck, writeImporters } from '../consumer/type-check.js';
import { expectXmlgenWorks } from '../consumer/xmlgen-command.js';
import { inParallel } from '../in-parallel.js';
import { NATIVE } from '../smoke/native-features.js';
import { expectWorking, runProgram, writeProgram } from '../smoke/program.js';
import { dependenciesOf, type PublicPackage, portablePackages, publicPackages, SCOPE } from '../workspace.js';

const tarballs = await packAll();
const everything = Object.keys(tarballs);

async function smoke(project: string, packages: readonly PublicPackage[], refused: string[] = []): Promise<void> {
  for (const format of ['esm', 'cjs'] as const) {
    const program = await writeProgram(project, { packages, format });
    // A CommonJS build that requires an ES module must not pass because this Node happens to allow that.
    expectWorking(await runProgram([process.execPath, '--no-experimental-require-module', program], project), refused);
  }
}

function importersOf(project: string, packages: readonly PublicPackage[]): string[] {
  const specifiers = packages.flatMap(({ entryPoints }) => entryPoints.map(({ specifier }) => specifier));
  return writeImporters(project, specifiers);
}

const project = await installTarballs(tarballs, everything);

await check('all packages with koffi, from ESM and CommonJS', () => smoke(project, publicPackages));

await check('all packages without koffi, from ESM and CommonJS', async () => {
  const bare = await installTarballs(tarballs, everything, ['--omit=optional']);
  refuse([join(bare, 'node_modules/koffi')].filter(existsSync));
  await smoke(bare, publicPackages, Object.values(NATIVE));
});

await check('instanceof holds between the ES modules and CommonJS', () => expectSharedClasses(project));

await check('the protoc-gen-sval command', () => expectProtocPluginWorks(project));

await check('the zbus-xmlgen command', () => expectXmlgenWorks(project, '@x/zbus'));

await check('the declarations and generated code compile with the oldest and the newest TypeScript', () =>
  expectEveryCompilerAgrees(project),
);

await check("the portable packages' declarations compile without Node's types or the DOM's", () =>
  typeCheck(project, importersOf(project, portablePackages), {
    types: [],
    moduleResolution: 'bundler',
    module: 'preserve',
  }),
);

await inParallel(publicPackages, (found) =>
  check(`${found.manifest.name} with only its own dependencies`, async () => {
    // A probe may import what its package depends on. Nothing is hoisted, so no other package can be found by luck.
    const names = [found.manifest.name, ...dependenciesOf(found.manifest).filter((name) => name.startsWith(SCOPE))];
    await smoke(await installTarballs(tarballs, names, ['--install-strategy=nested']), [found]);
  }),
);
