import { expect, it, onTestFinished, vi } from 'vitest';
import { ReadPacer } from '../src/link/read-pacer.js';

/** Reads on a clock of the test's own: messages come `gapMs` apart, and no more than `inFlight` can gather. */
function simulate({ gapMs, inFlight, canSleep = true }: { gapMs: number; inFlight: number; canSleep?: boolean }) {
  const READ_MS = 0.02;
  let nowMs = 1000;
  let sleeps = 0;
  vi.useFakeTimers({ toFake: ['setImmediate'] });
  const uptime = vi.spyOn(process, 'uptime').mockImplementation(() => nowMs / 1000);
  onTestFinished(() => void [vi.useRealTimers(), uptime.mockRestore()]);
  const pacer = new ReadPacer((ms) => {
    expect(ms).toBeLessThanOrEqual(0.301);
    sleeps++;
    nowMs += canSleep ? ms : 0;
  });
  let messages = 0;
  for (let reads = 0, lastRead = nowMs; reads < 20_000; reads++) {
    nowMs = Math.max(nowMs + READ_MS, lastRead + gapMs);
    const batch = Math.min(inFlight, Math.round((nowMs - lastRead) / gapMs));
    lastRead = nowMs;
    messages += batch;
    pacer.afterRead(batch);
    vi.runAllTimers();
  }
  return { sleepShare: sleeps / 20_000, batch: messages / 20_000 };
}

it.each([
  ['calls made one at a time', { gapMs: 0.01, inFlight: 1 }],
  ['a trickle', { gapMs: 1, inFlight: 64 }],
  ['reads that are full already', { gapMs: 0.0005, inFlight: 64 }],
])('never waits for %s', (_, traffic) => {
  expect(simulate(traffic).sleepShare).toBe(0);
});

it('fills the reads of a flood', () => {
  expect(simulate({ gapMs: 0.01, inFlight: 64 }).batch).toBeGreaterThan(25);
});

it.each([
  ['few calls are in flight', { gapMs: 0.01, inFlight: 4 }],
  ['the thread may not wait', { gapMs: 0.01, inFlight: 64, canSleep: false }],
])('tries ever more rarely where %s', (_, traffic) => {
  const { sleepShare } = simulate(traffic);
  expect(sleepShare).toBeGreaterThan(0);
  expect(sleepShare).toBeLessThan(0.01);
});
