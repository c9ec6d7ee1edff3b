import { type Connection, Peer, type Subscription, ZbusError } from '@x/zbus';
import { onAbort } from './abort.js';
import { ServiceError } from './error.js';
import type { AbortOptions } from './options.js';
import { readResults, type Subscribe } from './result-feed.js';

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
    void reply.then(resolve, reject).finally(onAbort(signal, abort));
  });
}

/** Work that a call starts and a signal ends, such as a systemd job or a portal request. */
export interface Operation<Id, Result> extends AbortOptions {
  /** The bus name of the service. */
  readonly service: string;
  /** What is awaited, for an error message. */
  readonly awaited: string;
  /** Subscribes to the signal that ends it. */
  readonly subscribe: Subscribe<Id, Result>;
  /** Operations with the same topic share one subscription, so `subscribe` must then be the same for all of them. */
  readonly topic?: object;
  /** Whether a result with its id ends the operation. By default each does. */
  isEnd?(result: Result): boolean;
  /** Makes the call, and gives what the signal will know the operation by. */
  start(): Promise<Id>;
  /** Is told the id before the wait begins. */
  started?(id: Id): void;
  /** Ends the operation after an abort, or when `started` throws. */
  cancel?(id: Id): Promise<unknown>;
}

/** Resolves when the service or the connection is gone, and rejects when the stream's signal aborts. */
async function interruption(
  connection: Connection,
  changes: Subscription<string | undefined>,
  owner: string | undefined,
): Promise<undefined> {
  // With no owner at the time of the call, the first one is no change: the call has started the service.
  for await (const next of changes) {
    if (owner !== undefined || !connection.isBus) break;
    owner = next;
  }
}

/** The error for an operation that was interrupted. */
async function causeOfInterruption(
  connection: Connection,
  { service, awaited }: Pick<Operation<unknown, unknown>, 'service' | 'awaited'>,
): Promise<Error> {
  if (connection.state === 'connected')
    return new ServiceError('SERVICE_GONE', `${service} went away before ${awaited}`);
  if (connection.state === 'reconnecting')
    return new ZbusError('DISCONNECTED', `the connection dropped before ${awaited}`);
  return (await connection.closed) ?? new ZbusError('CLOSED', `the connection was closed before ${awaited}`);
}

/** Starts an operation and gives its result. However it ends, no subscription remains. */
export async function complete<Id, Result>(connection: Connection, operation: Operation<Id, Result>): Promise<Result> {
  const { service, signal } = operation;
  await using changes = connection.isBus
    ? await connection.proxy(Peer, { destination: service, path: '/' }).$ownerChanges({ initial: true, signal })
    : await connection.stateChanges({ signal });

  await using results = readResults(connection, operation.topic ?? operation, operation.subscribe);
  await results.ready;

  // An owner that has gone before the call is made has no part in the operation.
  let owner: string | undefined;
  while (changes.queued > 0) owner = (await changes.next()).value;

  const id = await creating(operation.start, signal, (late) => operation.cancel?.(late));
  try {
    operation.started?.(id);
  } catch (error) {
    await cleanUp(operation.cancel?.(id));
    throw error;
  }
  try {
    const end = await new Promise<{ readonly result: Result } | undefined>((resolve, reject) => {
      results.follow(id, (result) => operation.isEnd?.(result) !== false && resolve({ result }));
      interruption(connection, changes, owner).then(resolve, reject);
    });
    // Only an error that is made here has the frames of the code that awaits the operation.
    if (end === undefined) throw await causeOfInterruption(connection, operation);
    return end.result;
  } catch (error) {
    // Only after an abort: to a service that has restarted, the id may mean somebody else's operation.
    if (signal?.aborted && error === signal.reason) await cleanUp(operation.cancel?.(id));
    throw error;
  }
}
