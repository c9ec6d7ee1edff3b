// Usage: pnpm check:packages
// Checks the manifests, and each tarball with publint and are-the-types-wrong.
import { deepStrictEqual } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { check, refuse } from '../check.js';
import { packAll } from '../consumer/tarballs.js';
import { inParallel } from '../in-parallel.js';
import { run } from '../run.js';
import { entryPoints, type Manifest, publicPackages, readManifest, root, SCOPE } from '../workspace.js';

const ATTW = join(root, 'packages/tooling/node_modules/.bin/attw');
const rootManifest = readManifest(root);
const tarballs = await packAll();

function exportsOf(outputs: readonly (readonly [subpath: string, output: string])[]): object {
  const conditions = (output: string) => ({
    import: { types: `./dist/${output}.d.ts`, default: `./dist/${output}.js` },
    require: { types: `./dist/${output}.d.cts`, default: `./dist/${output}.cjs` },
  });
  const entries = outputs.map(([subpath, output]) => [subpath, conditions(output)]);
  return { ...Object.fromEntries(entries), './package.json': './package.json' };
}

function merged(field: 'dependencies' | 'optionalDependencies' | 'bin'): object {
  const entries = publicPackages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(entries.filter(([name]) => !name.startsWith(SCOPE)));
}

const commonFields = ({ license, engines, files, sideEffects }: Manifest) => ({ license, engines, files, sideEffects });

await check('the root offers every entry point and command, with their dependencies', () => {
  const subpaths = entryPoints.map(({ specifier }) => specifier.slice(SCOPE.length));
  deepStrictEqual(rootManifest.exports, exportsOf(subpaths.map((subpath) => [`./${subpath}`, subpath])));
  for (const field of ['dependencies', 'optionalDependencies', 'bin'] as const) {
    deepStrictEqual(rootManifest[field] ?? {}, merged(field));
  }
});

await check('tsconfig.json leads every entry point to its source', () => {
  const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;
  const expected = entryPoints.map(({ specifier, source }) => [specifier, [source.replace(root, './')]]);
  deepStrictEqual(paths, Object.fromEntries(expected));
});

await check('the lockfile is tied to no registry', () => {
  const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n');
  refuse(lines.filter((line) => /\btarball:/.test(line)));
});

await inParallel(publicPackages, async ({ manifest, entryPoints: entries }) => {
  const tarball = tarballs[manifest.name]!;

  await check(`${manifest.name}: manifest and contents`, async () => {
    deepStrictEqual(commonFields(manifest), commonFields(rootManifest));
    const outputs = entries.map(({ specifier, output }) => [specifier.replace(manifest.name, '.'), output] as const);
    deepStrictEqual(manifest.exports, exportsOf(outputs));
    const files = (await run(['tar', '-tzf', tarball], { cwd: root })).trim().split('\n');
    const besideDist = files.filter((file) => !/^package\/(dist\/|CHANGELOG)/.test(file));
    deepStrictEqual(besideDist.sort(), ['package/LICENSE', 'package/README.md', 'package/package.json']);
  });

  await check(`${manifest.name}: publint`, async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages, pkg } = await publint({ pack, strict: true, level: 'warning' });
    refuse(messages.map((message) => formatMessage(message, pkg) ?? message.code));
  });

  await check(`${manifest.name}: are the types wrong`, () =>
    run([ATTW, tarball, '--no-definitely-typed', '--format', 'ascii'], { cwd: root }),
  );
});
