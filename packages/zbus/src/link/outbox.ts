import type { Fd } from '@x/zvariant';
import { Writer } from '@x/zvariant/wire';
import { invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Task } from '../flow/task.js';
import type { BodyCodec } from '../message/body.js';
import { discardOwned } from '../message/discard-value.js';
import type { Envelope } from '../message/envelope.js';
import { Frame } from '../message/frame.js';
import { LITTLE_ENDIAN, SENDER, SERIAL_AT } from '../message/header.js';
import type { Message } from '../message/message.js';
import { addField, writeMessage } from '../message/write-message.js';
import { type Established, NO_FDS } from '../transport/transport.js';
import type { Limits } from './limits.js';
import { sendableFds } from './sendable-fds.js';

/** What an outbox needs of its connection. */
export interface OutboxHost {
  /** Whether anyone wants to see each message that is sent. */
  readonly observed: boolean;
  sent(frame: Frame): void;
  /** Bytes have gone to the transport. */
  wrote(): void;
  /** Asks for a call of `flush` at the end of this tick. */
  flushSoon(): void;
  /** Whether a call with this serial still waits for its reply. */
  isPending(serial: number): boolean;
  /** The peer has stopped reading, and not even refusals can be queued. */
  stalled(error: ZbusError): void;
}

/** A batch is written once it is this long, without waiting for the end of the tick. */
const BATCH_BYTES = 0x8000;
/** A buffer that has grown past this is not kept. */
const KEPT_BYTES = 0x10_0000;
/** How many bytes of essential messages go into a write queue that is already full. */
const RESERVE_BYTES = 0x100_0000;
/** Serials wrap here, so that they stay small integers in every engine. */
const MAX_SERIAL = 0x3fff_ffff;

/** Encodes messages back to back into one buffer, and hands them to the transport in one write. */
export class Outbox {
  /** Why nothing can be sent, while that is so. */
  refusal: ZbusError | undefined = new ZbusError('DISCONNECTED', 'the connection is not open yet');
  /** The sender to write into each message, where no bus does. */
  sender: string | undefined;
  messagesSent = 0;
  readonly #host: OutboxHost;
  readonly #limits: Limits;
  #peer: Established | undefined;
  #writer = new Writer(1024);
  #encoding = false;
  #serial = 0;
  #wrapped = false;
  #reserveUsed = 0;
  /** Shared by all who wait for the queue to empty. */
  #emptied: Task | undefined;

  constructor(host: OutboxHost, limits: Limits) {
    this.#host = host;
    this.#limits = limits;
  }

  /** The bytes that the kernel has not accepted yet. */
  get queuedBytes(): number {
    return this.#writer.offset + (this.#peer?.transport.queuedBytes ?? 0);
  }

  attach(peer: Established): void {
    this.#peer = peer;
    this.refusal = undefined;
  }

  /** Drops what is unsent, so that it cannot go out on a later connection. */
  detach(reason: ZbusError): void {
    this.#peer = undefined;
    this.refusal = reason;
    this.#writer = new Writer(1024);
    const emptied = this.#emptied;
    this.#emptied = undefined;
    emptied?.reject(reason);
  }

  /**
   * Queues a message and gives its serial, or throws and queues nothing. An `essential` message is a small one that
   * keeps the protocol going, and is sent even when the write queue is full.
   */
  send(envelope: Envelope, flags: number, body: BodyCodec, value: unknown, essential: boolean): number {
    const writer = this.#begin();
    const start = writer.offset;
    let fds: readonly number[];
    try {
      writeMessage(writer, envelope, flags, body, value);
      if (this.sender !== undefined) addField(writer, SENDER, this.sender);
      fds = this.#admit(writer, start, essential);
    } catch (error) {
      throw this.#rollBack(writer, start, error);
    }
    return this.#commit(writer, start, fds);
  }

  /** Queues a message that is already encoded, under a new serial or under one from `nextSerial`. */
  forward(message: Message, serial?: number, table: readonly Fd[] = message.fds): number {
    const bytes = message.toBytes();
    const writer = this.#begin();
    const start = writer.offset;
    let fds: readonly number[];
    try {
      writer.origin = start;
      writer.littleEndian = bytes[0] === LITTLE_ENDIAN;
      writer.raw(bytes);
      writer.fds = [...table];
      if (this.sender !== undefined && message.sender === undefined) addField(writer, SENDER, this.sender);
      fds = this.#admit(writer, start, false);
    } catch (error) {
      throw this.#rollBack(writer, start, error);
    }
    return this.#commit(writer, start, fds, serial);
  }

  /** Hands the batch to the transport. */
  flush(): void {
    const writer = this.#writer;
    if (writer.offset === 0 || this.#encoding) return;
    this.#write(writer.bytes, writer.offset, NO_FDS);
  }

  /** Settles once the kernel has all that was queued. */
  written(): Task {
    if (this.#emptied !== undefined) return this.#emptied;
    const task = new Task();
    if (this.#peer === undefined) task.reject(this.refusal);
    else if (this.queuedBytes === 0) task.resolve();
    else this.#emptied = task;
    return task;
  }

  /** To be called when the transport's own queue has emptied. */
  drained(): void {
    if (this.queuedBytes > 0) return;
    this.#reserveUsed = 0;
    const emptied = this.#emptied;
    this.#emptied = undefined;
    emptied?.resolve();
  }

  #begin(): Writer {
    this.checkOpen();
    if (this.#encoding) throw invalidArgument('a message cannot be sent by a getter of a value that is being sent');
    this.#encoding = true;
    return this.#writer;
  }

  /** Throws why nothing can be sent, if that is so. */
  checkOpen(): void {
    const { refusal } = this;
    if (refusal !== undefined) throw new ZbusError(refusal.code, refusal.message, { cause: refusal.cause });
  }

  #rollBack(writer: Writer, start: number, error: unknown): unknown {
    this.#encoding = false;
    writer.offset = start;
    writer.fds = [];
    writer.littleEndian = true;
    if (start === 0) this.#renew();
    return error;
  }

  /** Checks the message that was just encoded against the limits, and gives the numbers of its descriptors. */
  #admit(writer: Writer, start: number, essential: boolean): readonly number[] {
    // A getter among the values may have closed the connection.
    this.checkOpen();
    const { maxSentBytes, maxSentFds, maxWriteQueueBytes } = this.#limits;
    const size = writer.offset - start;
    if (size > maxSentBytes)
      throw new ZbusError('LIMIT', `a message of ${size} bytes is past maxMessageBytes (${maxSentBytes})`);
    const queued = this.#peer!.transport.queuedBytes;
    if (queued >= maxWriteQueueBytes) {
      const reason = `the peer is not reading: ${queued} bytes wait to be written, past maxWriteQueueBytes`;
      if (!essential) throw new ZbusError('LIMIT', `${reason}. Await what you send.`);
      this.#reserveUsed += size;
      if (this.#reserveUsed > RESERVE_BYTES) this.#host.stalled(new ZbusError('LIMIT', reason));
      this.checkOpen();
    }
    return writer.fds.length === 0 ? NO_FDS : sendableFds(writer.fds, maxSentFds, this.#peer!);
  }

  #commit(writer: Writer, start: number, fds: readonly number[], serial = this.nextSerial()): number {
    writer.view.setUint32(start + SERIAL_AT, serial, writer.littleEndian);
    writer.littleEndian = true;
    this.#encoding = false;
    this.messagesSent++;
    const table = writer.fds;
    const frame = this.#host.observed ? this.#copyOut(writer, start) : undefined;
    writer.fds = [];
    if (fds.length > 0) this.#writeWithFds(writer, start, table, fds);
    else if (writer.offset >= BATCH_BYTES) this.flush();
    else if (start === 0) this.#host.flushSoon();
    if (frame !== undefined) this.#host.sent(frame);
    return serial;
  }

  #copyOut(writer: Writer, start: number): Frame {
    const frame = new Frame(writer.bytes, writer.view, start, writer.offset - start, false).detach();
    frame.fds = [...writer.fds];
    return frame;
  }

  /** Descriptors go with the first byte of a write, so their message is a write of its own. */
  #writeWithFds(writer: Writer, start: number, table: readonly Fd[], fds: readonly number[]): void {
    if (start > 0) this.#peer!.transport.write(writer.bytes, start, NO_FDS);
    this.#write(writer.bytes.subarray(start), writer.offset - start, fds);
    discardOwned(table);
  }

  #write(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    this.#writer.offset = 0;
    this.#peer?.transport.write(bytes, length, fds);
    this.#renew();
    this.#host.wrote();
    this.drained();
  }

  #renew(): void {
    if (this.#writer.bytes.length > KEPT_BYTES) this.#writer = new Writer(1024);
  }

  nextSerial(): number {
    do {
      if (this.#serial === MAX_SERIAL) {
        this.#serial = 0;
        this.#wrapped = true;
      }
      this.#serial++;
    } while (this.#wrapped && this.#host.isPending(this.#serial));
    return this.#serial;
  }
}
