import type { UnixEndpoint } from '../../address/endpoint.js';
import { listenableOf } from '../../address/listenable.js';
import type { Address } from '../../address/parse.js';
import { ZbusError } from '../../errors/zbus-error.js';
import { AsyncAttempt, promiseOf } from '../attempt.js';
import { codeOf } from '../failure.js';
import { libcFor, requireEventLibc } from '../native/libc.js';
import type { TransportChoice } from '../options.js';
import type { Acceptor, AcceptorEvents } from './acceptor.js';
import { NativeAcceptor } from './native-acceptor.js';
import { listenOnPath, listenOnPort } from './net-acceptor.js';

/** Starts listening. Throws if the options could never admit a client at this address. */
export async function openAcceptor(
  address: Address,
  choice: TransportChoice,
  allowAnonymous: boolean,
  events: AcceptorEvents,
): Promise<Acceptor> {
  const listenable = listenableOf(address);
  const libc = listenable.kind === 'unix' ? libcFor(choice) : undefined;
  if (!libc && !allowAnonymous) {
    const isUnix = listenable.kind === 'unix';
    if (isUnix && choice === 'auto') requireEventLibc('without allowAnonymous, checking who a client is');
    const mend = 'Set allowAnonymous to admit everyone who can reach it.';
    throw new ZbusError('UNSUPPORTED', `${isUnix ? 'node:net' : 'TCP'} cannot tell who a client is. ${mend}`);
  }
  if (listenable.kind === 'tcp') return listenOnPort(listenable, events);

  const open = async (): Promise<Acceptor> =>
    libc ? new NativeAcceptor(libc, listenable, events) : listenOnPath(listenable, events);
  try {
    return await open();
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE' || !(await isStale(listenable, choice))) throw error;
    process.getBuiltinModule('node:fs').rmSync(listenable.name, { force: true });
    return open();
  }
}

/** Whether the path holds a socket that nobody listens on, as a server that crashed leaves behind. */
async function isStale(endpoint: UnixEndpoint, choice: TransportChoice): Promise<boolean> {
  if (endpoint.abstract || !process.getBuiltinModule('node:fs').lstatSync(endpoint.name).isSocket()) return false;
  try {
    await (await promiseOf(new AsyncAttempt(choice, Number.POSITIVE_INFINITY).dial(endpoint))).close();
    return false;
  } catch (error) {
    return codeOf(error) === 'ECONNREFUSED';
  }
}
