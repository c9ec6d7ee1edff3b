import { expect, it, onTestFinished, vi } from 'vitest';
import { ReadPacer } from '../src/link/read-pacer.js';

/** A pacer on a clock that the test moves, and a function that reads `count` single signals `gapMs` apart. */
function pacerOnFakeClock() {
  let nowMs = 1000;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const uptime = vi.spyOn(process, 'uptime').mockImplementation(() => nowMs / 1000);
  onTestFinished(() => void [vi.useRealTimers(), uptime.mockRestore()]);
  const pacer = new ReadPacer(() => {});
  const read = (count: number, gapMs: number, bytes = 100) => {
    for (let left = count; left > 0 && !pacer.resting; left--) {
      nowMs += gapMs;
      pacer.afterRead(1, bytes, true);
    }
    return pacer.resting;
  };
  return { pacer, read };
}

it('never rests below 8,000 signals a second, nor after a large read', () => {
  const { read } = pacerOnFakeClock();
  expect([read(1000, 0.13), read(1000, 0.01, 100_000)]).toEqual([false, false]);
});

it('rests for a millisecond in a flood, and not once the flood is over', () => {
  const { pacer, read } = pacerOnFakeClock();
  expect(read(100, 0.01)).toBe(true);
  vi.advanceTimersByTime(1);
  expect([pacer.resting, read(10, 5)]).toEqual([false, false]);
});

it('wakes when something is sent, and never rests between calls that it answers', () => {
  const { pacer, read } = pacerOnFakeClock();
  read(100, 0.01);
  for (let call = 0; call < 100; call++) {
    pacer.interrupt();
    expect(read(1, 0.01)).toBe(false);
  }
});
