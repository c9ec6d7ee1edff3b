import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inParallel } from '../in-parallel.js';
import { type PublicPackage, publicPackages, root } from '../workspace.js';
import { bundlePackage } from './bundle.js';

/** Builds packages, each into its own dist folder. */
export function buildPackages(packages: readonly PublicPackage[], esmOnly = false): Promise<void> {
  return inParallel(packages, async (found) => {
    await bundlePackage(found, { outDir: join(found.directory, 'dist'), esmOnly });
    console.log(`built ${found.manifest.name}`);
  });
}

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale({ directory }: PublicPackage): boolean {
  const sources = join(directory, 'src');
  const inputs = [
    ...readdirSync(sources, { recursive: true, encoding: 'utf8' }).map((file) => join(sources, file)),
    join(directory, 'package.json'),
    join(root, 'tsconfig.base.json'),
    ...readdirSync(import.meta.dirname).map((file) => join(import.meta.dirname, file)),
  ];
  // The ES modules are the first thing that a build writes, and the declarations the last.
  const built = Math.min(modified(join(directory, 'dist/index.js')), modified(join(directory, 'dist/index.d.cts')));
  return inputs.some((input) => modified(input) > built);
}

/** Builds the packages that have changed since their last full build. */
export function ensureBuilt(): Promise<void> {
  return buildPackages(publicPackages.filter(isStale));
}
