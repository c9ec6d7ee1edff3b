import { Connection } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { expect, it, vi } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { openCount, scratchFolder, untilTestEnds } from './support/sandbox.js';

it("works with a browser's globals, as in an Electron window and its workers", async () => {
  const report = { results: ['300000 TIMEOUT'], owned: true };
  expect(await runProgram('replaced-globals.ts', [scratchFolder()])).toEqual({ result: [report, report], stderr: '' });
});

it.each(['native', 'net'] as const)(
  'rejects, and leaves no socket, whichever timer throws while connecting (%s)',
  async (transport) => {
    const { address } = untilTestEnds(await startTestBus());
    const before = openCount('socket:');
    const { setTimeout } = globalThis;
    let failures = 0;
    for (let failing = 1; failures === failing - 1; failing++) {
      let started = 0;
      vi.stubGlobal('setTimeout', (callback: () => void, ms: number) => {
        if (++started === failing) throw new Error('a broken timer');
        return setTimeout(callback, ms);
      });
      const outcome = await Connection.connect(address, { transport }).catch((error: Error) => error);
      vi.unstubAllGlobals();
      if (outcome instanceof Connection) await outcome.close();
      else failures += Number(outcome.message.includes('a broken timer'));
      expect(outcome instanceof Connection).toBe(started < failing);
    }
    expect(failures).toBeGreaterThan(1);
    await expect.poll(() => openCount('socket:')).toBe(before);
  },
);
