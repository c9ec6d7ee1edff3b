import { expect, test } from 'vitest';
import { startExamples } from './desktop.js';

const [MANAGER, PATH] = ['org.freedesktop.login1.Manager', '/org/freedesktop/login1'];
const HELD = "('sleep', 'Editor', 'Saving documents', 'delay'";
const NONE = '(@a(ssssuu) [],)';

test('logind sees the lock for as long as the descriptor is open', async () => {
  const { startMock, startExample } = await startExamples();
  const logind = await startMock('logind', 'org.freedesktop.login1');
  // The mock drops a lock when its pipe hangs up, and sends no signal for that.
  const locks = () => expect.poll(() => logind(PATH, `${MANAGER}.ListInhibitors`), { timeout: 20_000 });
  const prepareForSleep = (start: boolean) =>
    logind(PATH, 'org.freedesktop.DBus.Mock.EmitSignal', MANAGER, 'PrepareForSleep', 'b', `[<${start}>]`);

  const example = startExample('inhibit-sleep');
  expect(await example.nextLine()).toBe('Holding the lock');
  await locks().toContain(HELD);

  await prepareForSleep(true);
  expect(await example.nextLine()).toBe('Saving documents before sleep');
  await locks().toBe(NONE);

  await prepareForSleep(false);
  expect(await example.nextLine()).toBe('Holding the lock again');
  await locks().toContain(HELD);

  example.interrupt();
  expect(await example.exited).toBe(0);
  await locks().toBe(NONE);
});
