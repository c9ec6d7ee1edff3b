import type { Fd } from '@x/zvariant';
import { Fifo } from '../collections/fifo.js';
import { Buffer, defer } from '../host.js';
import { closeFds } from './native/libc.js';
import type { PeerCredentials, Receiver, Transport } from './transport.js';

/** A copy of some bytes, and the descriptors that go with the first of them. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly fds: readonly number[];
}

/** Copies a range of a buffer that is about to be reused. */
export function copyOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const copy = Buffer.allocUnsafe(end - start);
  copy.set(bytes.subarray(start, end));
  return copy;
}

/**
 * What all transports share: pausing, the change of receiver after the handshake, and the order
 * of data and `closed`. A subclass supplies the I/O.
 */
export abstract class BaseTransport implements Transport {
  abstract readonly kind: Transport['kind'];
  abstract readonly canPassFds: boolean;
  /** The length of the write queue while the transport is open. */
  protected abstract readonly pendingBytes: number;
  /** Runs once the socket or stream is released. */
  onReleased: (() => void) | undefined;
  #receiver: Receiver | undefined;
  readonly #backlog = new Fifo<Chunk>();
  #catchUpScheduled = false;
  #paused = false;
  #ending: { readonly error: Error | undefined } | undefined;
  #released: Promise<void> | undefined;
  #closed = false;
  #droppedBytes = 0;

  abstract ref(): void;
  abstract unref(): void;
  /** Writes or queues, while the transport is open. A failure calls {@link end}. */
  protected abstract send(bytes: Uint8Array, length: number, fds: readonly number[]): void;
  /** Brings the I/O in line with {@link wantsData}. */
  protected abstract updateInterest(): void;
  /** Frees the socket or stream. It is called once. */
  protected abstract release(): Promise<void> | undefined;

  get queuedBytes(): number {
    if (this.#closed) return 0;
    // An empty queue would tell a writer that its bytes had gone out.
    return this.#ending ? this.#droppedBytes : this.pendingBytes;
  }

  write(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    if (this.isOpen) this.send(bytes, length, fds);
    if (this.#ending) this.#droppedBytes += length;
  }

  credentials(): PeerCredentials | undefined {
    return undefined;
  }

  descriptor(): Fd | undefined {
    return undefined;
  }

  start(receiver: Receiver): void {
    this.#receiver = receiver;
    this.#continueReading();
  }

  /** Lets go of the receiver, and keeps the input that it did not use for the next one. */
  detach(unused: Chunk): void {
    this.#receiver = undefined;
    if (unused.bytes.length > 0) for (const chunk of [unused, ...this.#backlog.drain()]) this.#backlog.push(chunk);
    this.updateInterest();
  }

  pause(): void {
    this.#paused = true;
    this.updateInterest();
  }

  resume(): void {
    this.#paused = false;
    this.#continueReading();
  }

  close(): Promise<void> {
    this.#closed = true;
    this.#receiver = undefined;
    for (const { fds } of this.#backlog.drain()) closeFds(fds);
    return this.#release();
  }

  /** Whether the socket or stream can still be used. */
  protected get isOpen(): boolean {
    return !this.#closed && !this.#ending;
  }

  /** Whether new input would go straight to a receiver. */
  protected get wantsData(): boolean {
    return this.#receiver !== undefined && !this.#paused && !this.#ending && this.#backlog.length === 0;
  }

  /** Arranges a call of {@link catchUp} from outside the current call. */
  protected scheduleCatchUp(): void {
    if (this.#catchUpScheduled) return;
    this.#catchUpScheduled = true;
    defer(() => {
      this.#catchUpScheduled = false;
      this.catchUp();
    });
  }

  /** Passes input on, or keeps a copy while it cannot be taken. */
  protected deliver(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    if (this.wantsData) this.#receiver!.data(bytes, length, fds);
    else this.hold({ bytes: copyOf(bytes, 0, length), fds });
  }

  /** Keeps input for {@link catchUp}. */
  protected hold(chunk: Chunk): void {
    if (this.isOpen) this.#backlog.push(chunk);
    else closeFds(chunk.fds);
    this.#continueReading();
  }

  protected notifyDrained(): void {
    if (this.isOpen) this.#receiver?.drained();
  }

  /** Releases the socket or stream now. The receiver hears of it later, after the input that is still held. */
  protected end(error?: Error): void {
    if (!this.isOpen) return;
    this.#droppedBytes = this.pendingBytes;
    this.#ending = { error };
    void this.#release();
    this.scheduleCatchUp();
  }

  /** Delivers held input, and then the end if it has come. Returns whether the receiver was called. */
  protected catchUp(): boolean {
    let called = false;
    try {
      // What a receiver's own writes add waits for the next round, so that the event loop gets a turn.
      for (let left = this.#backlog.length; left > 0 && this.#canCatchUp && this.#backlog.length > 0; left--) {
        const { bytes, fds } = this.#backlog.shift()!;
        called = true;
        this.#receiver!.data(bytes, bytes.length, fds);
      }
      const receiver = this.#receiver;
      if (!receiver || !this.#ending || this.#backlog.length > 0) return called;
      void this.close();
      receiver.closed(this.#ending.error);
      return true;
    } finally {
      this.#continueReading();
    }
  }

  get #canCatchUp(): boolean {
    return this.#receiver !== undefined && (!this.#paused || this.#ending !== undefined);
  }

  #continueReading(): void {
    if (this.#canCatchUp && (this.#backlog.length > 0 || this.#ending)) this.scheduleCatchUp();
    this.updateInterest();
  }

  #release(): Promise<void> {
    if (!this.#released) {
      this.#released = Promise.resolve(this.release());
      this.onReleased?.();
    }
    return this.#released;
  }
}
