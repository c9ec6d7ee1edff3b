import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The folder of an environment with packages from conda-forge, for what Debian does not have. It is installed at first
 * use, and kept under `node_modules`. Throws with the command that installs it where that fails.
 */
export function condaEnvironment(name: string, packages: readonly string[]): string {
  const folder = fileURLToPath(new URL(`../../../node_modules/.cache/conda-forge/${name}`, import.meta.url));
  // Written last, so that an install that was cut off is made again.
  const receipt = join(folder, 'installed.txt');
  const wanted = packages.join(' ');
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === wanted) return folder;

  rmSync(folder, { recursive: true, force: true });
  const args = [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    folder,
    '--override-channels',
    '-c',
    'conda-forge',
    ...packages,
  ];
  const { error, status } = spawnSync('micromamba', args, { stdio: ['ignore', 'ignore', 'inherit'] });
  if (error !== undefined) {
    throw new Error(
      `${name} needs ${wanted} from conda-forge, and micromamba cannot be run (${error.message}). Install micromamba, ` +
        'as https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html describes, and try again.',
    );
  }
  if (status !== 0) throw new Error(`This command failed: micromamba ${args.join(' ')}`);
  writeFileSync(receipt, wanted);
  return folder;
}
