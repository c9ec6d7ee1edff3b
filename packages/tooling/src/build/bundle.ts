import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Options } from 'tsup';
import { dependenciesOf, type PublicPackage, publicPackages, readManifest, root, SCOPE } from '../workspace.js';
import { toArrows } from './arrows.js';
import { compact } from './compact.js';
import { restoreConstants } from './constants.js';
import { declarationTree } from './declarations.js';
import { detachMethods } from './detached-methods.js';
import { compileEarly, earlyFunctionsOf } from './early-functions.js';
import { fewChunks, foldBaseEntry, importBaseEntries } from './entries.js';
import { markPure } from './pure.js';
import { restoreNames } from './source-names.js';

/** Where a build goes, and how much of it is made. */
export interface BundleOptions {
  /** The folder to fill. What it held is removed. */
  readonly outDir: string;
  /** Makes only the ES modules, which takes a fraction of the time. */
  readonly esmOnly?: boolean;
}

interface Sources {
  /** That of the package. The root package, which holds them all, has none. */
  readonly name?: string;
  readonly entries: Record<string, string>;
  readonly commands: Record<string, string>;
  readonly external: string[];
}

// Without this line, `[Symbol.dispose]` is an error in a project whose `lib` is older than ESNext.
const DISPOSABLE = '/// <reference lib="esnext.disposable" />';

// Arrow functions minify better and load more slowly. Browsers download protobuf, and D-Bus programs start from a disk.
const WITH_ARROWS = ['@x/anybuf', '@x/sval', '@x/sval-protobuf'];
const WITH_BASE_ENTRIES = ['@x/zvariant', '@x/zbus'];

/** Mends what esbuild's output loses: the source's names and constants, and that each declaration can be dropped. */
function finish(code: string, name: string): string {
  const linked = WITH_BASE_ENTRIES.includes(name) ? importBaseEntries(code) : code;
  const named = restoreNames(linked, (file) => readFileSync(file, 'utf8'));
  const finished = restoreConstants(markPure(detachMethods(named)));
  return WITH_ARROWS.includes(name) ? toArrows(finished) : compileEarly(finished, earlyFunctionsOf(name));
}

function compactFiles(outDir: string, extension: string, except: readonly string[] = []): void {
  for (const file of readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    const path = join(outDir, file);
    if (!file.endsWith(extension) || except.includes(path)) continue;
    const { code, map } = compact(readFileSync(path, 'utf8'), basename(file));
    writeFileSync(path, code);
    writeFileSync(`${path}.map`, map);
  }
}

async function bundle(
  { name = '', entries, commands, external }: Sources,
  { outDir, esmOnly }: BundleOptions,
): Promise<void> {
  const programs = Object.keys(commands).map((output) => join(outDir, `${output}.js`));
  const shared: Options = {
    config: false,
    tsconfig: join(root, 'tsconfig.json'),
    outDir,
    external: external.map((name) => new RegExp(`^${name}(/|$)`)),
    target: 'es2022',
    // Subpaths share chunks, so that a class is the same object through each of them.
    splitting: true,
    // This also has Rollup write the CommonJS chunks. The default writer turns `?.` and `??` into slow calls.
    treeshake: true,
    removeNodeProtocol: false,
    esbuildPlugins: name ? [fewChunks(name, entries)] : [],
    // A command does its work at import, and nobody bundles it.
    plugins: [
      {
        name: 'finish',
        renderChunk: (code, { path }) => ({ code: programs.includes(path) ? code : finish(code, name) }),
      },
    ],
    silent: true,
  };
  rmSync(outDir, { recursive: true, force: true });
  await build({ ...shared, format: 'esm', entry: { ...entries, ...commands } });
  foldBaseEntry(name, outDir);
  compactFiles(outDir, '.js', programs);
  if (esmOnly) return;
  // The sources fall back on `__filename`. Rollup's stand-in would give the page's URL in an Electron window.
  await build({ ...shared, format: 'cjs', entry: entries, define: { 'import.meta.url': 'undefined' } });
  compactFiles(outDir, '.cjs');
  const { tsconfig, pathOf } = declarationTree();
  const entry = Object.fromEntries(Object.entries(entries).map(([output, source]) => [output, pathOf(source)]));
  await build({ ...shared, format: ['esm', 'cjs'], tsconfig, entry, dts: { only: true, banner: DISPOSABLE } });
}

/** Builds one package, which imports its dependencies by name. */
export function bundlePackage(found: PublicPackage, options: BundleOptions): Promise<void> {
  const entries = Object.fromEntries(found.entryPoints.map(({ output, source }) => [output, source]));
  // A package of ours that is used but not declared stays an import, and so fails the check of the tarballs.
  const external = [...publicPackages.map(({ manifest }) => manifest.name), ...dependenciesOf(found.manifest)];
  const commands = Object.fromEntries(found.commands.map(({ output, source }) => [output, source]));
  return bundle({ name: found.manifest.name, entries, commands, external }, options);
}

/** Builds the root package, which holds every package as a subpath, for installing straight from the repository. */
export function bundleRoot(options: BundleOptions): Promise<void> {
  const entries = publicPackages.flatMap(({ entryPoints }) =>
    entryPoints.map(({ specifier, source }) => [specifier.slice(SCOPE.length), source]),
  );
  const commands = publicPackages.flatMap((found) => found.commands.map(({ name, source }) => [`bin/${name}`, source]));
  const external = dependenciesOf(readManifest(root));
  return bundle({ entries: Object.fromEntries(entries), commands: Object.fromEntries(commands), external }, options);
}
