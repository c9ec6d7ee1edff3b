import { expect, it, onTestFinished } from 'vitest';
import { ReadPacer } from '../src/link/read-pacer.js';

const READS = 200_000;
const READ_MS = 0.02;

/** Reads on a clock of the test's own: messages come `gapMs` apart, and no more than `inFlight` can gather. */
function simulate({ gapMs, inFlight, waitMs = 1 }: { gapMs: number; inFlight: number; waitMs?: number }) {
  let nowMs = 1000;
  const { uptime } = process;
  // A spy would record each of the calls.
  Object.assign(process, { uptime: () => nowMs / 1000 });
  onTestFinished(() => void Object.assign(process, { uptime }));
  const pacer = new ReadPacer(20, 0.8);
  let [waits, messages] = [0, 0];
  for (let reads = 0, lastRead = nowMs; reads < READS; reads++) {
    nowMs = Math.max(nowMs + READ_MS, lastRead + gapMs);
    const batch = Math.min(inFlight, Math.round((nowMs - lastRead) / gapMs));
    lastRead = nowMs;
    messages += batch;
    if (!pacer.afterRead(batch)) continue;
    waits++;
    nowMs += waitMs;
  }
  return { waitShare: waits / READS, batch: messages / READS, rate: messages / (nowMs - 1000) };
}

it.each([
  ['messages sent one at a time', { gapMs: 0.01, inFlight: 1 }],
  ['a trickle', { gapMs: 1, inFlight: 64 }],
  ['reads that are full already', { gapMs: 0.0005, inFlight: 64 }],
])('never waits for %s', (_, traffic) => {
  expect(simulate(traffic).waitShare).toBe(0);
});

it('fills the reads of a flood', () => {
  expect(simulate({ gapMs: 0.01, inFlight: Number.POSITIVE_INFINITY }).batch).toBeGreaterThan(50);
});

it.each([
  ['few messages are in flight', { gapMs: 0.01, inFlight: 4 }],
  ['the reads fill, but the sender has to wait for them', { gapMs: 0.01, inFlight: 64 }],
  ['the thread may not wait', { gapMs: 0.01, inFlight: 64, waitMs: 0 }],
])('tries ever more rarely where %s, and so keeps the rate of 100 a millisecond', (_, traffic) => {
  const { waitShare, rate } = simulate(traffic);
  expect(waitShare).toBeGreaterThan(0);
  expect(waitShare).toBeLessThan(0.01);
  expect(rate).toBeGreaterThan(98);
});
