import { startTestBus } from '@x/zbus/testing';
import { expect, it } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

it.each([
  ['a terminated worker leaves the bus, and does not take the process with it', 'asyncWorker', 3],
  ['a worker listens, connects, and passes large messages and descriptors', 'peersInWorker', 3_000_000],
  ['input that arrives while the process exits does not abort it', 'unreadInputAtExit', 'done'],
  ['a worker that is blocked in poll can be terminated', 'blockingWorker', 1],
  ['a listener that is unref()ed lets the process exit, even during a handshake', 'unreferencedListener', 'done'],
  ['signals neither end nor prolong a blocking wait', 'interruptedWait', { code: 'TIMEOUT', stillWorks: true }],
])('%s', async (_, name, result) => {
  const { address } = untilTestEnds(await startTestBus());
  expect(await runProgram('transport-lifetime.ts', [name, address, scratchFolder()])).toEqual({ result, stderr: '' });
});
