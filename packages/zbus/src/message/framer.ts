import { memoryLimitFor } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { closeFds } from '../transport/native/libc.js';
import { MAX_FDS_PER_WRITE } from '../transport/transport.js';
import { Frame, viewOf } from './frame.js';
import { FIXED_SIZE, type Header } from './header.js';
import { headerSize, malformed, messageSize } from './read-header.js';
import { droppedFds, ReceivedFds } from './received-fds.js';

/** Where a framer's messages go. */
export interface FrameSink {
  frame(frame: Frame): void;
  /** A message was passed over. Its header is there if it could be read. */
  skipped(error: ZbusError, header: Header | undefined): void;
}

export interface FramerOptions {
  readonly maxBytes: number;
  readonly maxFds: number;
  /** How much heap the values of one message may take. The default is that of `fromBytes`. */
  readonly maxDecodedBytes?: number | undefined;
  /**
   * Whether a bad message is passed over, where its end is known, instead of ending the stream. A bus relays what
   * strangers send, and none of them may end our connection to it.
   */
  readonly tolerant: boolean;
  /** False where the transport drops the descriptors that a peer sends. */
  readonly canPassFds: boolean;
}

/** The most that is allocated for a message on the strength of its declared size alone. */
const FIRST_CAPACITY = 0x1_0000;

/** Cuts a stream of bytes and descriptors into messages. */
export class Framer {
  readonly #sink: FrameSink;
  readonly #options: FramerOptions;
  #fds: number[] = [];
  #source: Uint8Array | undefined;
  #sourceView: DataView | undefined;
  /** The start of a message that has not all arrived. */
  private partial: Uint8Array = new Uint8Array(FIXED_SIZE);
  #filled = 0;
  /** How much of that message to collect: the fixed part until its size is known. */
  #wanted = FIXED_SIZE;
  /** Its size, once known. */
  private size = 0;
  /** How many bytes of an oversized body are still to be passed over. */
  #skipping = 0;
  #closed = false;

  constructor(sink: FrameSink, options: FramerOptions) {
    this.#sink = sink;
    this.#options = options;
  }

  /** Takes the next piece of the stream, and the ownership of `fds`. After it has thrown, only `close` is left. */
  push(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    if (fds.length > 0) this.#fds.push(...fds);
    if (bytes !== this.#source) {
      this.#source = bytes;
      this.#sourceView = viewOf(bytes);
    }
    const view = this.#sourceView!;
    let at = 0;
    while (at < length && !this.#closed) {
      if (this.#filled === 0 && this.#skipping === 0 && length - at >= FIXED_SIZE) {
        const size = messageSize(view, at);
        if (size <= length - at && size <= this.#options.maxBytes) {
          this.#deliver(bytes, view, at, size, size, false);
          at += size;
          continue;
        }
      }
      at = this.#skipping > 0 ? this.#skip(at, length) : this.#collect(bytes, at, length);
    }
    if (this.#fds.length > 0) this.#checkWaitingFds();
  }

  /** Stops, and closes the descriptors that no message has claimed. */
  close(): void {
    this.#closed = true;
    this.partial = new Uint8Array(0);
    this.#source = this.#sourceView = undefined;
    this.#dropFds();
  }

  #skip(at: number, length: number): number {
    const count = Math.min(this.#skipping, length - at);
    this.#skipping -= count;
    return at + count;
  }

  #collect(bytes: Uint8Array, at: number, length: number): number {
    const end = Math.min(length, at + this.#wanted - this.#filled);
    const filled = this.#filled + end - at;
    if (filled > this.partial.length) {
      // Growing by a factor keeps the cost linear, and in step with what has really arrived.
      const grown = new Uint8Array(Math.min(this.#wanted, Math.max(FIRST_CAPACITY, filled * 4)));
      grown.set(this.partial.subarray(0, this.#filled));
      this.partial = grown;
    }
    this.partial.set(bytes.subarray(at, end), this.#filled);
    this.#filled = filled;
    if (filled === this.#wanted && this.size === 0) this.#measure();
    if (filled === this.#wanted) {
      const { partial, size } = this;
      this.partial = new Uint8Array(FIXED_SIZE);
      this.#filled = this.size = 0;
      this.#wanted = FIXED_SIZE;
      this.#skipping = size - filled;
      this.#deliver(partial, viewOf(partial), 0, filled, size, true);
    }
    return end;
  }

  #measure(): void {
    const view = viewOf(this.partial);
    this.#wanted = this.size = messageSize(view, 0);
    if (this.size <= this.#options.maxBytes) return;
    if (!this.#options.tolerant) throw this.#tooLarge(this.size);
    // The header says whom to tell.
    this.#wanted = headerSize(view, 0);
  }

  #tooLarge(size: number): ZbusError {
    return new ZbusError(
      'LIMIT',
      `a message of ${size} bytes arrived, past maxMessageBytes (${this.#options.maxBytes})`,
    );
  }

  #deliver(bytes: Uint8Array, view: DataView, start: number, length: number, size: number, owned: boolean): void {
    let frame: Frame | undefined;
    try {
      frame = new Frame(bytes, view, start, length, owned);
      if (frame.header.unixFds > 0) this.#attachFds(frame);
      if (frame.defect !== undefined) throw frame.defect;
      if (size > this.#options.maxBytes) throw this.#tooLarge(size);
      if (!frame.isFuture) this.#checkBody(frame);
    } catch (error) {
      frame?.release();
      // Without the header, there is no telling which of the waiting descriptors were this message's.
      if (!this.#options.tolerant || !(error instanceof ZbusError) || (frame === undefined && this.#fds.length > 0))
        throw error;
      this.#sink.skipped(error, frame?.header);
      return;
    }
    try {
      if (!frame.isFuture) this.#sink.frame(frame);
    } finally {
      frame.release();
    }
  }

  #checkBody(frame: Frame): void {
    const most = memoryLimitFor(frame.size, this.#options.maxDecodedBytes);
    // A bus has checked the body. Nobody has checked a direct peer's, and a bad one must end the connection.
    if ((this.#options.tolerant && most === Number.POSITIVE_INFINITY) || frame.validate() <= most) return;
    throw new ZbusError(
      'LIMIT',
      `the values of a message of ${frame.size} bytes would take more memory than maxDecodedBytes (${most})`,
    );
  }

  #attachFds(frame: Frame): void {
    const count = frame.header.unixFds;
    const { canPassFds, maxFds } = this.#options;
    if (canPassFds) {
      const numbers = this.#fds.splice(0, count);
      frame.received = new ReceivedFds(numbers);
      if (numbers.length < count)
        throw malformed(`it declares ${count} descriptors, but ${numbers.length} came with it`);
    }
    if (count > maxFds)
      throw new ZbusError('LIMIT', `a message came with ${count} descriptors, past maxMessageFds (${maxFds})`);
    frame.fds = frame.received?.table ?? droppedFds(frame.header);
  }

  #checkWaitingFds(): void {
    // Descriptors come with a byte of their message, so between messages any that wait were never declared.
    if (this.#filled === 0 || this.#closed) this.#dropFds();
    else if (this.#fds.length > Math.max(this.#options.maxFds, MAX_FDS_PER_WRITE))
      throw new ZbusError('LIMIT', `${this.#fds.length} descriptors came with one message, past maxMessageFds`);
  }

  #dropFds(): void {
    closeFds(this.#fds.splice(0));
  }
}
