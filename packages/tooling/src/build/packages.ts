import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inParallel } from '../in-parallel.js';
import { type PublicPackage, publicPackages, root } from '../workspace.js';
import { bundlePackage } from './bundle.js';

/** Builds packages, each into its own dist folder. */
export async function buildPackages(packages: readonly PublicPackage[], esmOnly = false): Promise<void> {
  await inParallel(packages, async (found) => {
    await bundlePackage(found, { outDir: join(found.directory, 'dist'), esmOnly });
    console.log(`built ${found.manifest.name}`);
  });
}

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale({ directory, entryPoints }: PublicPackage): boolean {
  const sources = join(directory, 'src');
  const inputs = [
    ...readdirSync(sources, { recursive: true, encoding: 'utf8' }).map((file) => join(sources, file)),
    join(directory, 'package.json'),
    join(root, 'tsconfig.base.json'),
    ...readdirSync(import.meta.dirname).map((file) => join(import.meta.dirname, file)),
  ];
  // The ES modules are the first thing that a build writes, and the declarations the last.
  const output = join(directory, 'dist', entryPoints[0]!.output);
  const built = Math.min(modified(`${output}.js`), modified(`${output}.d.cts`));
  return inputs.some((input) => modified(input) > built);
}

/** Builds those of the packages that have changed since their last full build. */
export function ensureBuilt(packages: readonly PublicPackage[] = publicPackages): Promise<void> {
  return buildPackages(packages.filter(isStale));
}
