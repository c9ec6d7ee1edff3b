import type { Duplex } from 'node:stream';
import { parseAddressList } from '../address/parse.js';
import { readNonce, resolveEndpoint } from '../address/resolve.js';
import { Deadline } from './deadline.js';
import { dial } from './dial.js';
import { AddressFailures } from './failure.js';
import { clientFor, handshake } from './handshake.js';
import { type ConnectOptions, mechanismsOf, timeoutOf, transportOf } from './options.js';
import { adoptDuplex } from './stream-transport.js';
import type { Established } from './transport.js';

export type { ConnectOptions } from './options.js';

/** Connects and authenticates to the first address of the list that works. */
export async function connect(list: string, options: ConnectOptions = {}): Promise<Established> {
  const [choice, mechanisms, timeoutMs] = [transportOf(options), mechanismsOf(options), timeoutOf(options)];
  const failures = new AddressFailures('connect to');
  options.signal?.throwIfAborted();
  for (const address of parseAddressList(list)) {
    const deadline = new Deadline(timeoutMs, options.signal);
    try {
      const endpoint = resolveEndpoint(address, timeoutMs);
      const nonce = readNonce(endpoint);
      const transport = await dial(endpoint, choice, deadline);
      return await handshake(transport, clientFor(transport, mechanisms, { guid: address.guid, nonce }), deadline);
    } catch (error) {
      options.signal?.throwIfAborted();
      failures.add(address, error);
    } finally {
      deadline.clear();
    }
  }
  throw failures.toError();
}

/** Authenticates as a client over a stream, which then belongs to the transport. */
export async function connectStream(duplex: Duplex, options: ConnectOptions = {}): Promise<Established> {
  const [mechanisms, timeoutMs] = [mechanismsOf(options), timeoutOf(options)];
  const transport = adoptDuplex(duplex);
  const deadline = new Deadline(timeoutMs, options.signal);
  return handshake(transport, clientFor(transport, mechanisms), deadline).finally(() => deadline.clear());
}
