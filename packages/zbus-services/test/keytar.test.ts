import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { KEYRINGS, setUp } from './support/keyrings.js';

let addon: string;

// keytar's install script downloads a binary, so its sources are compiled here instead.
beforeAll(async () => {
  const run = promisify(execFile);
  const manifest = createRequire(import.meta.url).resolve('keytar/package.json');
  const includes = [
    dirname(createRequire(manifest).resolve('node-addon-api')),
    join(process.execPath, '../../include/node'),
  ];
  const libsecret = (await run('pkg-config', ['--cflags', '--libs', 'libsecret-1'])).stdout.trim().split(/\s+/);
  const folder = await mkdtemp(join(tmpdir(), 'keytar-'));
  addon = join(folder, 'keytar.node');
  const flags = ['-shared', '-fPIC', '-w', '-DNAPI_VERSION=3', ...includes.map((path) => `-I${path}`), '-o', addon];
  await run('g++', [...flags, '-include', 'async.cc', '-include', 'keytar_posix.cc', 'main.cc', ...libsecret], {
    cwd: join(manifest, '../src'),
  });
  return () => rm(folder, { recursive: true });
});

test.each(KEYRINGS)('%s: what keytar 7.9 stored is found, listed, replaced and deleted', async (name) => {
  const { libsecret, keyring, labels } = await setUp(name);
  /** Calls keytar's functions in a process on the test's bus, and gives their results. A missing password fails. */
  const keytar = async (...calls: string[][]) => {
    const script = `const [addon, calls] = process.argv.slice(1), results = [];
      (async () => { for (const [name, ...args] of JSON.parse(calls)) results.push(await require(addon)[name](...args)); })()
        .then(() => console.log(JSON.stringify(results)))
        .then(() => assert(!results.includes(null), 'keytar found no password that it could decrypt'));`;
    return JSON.parse(await libsecret(process.execPath, '-e', script, addon, JSON.stringify(calls)));
  };
  await keytar(
    ['setPassword', 'mail', 'ada', 'hers ✓'],
    ['setPassword', 'mail', 'bob', 'his'],
    ['setPassword', 'chat', 'ada', 'other'],
  );

  const ada = { service: 'mail', account: 'ada' };
  expect(await keyring.lookup(ada)).toBe('hers ✓');
  expect(await keyring.lookup({ service: 'chat' })).toBe('other');
  expect(await keyring.list({ service: 'mail' })).toEqual([
    { label: 'mail/bob', attributes: { service: 'mail', account: 'bob' } },
    { label: 'mail/ada', attributes: ada },
  ]);

  await keyring.store({ label: 'mail/ada', attributes: ada, secret: 'new' });
  expect(await labels()).toEqual(['chat/ada', 'mail/ada', 'mail/bob']);
  expect(await keyring.lookup(ada)).toBe('new');
  expect(await keyring.clear({ service: 'mail', account: 'bob' })).toBe(1);
  const attributes = { service: 'news', account: 'eve', 'xdg:schema': 'org.freedesktop.Secret.Generic' };
  await keyring.store({ label: 'news/eve', attributes, secret: 'for keytar' });
  expect(await keytar(['findCredentials', 'mail'], ['getPassword', 'news', 'eve'])).toEqual([
    [{ account: 'ada', password: 'new' }],
    'for keytar',
  ]);
});
