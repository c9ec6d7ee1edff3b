import { cpSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { linkPackages } from '../consumer/link.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { publicPackages, readManifest, root } from '../workspace.js';

/** A copy of the repository's manifests, in which releases can be tried. */
export interface Trial {
  /** The folder of a package in the copy. */
  folderOf(name: string): string;
  /** Versions the copy by one changeset, and gives the new version of each package that it releases. */
  release(bumps: Readonly<Record<string, 'patch' | 'minor' | 'major'>>): Promise<Record<string, string>>;
}

/** Makes the copy. Pending changesets are left behind, so that a trial's are the only ones. */
export async function startTrial(): Promise<Trial> {
  const copy = scratchFolder();
  const inCopy = (directory: string): string => join(copy, relative(root, directory));
  const wanted = [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/*.c?s',
    '.changeset/*.json',
    'packages/*/package.json',
  ];
  for (const file of (await run(['git', 'ls-files', ...wanted], { cwd: root })).trim().split('\n')) {
    cpSync(join(root, file), join(copy, file));
  }
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  for (const { directory } of publicPackages) linkPackages(inCopy(directory), inCopy);
  await run(['git', 'init', '--quiet'], { cwd: copy });

  const folders = new Map(publicPackages.map(({ directory, manifest }) => [manifest.name, inCopy(directory)]));
  const versions = () => [...folders].map(([name, folder]) => [name, readManifest(folder).version] as const);
  return {
    folderOf: (name) => folders.get(name)!,
    async release(bumps) {
      const before = new Map(versions());
      const head = Object.entries(bumps).map(([name, bump]) => `'${name}': ${bump}\n`);
      put(copy, '.changeset/trial.md', `---\n${head.join('')}---\n\nA trial release.\n`);
      await run([join(root, 'node_modules/.bin/changeset'), 'version'], { cwd: copy });
      return Object.fromEntries(versions().filter(([name, version]) => version !== before.get(name)));
    },
  };
}
