import { Fifo } from '../collections/fifo.js';
import { checkLimit, invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Scope } from '../flow/scope.js';
import { ignore, type Task } from '../flow/task.js';
import type { Limits } from '../link/limits.js';
import type { Link } from '../link/link.js';
import { Load } from '../link/load.js';
import type { Frame } from '../message/frame.js';
import type { Sink } from './source.js';
import type { SubscribeOptions } from './subscription.js';

/** A queued item, or the message that will become one. */
export interface QueueEntry<T> {
  item: T | undefined;
  readonly frame: Frame | undefined;
  readonly decode: ((frame: Frame) => T) | undefined;
  readonly path: string | undefined;
  readonly bytes: number;
}

/** While less than this waits, decoding is cheaper than copying. Past it, bytes are kept: values can be far larger. */
const EAGER_BYTES = 0x4_0000;
const POLICIES = ['throw', 'drop-oldest', 'pause'];

/** The bounded queue of one subscription. */
export class SubscriptionQueue<T> implements Sink<T> {
  /** Called when there is something new to take, or the end has come. */
  onChange: () => void = ignore;
  readonly scope: Scope = new Scope();
  dropped = 0;
  /** Whether no more will come. */
  ended = false;
  readonly timeoutMs: number;
  #failure: { readonly error: unknown } | undefined;
  readonly #link: Link;
  readonly #entries = new Fifo<QueueEntry<T>>();
  readonly #limits: Pick<Limits, 'maxQueued' | 'maxQueuedBytes' | 'maxQueuedFds'>;
  readonly #overflow: SubscribeOptions['overflow'];
  #load = new Load();
  #paused = false;
  #onlyPath: string | undefined;

  constructor(link: Link, options: SubscribeOptions) {
    this.#link = link;
    this.#limits = {
      maxQueued: checkLimit('maxQueued', options.maxQueued ?? link.limits.maxQueued),
      maxQueuedBytes: checkLimit('maxQueuedBytes', options.maxQueuedBytes ?? link.limits.maxQueuedBytes),
      maxQueuedFds: link.limits.maxQueuedFds,
    };
    this.timeoutMs = checkLimit('idleTimeoutMs', options.idleTimeoutMs ?? Number.POSITIVE_INFINITY, 0);
    this.#overflow = options.overflow ?? 'throw';
    if (!POLICIES.includes(this.#overflow))
      throw invalidArgument(`overflow is one of ${POLICIES.join(', ')}, not ${this.#overflow}`);
    // A batch could overflow a small queue whose reader would have kept up with one message at a time.
    if (this.#limits.maxQueued < 0x2000 || this.#limits.maxQueuedBytes < 0x10_0000) link.readAtOnceWithin(this.scope);
  }

  get queued(): number {
    return this.#entries.length;
  }

  put(item: T, bytes: number): void {
    if (this.#makeRoom(bytes, 0)) this.#push({ item, frame: undefined, decode: undefined, path: undefined, bytes });
  }

  putFrame(frame: Frame, decode: (frame: Frame) => T): void {
    const { path } = frame.header;
    const bytes = frame.size;
    if ((this.#onlyPath !== undefined && path !== this.#onlyPath) || !this.#makeRoom(bytes, frame.fds.length)) return;
    // Descriptors are taken only by whoever takes the item.
    if (frame.received !== undefined || this.#load.bytes + bytes > EAGER_BYTES) {
      this.#push({ item: undefined, frame: frame.retain(), decode, path, bytes });
      return;
    }
    const entry: QueueEntry<T> = { item: undefined, frame: undefined, decode: undefined, path, bytes };
    if (this.#decodeInto(entry, frame, decode)) this.#push(entry);
  }

  /** The next entry, with its item, if there is one. */
  take(): QueueEntry<T> | undefined {
    for (let entry = this.#shift(); entry !== undefined; entry = this.#shift()) {
      if (entry.frame === undefined) return entry;
      const decoded = this.#decodeInto(entry, entry.frame, entry.decode!);
      entry.frame.release();
      if (decoded) return entry;
    }
    return undefined;
  }

  /** Throws what ended the subscription, once. */
  throwFailure(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure !== undefined) throw failure.error;
  }

  /** Keeps only the messages from `path`, of those that wait and those to come. */
  narrow(path: string): void {
    this.#onlyPath = path;
    for (let left = this.#entries.length; left > 0; left--) {
      const entry = this.#shift()!;
      if (entry.path === path) this.#push(entry);
      else entry.frame?.release();
    }
  }

  /** Takes no more. What is queued is still delivered, and then `error` is thrown. */
  end(error?: unknown): void {
    if (this.ended) return;
    if (error !== undefined) this.#failure = { error };
    this.#stop();
  }

  /** Drops what is queued, and ends with `error`. */
  abort(error: unknown): void {
    this.#empty();
    this.end(error);
  }

  /** Drops what is queued and ends. The task settles once the bus has stopped sending. */
  close(): Task {
    this.#empty();
    this.#failure = undefined;
    const released = this.#stop();
    // The bus's answer cannot come while another stream has paused the connection.
    if (this.#link.paused) released.resolve();
    return released;
  }

  #stop(): Task {
    this.ended = true;
    this.#setPaused(false);
    const released = this.scope.close();
    this.onChange();
    return released;
  }

  #empty(): void {
    for (const entry of this.#entries.drain()) entry.frame?.release();
    this.#load = new Load();
  }

  #decodeInto(entry: QueueEntry<T>, frame: Frame, decode: (frame: Frame) => T): boolean {
    try {
      entry.item = decode(frame);
      return true;
    } catch (error) {
      // One bad message, which any peer can send, must not end the stream.
      this.#link.report(error);
      return false;
    }
  }

  get #isFull(): boolean {
    return this.#load.excess(0, 0, this.#limits) !== undefined;
  }

  #makeRoom(bytes: number, fds: number): boolean {
    while (this.#overflow !== 'pause' && !this.ended) {
      const limit = this.#load.excess(bytes, fds, this.#limits);
      if (limit === undefined) break;
      if (this.#overflow === 'drop-oldest') {
        this.#shift()!.frame?.release();
        this.dropped++;
      } else {
        const mend = "Read faster, raise the limit, or choose overflow: 'drop-oldest' or 'pause'.";
        this.end(new ZbusError('OVERFLOW', `a subscription fell behind by more than ${limit}, and has ended. ${mend}`));
      }
    }
    return !this.ended;
  }

  #push(entry: QueueEntry<T>): void {
    this.#entries.push(entry);
    this.#load.add(entry.bytes, entry.frame?.fds.length ?? 0);
    this.onChange();
    if (this.#overflow === 'pause' && !this.ended && this.#isFull) this.#setPaused(true);
  }

  #shift(): QueueEntry<T> | undefined {
    const entry = this.#entries.shift();
    if (entry !== undefined) this.#load.remove(entry.bytes, entry.frame?.fds.length ?? 0);
    if (this.#paused && !this.#isFull) this.#setPaused(false);
    return entry;
  }

  #setPaused(paused: boolean): void {
    if (this.#paused !== paused) this.#link.setPaused(this, paused);
    this.#paused = paused;
  }
}
