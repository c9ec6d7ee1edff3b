// Usage: pnpm check:version-bump
// Makes trial releases in a scratch copy, and installs a mix of their versions from a registry of its own.
import { deepStrictEqual, strictEqual } from 'node:assert/strict';
import { check } from '../check.js';
import { NPM_INSTALL } from '../consumer/install.js';
import { inParallel } from '../in-parallel.js';
import { pnpm } from '../pnpm.js';
import { startRegistry } from '../release/registry.js';
import { startTrial } from '../release/trial.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { publicPackages, readManifest, SCOPE } from '../workspace.js';

const [trial, registry] = await Promise.all([startTrial(), startRegistry()]);
const publish = (names: readonly string[]) => inParallel(names, (name) => registry.publish(trial.folderOf(name)));
const first = Object.fromEntries(publicPackages.map(({ manifest }) => [manifest.name, manifest.version]));
await publish(Object.keys(first));

async function releaseAlone(name: string, bump: 'patch' | 'minor'): Promise<void> {
  deepStrictEqual(Object.keys(await trial.release({ [name]: bump })), [name]);
  await publish([name]);
}

await check('a fix to @x/sval releases only that package', () => releaseAlone('@x/sval', 'patch'));
await check('a feature of @x/zbus releases only that package', () => releaseAlone('@x/zbus', 'minor'));
await check('a fix to @x/zbus-polkit releases only that package', () => releaseAlone('@x/zbus-polkit', 'patch'));

// The first three were packed before those releases, and zbus-polkit after them.
const mixed = {
  ...Object.fromEntries(
    ['zbus-services', 'value-bag', 'sval-protobuf'].map((name) => [SCOPE + name, first[SCOPE + name]]),
  ),
  '@x/zbus-polkit': readManifest(trial.folderOf('@x/zbus-polkit')).version,
  '@x/zbus': `^${first['@x/zbus']}`,
  '@x/sval': `^${first['@x/sval']}`,
};
for (const [manager, install] of Object.entries({ npm: NPM_INSTALL, pnpm: [...pnpm, 'install', '--prefer-offline'] })) {
  await check(`with ${manager}, an app that mixes those versions gets one copy of zbus and of sval`, async () => {
    const cwd = scratchFolder();
    put(cwd, 'package.json', { private: true, dependencies: mixed });
    put(cwd, '.npmrc', `${SCOPE.slice(0, -1)}:registry=${registry.url}\n`);
    await run([...install, '--ignore-scripts'], { cwd });
    for (const name of ['@x/zbus', '@x/sval']) {
      const copies = await run(['find', cwd, '-type', 'd', '-path', `*/node_modules/${name}`], { cwd });
      const versions = copies.split('\n').map((folder) => readManifest(folder).version);
      deepStrictEqual(versions, [readManifest(trial.folderOf(name)).version]);
    }
  });
}

await check('a break in @x/zvariant releases its dependants, whose ranges follow', async () => {
  const released = await trial.release({ '@x/zvariant': 'major' });
  const dependants = publicPackages.flatMap(({ manifest }) =>
    manifest.dependencies?.['@x/zvariant'] ? manifest.name : [],
  );
  deepStrictEqual(Object.keys(released).sort(), [...dependants, '@x/zvariant'].sort());
  for (const { dependencies } of await publish(dependants)) {
    strictEqual(dependencies?.['@x/zvariant'], `^${Number.parseInt(first['@x/zvariant']!, 10) + 1}.0.0`);
  }
});
