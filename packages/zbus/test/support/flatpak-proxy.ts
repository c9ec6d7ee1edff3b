import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './sandbox.js';

/** Every Flatpak may own the names below its own id. The wildcard makes the proxy call the bus itself after Hello. */
const SANDBOX = ['--filter', '--own=org.example.*', '--own=org.zbus.*'];

/** Puts Flatpak's xdg-dbus-proxy in front of a bus until the test ends, and gives the address of the proxy. */
export async function startFlatpakProxy(busAddress: string, policy = SANDBOX) {
  const path = `${scratchFolder()}/proxy`;
  // It writes one byte to this descriptor when it is listening, and exits when the other end closes.
  const proxy = spawn('xdg-dbus-proxy', ['--fd=3', busAddress, path, ...policy], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const exited = once(proxy, 'exit');
  onTestFinished(async () => {
    proxy.kill('SIGKILL');
    await exited;
  });
  const failed = exited.then(([status]) => Promise.reject(new Error(`xdg-dbus-proxy exited with ${status}`)));
  await Promise.race([once(proxy.stdio[3]!, 'data'), failed]);
  return `unix:path=${path}`;
}
