import { join } from 'node:path';
import { ensureBuilt } from '../build/packages.js';
import { inParallel } from '../in-parallel.js';
import { pnpm } from '../pnpm.js';
import { run } from '../run.js';
import { scratchFolder } from '../scratch.js';
import { type PublicPackage, publicPackages } from '../workspace.js';

/** The path of each package's tarball, by the package's name. */
export type Tarballs = Readonly<Record<string, string>>;

/** Packs the package in a folder as publishing would, and gives the tarball's path. */
export async function pack(directory: string): Promise<string> {
  const tarball = join(scratchFolder(), 'package.tgz');
  await run([...pnpm, 'pack', '--out', tarball], { cwd: directory });
  return tarball;
}

/** Builds what has changed, and packs the packages. */
export async function packAll(packages: readonly PublicPackage[] = publicPackages): Promise<Tarballs> {
  await ensureBuilt(packages);
  const tarballs = await inParallel(packages, async ({ directory, manifest }) => [
    manifest.name,
    await pack(directory),
  ]);
  return Object.fromEntries(tarballs);
}
