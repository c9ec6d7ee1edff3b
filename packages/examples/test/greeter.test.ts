import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('../../..', import.meta.url));

it.each([
  ['on a private bus', process.env.PATH, 'Started a private dbus-daemon.'],
  [
    'over a pair where there is no dbus-daemon',
    '/nonexistent',
    'dbus-daemon is not installed: using an in-process peer-to-peer pair.',
  ],
])('runs the demo %s, and exits cleanly', async (_, PATH, first) => {
  const args = ['--import', 'tsx', 'packages/examples/src/greeter.ts'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, PATH } });
  expect([stdout.split('\n'), stderr]).toEqual([
    [first, 'Hello Maria!', 'Signal: Greeted(Maria)', 'Property: GreeterName changed from Ada to Grace', ''],
    '',
  ]);
});
