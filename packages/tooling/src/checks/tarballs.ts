// Usage: pnpm check:tarballs
// Installs the packed packages as a user would, with install scripts off, and uses them.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, refuse } from '../check.js';
import { writeGeneratedCode } from '../consumer/generated-code.js';
import { installTarballs } from '../consumer/install.js';
import { expectProtocPluginWorks } from '../consumer/protoc-plugin-command.js';
import { expectSharedClasses } from '../consumer/shared-classes.js';
import { packAll } from '../consumer/tarballs.js';
import {
  installTypeScript,
  STRICTEST,
  TYPESCRIPT_VERSIONS,
  typeCheck,
  writeImporters,
} from '../consumer/type-check.js';
import { expectXmlgenWorks } from '../consumer/xmlgen-command.js';
import { inParallel } from '../in-parallel.js';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { NATIVE } from '../smoke/native-features.js';
import { expectWorking, runProgram, writeProgram } from '../smoke/program.js';
import { dependenciesOf, type PublicPackage, portablePackages, publicPackages, root, SCOPE } from '../workspace.js';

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

for (const version of TYPESCRIPT_VERSIONS) {
  await check(`the declarations and generated code compile with TypeScript ${version}`, async () => {
    const named = version.replace(/\.\d+$/, '');
    const introduction = readFileSync(join(root, 'docs/compatibility.md'), 'utf8').split('\n## ')[0]!;
    refuse(introduction.includes(` ${named}`) ? [] : [`docs/compatibility.md does not name TypeScript ${named}`]);
    const tsc = await installTypeScript(version);
    await inParallel(['module', 'commonjs'], async (type) => {
      const folder = join(project, `${type}-${version}`);
      put(folder, 'package.json', { type });
      const importer = importersOf(folder, publicPackages)[type === 'module' ? 0 : 1]!;
      const generated = await writeGeneratedCode(project, folder);
      const options = {
        ...STRICTEST,
        ...(named === '5.7' ? {} : { erasableSyntaxOnly: true }),
        // It forbids `import` and `export` in CommonJS.
        verbatimModuleSyntax: type === 'module',
        // The compiler reports a clash with a name in its own output only when it writes that output.
        noEmit: false,
      };
      await typeCheck(folder, [importer, generated], options, tsc);
      await run([process.execPath, generated.replace(/\.ts$/, '.js')], { cwd: folder });
    });
  });
}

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
