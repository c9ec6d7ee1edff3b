import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { busNameSubject, processSubject, sessionSubject } from '@x/zbus-polkit';
import { expect, onTestFinished, test } from 'vitest';
import { NOBODY, requireRoot } from './support/polkitd.js';

// Reports its start time while its name is still plain, and then takes the name that it is given.
const RENAME = `import os, sys
start = open('/proc/self/stat').read().split()[21]
with open('/proc/self/comm', 'w', newline='') as comm: comm.write(sys.argv[1])
if len(sys.argv) > 2: os.setresuid(int(sys.argv[2]), 0, 0)
print(start, flush=True)
sys.stdin.read()`;

async function startNamed(...args: string[]) {
  const child = spawn('/usr/bin/python3', ['-c', RENAME, ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const [start] = await once(child.stdout, 'data');
  return { pid: child.pid!, startTime: BigInt(`${start}`) };
}

test.each(['plain', 'a b c', 'x) R 1 2 (y', ')))', ' ', 'a\nUid:\t7\t', 'a\rUid:\t7\t', 'üñí'])(
  'a process called %j has its own start time and user',
  async (name) => {
    const { pid, startTime } = await startNamed(name);
    expect(processSubject({ pid })).toEqual({ kind: 'unix-process', pid, startTime, uid: process.getuid!() });
  },
);

test('the user is the real one, not the effective one', async () => {
  requireRoot();
  const { pid } = await startNamed('setuid', `${NOBODY}`);
  expect(processSubject({ pid }).uid).toBe(NOBODY);
});

test('the default is this process', () => {
  expect(processSubject()).toMatchObject({ pid: process.pid, uid: process.getuid!() });
});

test('a process that is gone is an error, unless all is known of it', () => {
  const pid = Number(execFileSync('sh', ['-c', 'echo $$']));
  expect(() => processSubject({ pid })).toThrow(`process ${pid} is gone`);
  expect(processSubject({ pid, uid: 5, startTime: 6n })).toEqual({ kind: 'unix-process', pid, uid: 5, startTime: 6n });
});

test('the user of a later process with the same number is not taken', async () => {
  const { pid, startTime } = await startNamed('later');
  expect(() => processSubject({ pid, startTime: startTime - 1n })).toThrow('is not the one that started at');
});

test.each([{}, { uid: 0 }, { pid: undefined }, { pid: 0 }, { pid: 1.5 }, { pid: 'self' }, 1, null])(
  '%j does not stand for this process',
  (known) => {
    expect(() => processSubject(known as never)).toThrow('a process is given as { pid }');
  },
);

test('a well-known name and a missing session id are refused', () => {
  expect(() => busNameSubject('org.example.Name')).toThrow('needs a unique name');
  expect(() => sessionSubject('')).toThrow('not empty');
  expect(() => sessionSubject(undefined as never)).toThrow('not empty');
});
