// Usage: pnpm check:version-bump
// Makes a breaking release of @x/zvariant in a scratch copy, and checks what publishing would then send.
import { notStrictEqual, ok, strictEqual } from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { check } from '../check.js';
import { linkPackages } from '../consumer/link.js';
import { pack } from '../consumer/tarballs.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { type Manifest, publicPackages, readManifest, root, withDependencies } from '../workspace.js';

const BUMPED = '@x/zvariant';
const copy = scratchFolder();
const inCopy = (directory: string): string => join(copy, relative(root, directory));

// Pending changesets are left behind: this one is to be the only release.
const wanted = ['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', 'packages/*/package.json'];
for (const file of (await run(['git', 'ls-files', ...wanted], { cwd: root })).trim().split('\n')) {
  cpSync(join(root, file), join(copy, file));
}
symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
for (const { directory } of publicPackages) linkPackages(inCopy(directory), inCopy);
put(copy, '.changeset/trial.md', `---\n'${BUMPED}': major\n---\n\nA trial release.\n`);
await run(['git', 'init', '--quiet'], { cwd: copy });
await run([join(root, 'node_modules/.bin/changeset'), 'version'], { cwd: copy });

const versions = new Map(
  publicPackages.map(({ directory, manifest }) => [manifest.name, readManifest(inCopy(directory)).version]),
);

for (const { directory, manifest } of publicPackages) {
  const { name, version } = manifest;
  await check(`${name}: ${version} becomes ${versions.get(name)}, and its ranges follow`, async () => {
    if (name === BUMPED) strictEqual(versions.get(name), `${Number.parseInt(version, 10) + 1}.0.0`);
    else if (manifest.dependencies?.[BUMPED]) notStrictEqual(versions.get(name), version);
    else if (!withDependencies([name]).some((found) => found.manifest.name === BUMPED)) {
      strictEqual(versions.get(name), version);
    }
    const tarball = await pack(inCopy(directory));
    const packed: Manifest = JSON.parse(await run(['tar', '-xzOf', tarball, 'package/package.json'], { cwd: copy }));
    for (const dependency of Object.keys(manifest.dependencies ?? {}).filter((found) => versions.has(found))) {
      const range = packed.dependencies?.[dependency];
      ok(range === `^${versions.get(dependency)}`, `${dependency} is ${versions.get(dependency)}, the range ${range}`);
    }
  });
}
