/** How a callback is registered. */
export interface CallbackOptions {
  /** Unsubscribes when it aborts. A stream then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

/** How a stream queues what its reader has not taken yet. */
export interface SubscribeOptions extends CallbackOptions {
  /** How many items may wait. The connection's `maxQueued` by default. */
  readonly maxQueued?: number;
  /** How many bytes of messages may wait. The connection's `maxQueuedBytes` by default. */
  readonly maxQueuedBytes?: number;
  /**
   * What happens when the queue is full.
   *
   * - `'throw'`, the default: the stream delivers what it holds, and then throws `OVERFLOW`.
   * - `'drop-oldest'`: the oldest item makes room, and is counted in `dropped`.
   * - `'pause'`: the whole connection stops reading until there is room, so a reader that awaits a call meanwhile
   *   waits until that call times out.
   */
  readonly overflow?: 'throw' | 'drop-oldest' | 'pause';
  /** The longest wait for each item. Past it the stream throws `TIMEOUT` and ends. There is none by default. */
  readonly idleTimeoutMs?: number;
}

/** The state of a stream's queue. */
export interface QueueState {
  /** How many items wait to be taken. */
  readonly queued: number;
  /** How many items `overflow: 'drop-oldest'` has dropped. */
  readonly dropped: number;
}

/** A registered callback. */
export interface Registration extends AsyncDisposable, Disposable {
  /** Unsubscribes at once. Resolves when the bus has stopped sending, and never rejects. */
  close(): Promise<void>;
}

/** A stream for `for await`. Leaving the loop unsubscribes. It ends, without an error, when the connection does. */
export interface Subscription<T> extends AsyncIterableIterator<T, undefined>, QueueState, Registration {
  /** Waits for the next item. */
  next(): Promise<IteratorResult<T, undefined>>;
}

/** A registered callback of a blocking connection. It runs while the connection waits for anything. */
export interface BlockingRegistration extends Disposable {
  /** Unsubscribes. */
  close(): void;
}

/** A stream for `for`. Leaving the loop unsubscribes. It ends, without an error, when the connection does. */
export interface BlockingSubscription<T> extends IterableIterator<T, undefined>, QueueState, BlockingRegistration {
  /** Blocks until the next item. */
  next(): IteratorResult<T, undefined>;
  /** Like `next`, but gives `undefined` after `timeoutMs`, and stays subscribed. */
  poll(timeoutMs: number): IteratorResult<T, undefined> | undefined;
}
