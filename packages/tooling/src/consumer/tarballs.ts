import { join } from 'node:path';
import { ensureBuilt } from '../build/packages.js';
import { inParallel } from '../in-parallel.js';
import { pnpm } from '../pnpm.js';
import { run } from '../run.js';
import { scratchFolder } from '../scratch.js';
import { publicPackages } from '../workspace.js';

/** The path of each package's tarball, by the package's name. */
export type Tarballs = Readonly<Record<string, string>>;

/** Packs the package in a folder as publishing would, and gives the tarball's path. */
export async function pack(directory: string): Promise<string> {
  const tarball = join(scratchFolder(), 'package.tgz');
  await run([...pnpm, 'pack', '--out', tarball], { cwd: directory });
  return tarball;
}

/** Builds what has changed, and packs every published package. */
export async function packAll(): Promise<Tarballs> {
  await ensureBuilt();
  const tarballs = await inParallel(publicPackages, async ({ directory, manifest }) => [
    manifest.name,
    await pack(directory),
  ]);
  return Object.fromEntries(tarballs);
}
