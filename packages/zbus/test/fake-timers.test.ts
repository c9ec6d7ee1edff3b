import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bundleProgram, programPath, WHERE_KOFFI_IS } from './support/child-programs.js';

const EXCHANGED = '1000000 40 7';
const REPORT = {
  native: EXCHANGED,
  net: EXCHANGED,
  pair: EXCHANGED,
  memory: EXCHANGED,
  early: EXCHANGED,
  fakeTimeout: 'TIMEOUT',
  realTimeout: 'TIMEOUT',
  afterwards: EXCHANGED,
};

describe.each(['before', 'after'])('timers that are faked %s the import stop no I/O, and drive timeouts', (when) => {
  it.each(['jest', "jest's legacy fakes", 'node:test'])('with %s', async (runner) => {
    const bundle = await bundleProgram('under-fake-timers.ts', 'cjs');
    const args = ['--no-warnings', programPath('fake-timers-host.cjs'), runner, when, bundle];
    const env = { ...process.env, NODE_PATH: WHERE_KOFFI_IS };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env, timeout: 30_000 });
    expect({ report: JSON.parse(stdout), stderr }).toEqual({ report: REPORT, stderr: '' });
  });

  it('with vitest', async () => {
    const fakes = { enable: vi.useFakeTimers, advance: vi.advanceTimersByTime, disable: vi.useRealTimers };
    onTestFinished(() => void vi.useRealTimers());
    vi.resetModules();
    if (when === 'before') fakes.enable();
    const { run } = await import('./programs/under-fake-timers.js');
    expect(await run(fakes, when === 'before')).toEqual(REPORT);
  });
});
