import type { ChildProcess } from 'node:child_process';
import type { ExecEndpoint } from '../address/endpoint.js';
import { ZbusError } from '../errors/zbus-error.js';
import { timers } from '../flow/timers.js';
import { builtin } from '../host.js';
import type { BaseTransport } from './base-transport.js';
import type { Libc } from './native/libc.js';
import { type Socket, socketPair } from './native/socket.js';
import { StreamTransport } from './stream-transport.js';

/** How long a child gets to pass on its last input and exit by itself. */
const GRACE_MS = 1000;

/** Runs the program of a `unixexec:` address on one end of a socket pair, and wraps the other. */
export function spawnOnSocket<T extends BaseTransport>(
  libc: Libc,
  exec: ExecEndpoint,
  Transport: new (socket: Socket, peer: 'child') => T,
): T {
  const [ours, theirs] = socketPair(libc);
  let child: ChildProcess;
  try {
    child = start(exec, theirs.fd);
  } catch (error) {
    ours.close();
    throw error;
  } finally {
    theirs.close();
  }
  return endChildWith(new Transport(ours, 'child'), child);
}

/** Runs the program of a `unixexec:` address on Node's own pipes. */
export function spawnOnPipes(exec: ExecEndpoint): BaseTransport {
  const child = start(exec, 'pipe');
  return endChildWith(new StreamTransport('net', child.stdout!, child.stdin!), child);
}

function start({ path, argv0, args }: ExecEndpoint, io: number | 'pipe'): ChildProcess {
  const { spawn } = builtin('node:child_process');
  const child = spawn(path, args, { argv0, stdio: [io, io, 'inherit'] });
  // Node gives the reason in an event, for which a blocking caller cannot wait.
  child.on('error', () => {});
  if (child.pid === undefined) {
    throw new ZbusError('CONNECT_FAILED', `${path} could not be started; check that it exists and is executable`);
  }
  child.unref();
  return child;
}

function endChildWith<T extends BaseTransport>(transport: T, child: ChildProcess): T {
  transport.onReleased = () => {
    if (child.exitCode !== null || child.signalCode !== null) return;
    const timer = timers()
      .setTimeout(() => child.kill(), GRACE_MS)
      .unref();
    child.once('exit', () => timers().clearTimeout(timer));
  };
  return transport;
}
