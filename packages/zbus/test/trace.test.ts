import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { greeterBus } from './support/connections.js';

async function traced(mode: string, env: Record<string, string>) {
  const { bus } = await greeterBus();
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { result, stderr } = await runProgram('traced.ts', [mode, bus.address]);
  const lines = stderr.split('\n').filter((line) => line.startsWith('ZBUS'));
  return {
    result,
    stderr,
    lines: lines.map((line) => line.replace(/^ZBUS \d+: /, '').replace(/ in \d+\.\d ms/, ' in T')),
  };
}

describe.each(['async', 'blocking'])('NODE_DEBUG=zbus on a connection that is %s', (mode) => {
  it('prints a line for each message and state, and no body', async () => {
    const { lines, stderr } = await traced(mode, { NODE_DEBUG: 'zbus' });
    const bus = 'org.freedesktop.DBus /org/freedesktop/DBus org.freedesktop.DBus';
    const [name, object] = ['org.zbus.MyGreeter', '/org/zbus/MyGreeter org.zbus.MyGreeter1'];
    const serialsHidden = lines.map((line) => line.replace(/(<- \w+) #\d+/, '$1 #N').replace(/:1\.\d+/, ':1.N'));
    expect(serialsHidden.filter((line) => !/NameAcquired|NameOwner/.test(line))).toEqual([
      `[1] -> method_call #1 ${bus}.Hello()`,
      `[1] <- method_return #N ${bus}.Hello(s) for #1 in T`,
      '[1] connected',
      expect.stringMatching(new RegExp(`^\\[1] -> method_call #\\d ${name} ${object}.SayHello\\(s\\)$`)),
      expect.stringMatching(new RegExp(`^\\[1] <- method_return #N :1.N ${object}.SayHello\\(s\\) for #\\d in T$`)),
      expect.stringMatching(/-> method_call .*Missing\(\)$/),
      expect.stringMatching(/<- error .*Missing\(s\) for #\d in T org.freedesktop.DBus.Error.UnknownMethod$/),
      '[1] closed',
    ]);
    expect(stderr).not.toContain('hunter2');
  });

  it('prints each body on its line with the second switch', async () => {
    const { lines } = await traced(mode, { NODE_DEBUG: 'net,zbus', ZBUS_DEBUG_BODIES: '1' });
    expect(lines).toContainEqual(expect.stringMatching(/-> .*SayHello\(s\) \[ 'hunter2\\n%s' ]$/));
  });
});

it('prints no body for a wildcard', async () => {
  const { lines, stderr } = await traced('async', { NODE_DEBUG: 'zbus*' });
  expect({ prints: lines.length > 0, leaks: stderr.includes('hunter2') }).toEqual({ prints: true, leaks: false });
});

it('listens for nothing unless NODE_DEBUG names it', async () => {
  const { result, stderr } = await traced('async', { NODE_DEBUG: 'other', ZBUS_DEBUG_BODIES: '1' });
  expect({ result, stderr }).toEqual({ result: { isObserved: false }, stderr: '' });
});
