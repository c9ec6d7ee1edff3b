import { type Connection, Peer, type Registration, type Subscription, ZbusError } from '@x/zbus';
import { ServiceError } from './error.js';
import type { AbortOptions } from './options.js';

/** The flags of a call that cleans up. It waits for no service that hangs, and starts none that has gone. */
export const CLEAN_UP = { noReply: true, noAutoStart: true } as const;

/** Waits for a clean-up. It fails only with the connection, and then the service cleans up by itself. */
export async function cleanUp(sending: Promise<unknown> | undefined): Promise<void> {
  await sending?.catch(() => {});
}

/**
 * Awaits a call that creates something in a service. Aborting the call itself would lose the reply that names it, so an
 * abort rejects at once, and `undo` gets that reply when it comes.
 */
export function creating<T>(
  call: () => Promise<T>,
  signal: AbortSignal | undefined,
  undo: (created: T) => Promise<unknown> | undefined,
): Promise<T> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const reply = Promise.resolve(call());
    const abort = (): void => {
      reject(signal!.reason);
      void cleanUp(reply.then(undo));
    };
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort, { once: true });
    void reply.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/** Work that a call starts and a signal ends, such as a systemd job or a portal request. */
export interface Operation<Id, Result> extends AbortOptions {
  /** The bus name of the service. */
  readonly service: string;
  /** What is awaited, for an error message. */
  readonly awaited: string;
  /** Subscribes to the signal, and calls `finish` for each operation that ends, also those of other callers. */
  subscribe(finish: (id: Id, result: Result) => void): Promise<Registration>;
  /** Makes the call, and gives what the signal will know the operation by. */
  start(): Promise<Id>;
  /** Ends the operation after an abort. */
  cancel?(id: Id): Promise<unknown>;
}

/** Rejects when the service or the connection is gone, or when the stream's signal aborts. */
async function interruption(
  connection: Connection,
  changes: Subscription<string | undefined>,
  owner: string | undefined,
  { service, awaited }: Pick<Operation<unknown, unknown>, 'service' | 'awaited'>,
): Promise<never> {
  // With no owner at the time of the call, the first one is no change: the call has started the service.
  for await (const next of changes) {
    if (owner !== undefined || !connection.isBus) break;
    owner = next;
  }
  if (connection.state === 'connected')
    throw new ServiceError('SERVICE_GONE', `${service} went away before ${awaited}`);
  if (connection.state === 'reconnecting')
    throw new ZbusError('DISCONNECTED', `the connection dropped before ${awaited}`);
  throw (await connection.closed) ?? new ZbusError('CLOSED', `the connection was closed before ${awaited}`);
}

/** Starts an operation and gives its result. However it ends, no subscription remains. */
export async function complete<Id, Result>(connection: Connection, operation: Operation<Id, Result>): Promise<Result> {
  const { service, signal } = operation;
  await using changes = connection.isBus
    ? await connection.proxy(Peer, { destination: service, path: '/' }).$ownerChanges({ initial: true, signal })
    : await connection.stateChanges({ signal });

  // The signal may overtake the reply that names the operation, so until then every result is kept.
  const early = new Map<Id, Result>();
  let finish = (id: Id, result: Result): unknown => early.has(id) || early.set(id, result);
  await using _registration = await operation.subscribe((id, result) => finish(id, result));

  // An owner that has gone before the call is made has no part in the operation.
  let owner: string | undefined;
  while (changes.queued > 0) owner = (await changes.next()).value;

  const id = await creating(operation.start, signal, (late) => operation.cancel?.(late));
  if (early.has(id)) return early.get(id)!;
  early.clear();
  try {
    return await new Promise<Result>((resolve, reject) => {
      finish = (finished, result) => finished === id && resolve(result);
      interruption(connection, changes, owner, operation).catch(reject);
    });
  } catch (error) {
    // Only after an abort: to a service that has restarted, the id may mean somebody else's operation.
    if (signal?.aborted && error === signal.reason) await cleanUp(operation.cancel?.(id));
    throw error;
  }
}
