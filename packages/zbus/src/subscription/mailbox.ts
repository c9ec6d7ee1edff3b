import { Fifo } from '../collections/fifo.js';
import { checkLimit } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { Limits } from '../link/limits.js';
import { Load } from '../link/load.js';
import { ignore, type Reject } from '../link/operation.js';
import type { Frame } from '../message/frame.js';
import { Attachment } from './attachment.js';
import type { Sink, Source } from './source.js';
import type { SubscribeOptions } from './subscription.js';

/** What a mailbox needs of its connection. */
export interface MailboxHost {
  readonly limits: Limits;
  report(error: unknown): void;
  /** Reading stops while any mailbox wants it to. */
  readonly paused: boolean;
  setPaused(by: object, paused: boolean): void;
}

/** A queued item, or the message that will become one. */
export interface Letter<T> {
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
export class Mailbox<T> implements Sink<T> {
  /** Called when there is something new to take, or the end has come. */
  onChange: () => void = ignore;
  dropped = 0;
  /** Whether no more will come. */
  ended = false;
  readonly timeoutMs: number;
  private failure: { readonly error: unknown } | undefined = undefined;
  private readonly host: MailboxHost;
  private readonly attachment = new Attachment();
  private readonly letters = new Fifo<Letter<T>>();
  private readonly limits: Pick<Limits, 'maxQueued' | 'maxQueuedBytes' | 'maxQueuedFds'>;
  private readonly overflow: SubscribeOptions['overflow'];
  private load = new Load();
  private paused = false;
  private onlyPath: string | undefined = undefined;

  constructor(host: MailboxHost, options: SubscribeOptions) {
    this.host = host;
    this.limits = {
      maxQueued: checkLimit('maxQueued', options.maxQueued ?? host.limits.maxQueued),
      maxQueuedBytes: checkLimit('maxQueuedBytes', options.maxQueuedBytes ?? host.limits.maxQueuedBytes),
      maxQueuedFds: host.limits.maxQueuedFds,
    };
    this.timeoutMs = checkLimit('idleTimeoutMs', options.idleTimeoutMs ?? Number.POSITIVE_INFINITY, 0);
    this.overflow = options.overflow ?? 'throw';
    if (!POLICIES.includes(this.overflow))
      throw new ZbusError('INVALID_ARGUMENT', `overflow is one of ${POLICIES.join(', ')}, not ${this.overflow}`);
  }

  get queued(): number {
    return this.letters.length;
  }

  open(source: Source<T>, signal: AbortSignal | undefined, resolve: () => void, reject: Reject): void {
    this.attachment.open(source, this, signal, (error) => this.abort(error), resolve, reject);
  }

  put(item: T, bytes: number): void {
    if (this.makeRoom(bytes, 0)) this.post({ item, frame: undefined, decode: undefined, path: undefined, bytes });
  }

  putFrame(frame: Frame, decode: (frame: Frame) => T): void {
    const { path } = frame.header;
    const bytes = frame.size;
    if ((this.onlyPath !== undefined && path !== this.onlyPath) || !this.makeRoom(bytes, frame.fds.length)) return;
    // Descriptors are taken only by whoever takes the item.
    if (frame.received !== undefined || this.load.bytes + bytes > EAGER_BYTES) {
      this.post({ item: undefined, frame: frame.retain(), decode, path, bytes });
      return;
    }
    const letter: Letter<T> = { item: undefined, frame: undefined, decode: undefined, path, bytes };
    if (this.decodeInto(letter, frame, decode)) this.post(letter);
  }

  /** The next letter, with its item, if there is one. */
  take(): Letter<T> | undefined {
    for (let letter = this.shift(); letter !== undefined; letter = this.shift()) {
      if (letter.frame === undefined) return letter;
      const decoded = this.decodeInto(letter, letter.frame, letter.decode!);
      letter.frame.release();
      if (decoded) return letter;
    }
    return undefined;
  }

  /** Throws what ended the subscription, once. */
  throwFailure(): void {
    const { failure } = this;
    this.failure = undefined;
    if (failure !== undefined) throw failure.error;
  }

  /** Keeps only the messages from `path`, of those that wait and those to come. */
  narrow(path: string): void {
    this.onlyPath = path;
    for (let left = this.letters.length; left > 0; left--) {
      const letter = this.shift()!;
      if (letter.path === path) this.post(letter);
      else letter.frame?.release();
    }
  }

  /** Takes no more. What is queued is still delivered, and then `error` is thrown. */
  end(error?: unknown): void {
    if (this.ended) return;
    if (error !== undefined) this.failure = { error };
    this.stop(ignore);
  }

  /** Drops what is queued, and ends with `error`. */
  abort(error: unknown): void {
    this.empty();
    this.end(error);
  }

  /** Drops what is queued, ends, and calls back once the bus has stopped sending. */
  close(done: () => void): void {
    this.empty();
    this.failure = undefined;
    this.setPaused(false);
    // The bus's answer cannot come while another stream has paused the connection.
    const { paused } = this.host;
    this.stop(paused ? ignore : done);
    if (paused) done();
  }

  private stop(done: () => void): void {
    this.ended = true;
    this.setPaused(false);
    this.attachment.close(done);
    this.onChange();
  }

  private empty(): void {
    for (const letter of this.letters.drain()) letter.frame?.release();
    this.load = new Load();
  }

  private decodeInto(letter: Letter<T>, frame: Frame, decode: (frame: Frame) => T): boolean {
    try {
      letter.item = decode(frame);
      return true;
    } catch (error) {
      // One bad message, which any peer can send, must not end the stream.
      this.host.report(error);
      return false;
    }
  }

  private get isFull(): boolean {
    return this.load.excess(0, 0, this.limits) !== undefined;
  }

  private makeRoom(bytes: number, fds: number): boolean {
    while (this.overflow !== 'pause' && !this.ended) {
      const limit = this.load.excess(bytes, fds, this.limits);
      if (limit === undefined) break;
      if (this.overflow === 'drop-oldest') {
        this.shift()!.frame?.release();
        this.dropped++;
      } else {
        const mend = "Read faster, raise the limit, or choose overflow: 'drop-oldest' or 'pause'.";
        this.end(new ZbusError('OVERFLOW', `a subscription fell behind by more than ${limit}, and has ended. ${mend}`));
      }
    }
    return !this.ended;
  }

  private post(letter: Letter<T>): void {
    this.letters.push(letter);
    this.load.add(letter.bytes, letter.frame?.fds.length ?? 0);
    this.onChange();
    if (this.overflow === 'pause' && !this.ended && this.isFull) this.setPaused(true);
  }

  private shift(): Letter<T> | undefined {
    const letter = this.letters.shift();
    if (letter !== undefined) this.load.remove(letter.bytes, letter.frame?.fds.length ?? 0);
    if (this.paused && !this.isFull) this.setPaused(false);
    return letter;
  }

  private setPaused(paused: boolean): void {
    if (this.paused !== paused) this.host.setPaused(this, paused);
    this.paused = paused;
  }
}
