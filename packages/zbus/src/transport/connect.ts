import type { Duplex } from 'node:stream';
import type { Fd } from '@x/zvariant';
import { type Endpoint, readNonce, resolveEndpoint } from '../address/endpoint.js';
import { type Address, parseAddressList } from '../address/parse.js';
import { originOf } from '../address/standard.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { Flow } from '../flow/task.js';
import { AsyncAttempt, type Attempt, type NewAttempt, promiseOf } from './attempt.js';
import type { BaseTransport } from './base-transport.js';
import { AddressFailures, codeOf } from './failure.js';
import { authenticate } from './handshake.js';
import { STALL_MS } from './native/native-transport.js';
import { agreementOf, type ConnectOptions, mechanismsOf, timeoutOf, transportOf } from './options.js';
import type { Established } from './transport.js';

export type { ConnectOptions } from './options.js';

/** A list of addresses, or a stream or socket that is already connected. */
export type Target = string | Duplex | Fd;

/** Opens a transport as the client, and authenticates. */
export function* open<T extends BaseTransport>(
  target: Target,
  options: ConnectOptions & { readonly p2p?: boolean },
  newAttempt: NewAttempt<T>,
): Flow<Established<T>> {
  const agreed = agreementOf(options);
  if (typeof target === 'string') {
    if (!agreed) return yield* openAddress(target, options, newAttempt);
    throw invalidArgument('authenticated needs a stream or an Fd: a new socket needs a handshake');
  }
  const mechanisms = mechanismsOf(options);
  const attempt = newAttempt(timeoutOf(options));
  try {
    const transport = attempt.adopt(target);
    if (agreed) return { transport, guid: agreed.guid, unixFds: agreed.unixFds && transport.canPassFds };
    // A stream may lead to a bus, whose replies can hold descriptors. A direct peer need not be asked to send any.
    const unixFds = transport.canPassFds || options.p2p !== true;
    return yield* authenticate(transport, { mechanisms, unixFds }, attempt);
  } finally {
    attempt.finish();
  }
}

/** Uses the first address of the list that works. Each gets an attempt of its own. */
function* openAddress<T extends BaseTransport>(
  list: string,
  options: ConnectOptions,
  newAttempt: NewAttempt<T>,
): Flow<Established<T>> {
  const [mechanisms, timeoutMs] = [mechanismsOf(options), timeoutOf(options)];
  const failures = new AddressFailures('connect to');
  options.signal?.throwIfAborted();
  for (const address of parseNamingOrigin(list)) {
    const attempt = newAttempt(timeoutMs);
    try {
      const endpoint = resolveEndpoint(address, timeoutMs);
      const nonce = readNonce(endpoint);
      const transport = yield* dial(endpoint, attempt);
      return yield* authenticate(
        transport,
        { mechanisms, guid: address.guid, nonce, unixFds: endpoint.kind !== 'tcp' },
        attempt,
      );
    } catch (error) {
      options.signal?.throwIfAborted();
      failures.add(address, error);
    } finally {
      attempt.finish();
    }
  }
  throw namingOrigin(failures.toError(), list);
}

function parseNamingOrigin(list: string): Address[] {
  try {
    return parseAddressList(list);
  } catch (error) {
    throw namingOrigin(error as ZbusError, list);
  }
}

/** Adds the environment variable that the address came from, which the program's author may never have seen. */
function namingOrigin(error: ZbusError, list: string): ZbusError {
  const origin = originOf(list);
  if (origin === undefined) return error;
  return new ZbusError(error.code, `${error.message}\n${origin}`, 'cause' in error ? { cause: error.cause } : {});
}

function* dial<T extends BaseTransport>(endpoint: Endpoint, attempt: Attempt<T>): Flow<T> {
  for (;;) {
    try {
      return yield* attempt.dial(endpoint);
    } catch (error) {
      // The listener's backlog is full, and nothing announces when it has room again.
      if (endpoint.kind !== 'unix' || codeOf(error) !== 'EAGAIN') throw error;
      yield* attempt.sleep(STALL_MS);
    }
  }
}

/** Runs {@link open} on the event loop. */
export async function connect(target: Target, options: ConnectOptions = {}): Promise<Established> {
  const choice = transportOf(options);
  return promiseOf(open(target, options, (timeoutMs) => new AsyncAttempt(choice, timeoutMs, options.signal)));
}
