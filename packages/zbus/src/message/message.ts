import { brandClass } from '@x/sval/format';
import { busName } from '@x/zbus-names';
import type { Fd } from '@x/zvariant';
import { type Reader, Writer } from '@x/zvariant/wire';
import { checkName, invalidArgument, reasonOf } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Body, type BodyOutput, type BodyType, ListBody } from './body.js';
import {
  callEnvelope,
  checkAnswerable,
  checkSerial,
  type Envelope,
  type MemberAddress,
  replyEnvelope,
  signalEnvelope,
} from './envelope.js';
import { Frame, viewOf } from './frame.js';
import {
  type CallFlags,
  FIXED_SIZE,
  flagsByte,
  type Header,
  MAX_MESSAGE_BYTES,
  type MessageType,
  memberText,
  NO_REPLY,
  SENDER,
  SERIAL_AT,
} from './header.js';
import { malformed, messageSize } from './read-header.js';
import { shownFd } from './unread-fds.js';
import { addField, writeMessage } from './write-message.js';

/** A method call as the program gives it. */
export interface CallInit<T extends BodyType = BodyType> extends MemberAddress, Body<T>, CallFlags {}

/** A signal as the program gives it. */
export interface SignalInit<T extends BodyType = BodyType> extends MemberAddress, Body<T> {
  /** The interface of the signal. */
  readonly interface: string;
}

/** How a message that is built by hand is encoded. */
export interface MessageOptions {
  /** Its serial, 1 by default. A connection that sends the message gives it a new one. */
  readonly serial?: number;
  /** Its sender. A bus replaces it with the true one. */
  readonly sender?: string;
  /** The byte order, `'little'` by default. */
  readonly endian?: 'little' | 'big';
}

/** The body of an error reply: one string for a message, or any values. */
export function errorBody(body: string | Body): Body {
  return typeof body === 'string' ? { signature: 's', body: [body] } : body;
}

/**
 * One immutable D-Bus message. Its body is decoded when it is first read.
 *
 * Reading `body` or `fds` of a received message makes those descriptors yours to close. If you read neither, `close`
 * closes them, and failing that the garbage collector does.
 *
 * @example
 * ```ts
 * import { Message } from '@x/zbus';
 *
 * const signal = Message.signal({ path: '/', interface: 'org.example.Clock', member: 'Tick', signature: 'u', body: [7] });
 * const [count] = Message.fromBytes(signal.toBytes()).bodyAs('u');
 * console.log(count); // 7
 * ```
 */
export class Message implements Header, Disposable {
  /** {@inheritDoc Header.type} */
  readonly type: MessageType;
  /** {@inheritDoc Header.serial} */
  readonly serial: number;
  /** {@inheritDoc CallFlags.noReply} */
  readonly noReply: boolean;
  /** {@inheritDoc CallFlags.noAutoStart} */
  readonly noAutoStart: boolean;
  /** {@inheritDoc CallFlags.allowInteractiveAuthorization} */
  readonly allowInteractiveAuthorization: boolean;
  /** {@inheritDoc Header.path} */
  readonly path: string | undefined;
  /** {@inheritDoc Header.interface} */
  readonly interface: string | undefined;
  /** {@inheritDoc Header.member} */
  readonly member: string | undefined;
  /** {@inheritDoc Header.errorName} */
  readonly errorName: string | undefined;
  /** {@inheritDoc Header.replySerial} */
  readonly replySerial: number | undefined;
  /** {@inheritDoc Header.destination} */
  readonly destination: string | undefined;
  /** {@inheritDoc Header.sender} */
  readonly sender: string | undefined;
  /** {@inheritDoc Header.signature} */
  readonly signature: string;
  /** {@inheritDoc Header.unixFds} */
  readonly unixFds: number;
  readonly #frame: Frame;
  /** A message for a diagnostics channel, which must not take the descriptors from their real receiver. */
  readonly #observeOnly: boolean;
  #holding: boolean;
  #body: unknown[] | undefined;

  private constructor(frame: Frame, observeOnly: boolean) {
    const { header } = frame;
    this.type = header.type;
    this.serial = header.serial;
    this.noReply = header.noReply;
    this.noAutoStart = header.noAutoStart;
    this.allowInteractiveAuthorization = header.allowInteractiveAuthorization;
    this.path = header.path;
    this.interface = header.interface;
    this.member = header.member;
    this.errorName = header.errorName;
    this.replySerial = header.replySerial;
    this.destination = header.destination;
    this.sender = header.sender;
    this.signature = header.signature;
    this.unixFds = header.unixFds;
    this.#frame = observeOnly ? frame.detach() : frame.retain();
    this.#observeOnly = observeOnly;
    this.#holding = !observeOnly;
  }

  /** @internal */
  static of(frame: Frame, observeOnly = false): Message {
    return new Message(frame, observeOnly);
  }

  /** Builds a method call. */
  static methodCall<const T extends BodyType = ''>(init: CallInit<T>, options?: MessageOptions): Message {
    return Message.of(build(callEnvelope(init), flagsByte(init), init as Body, options));
  }

  /** Builds a signal. */
  static signal<const T extends BodyType = ''>(init: SignalInit<T>, options?: MessageOptions): Message {
    return Message.of(build(signalEnvelope(init), NO_REPLY, init as Body, options));
  }

  /** Builds the reply to a call. */
  static methodReturn<const T extends BodyType = ''>(call: Header, body?: Body<T>, options?: MessageOptions): Message {
    return Message.of(build(replyEnvelope(checkAnswerable(call)), NO_REPLY, (body ?? {}) as Body, options));
  }

  /** Builds an error reply to a call, with a message or with any body. */
  static error<const T extends BodyType = ''>(
    call: Header,
    errorName: string,
    body?: string | Body<T>,
    options?: MessageOptions,
  ): Message {
    const envelope = replyEnvelope(checkAnswerable(call), String(errorName));
    return Message.of(build(envelope, NO_REPLY, errorBody((body ?? {}) as Body), options));
  }

  /** Parses exactly one message from a copy of `bytes`, and checks all of it. `fds` are those that came with it. */
  static fromBytes(bytes: Uint8Array, fds: readonly Fd[] = []): Message {
    if (bytes.length < FIXED_SIZE) throw malformed(`it has ${bytes.length} bytes, and a header alone has 16`);
    const view = viewOf(bytes);
    const size = messageSize(view, 0);
    if (size !== bytes.length) throw malformed(`it declares ${size} bytes, and has ${bytes.length}`);
    const frame = new Frame(bytes, view, 0, size, false);
    if (frame.defect !== undefined) throw frame.defect;
    if (frame.isFuture) throw unsupported(`message type ${bytes[1]} is not known`);
    const { unixFds } = frame.header;
    if (unixFds !== fds.length) throw malformed(`it declares ${unixFds} descriptors, but ${fds.length} came with it`);
    frame.fds = [...fds];
    frame.validate();
    return Message.of(frame);
  }

  /** The values of the body. */
  get body(): unknown[] {
    this.#body ??= this.bodyAs(this.signature);
    return this.#body;
  }

  /** The descriptors that travel with the message. */
  get fds(): readonly Fd[] {
    const { fds, received } = this.#frame;
    if (!this.#observeOnly) received?.take(fds);
    return fds;
  }

  /** The values of the body, typed. Throws `SIGNATURE_MISMATCH` if it has other types. */
  bodyAs<const T extends BodyType>(type: T): BodyOutput<T> {
    const values = this.#frame.read(new ListBody(type), this.#observeOnly);
    this.close();
    return values as BodyOutput<T>;
  }

  /** A copy of the message's bytes. */
  toBytes(): Uint8Array {
    return this.#frame.encoded.slice();
  }

  /** Closes the received descriptors that nobody has read. */
  close(): void {
    if (this.#holding) this.#frame.release();
    this.#holding = false;
  }

  /** Calls `close`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** The header on one line, such as `method_call #2 :1.7 -> org.a.B /org/a org.a.B.Do(su)`. */
  toString(): string {
    const route = [this.sender, this.destination && `-> ${this.destination}`, this.path];
    const subject = this.member === undefined ? (this.errorName ?? '') : memberText(this);
    const parts = [`${this.type} #${this.serial}`, this.replySerial && `for #${this.replySerial}`, ...route];
    return [...parts.filter(Boolean), `${subject}(${this.signature})`].join(' ');
  }

  /** The fields that are set, and the body. Looking at a message does not make its descriptors the program's. */
  #inspect(depth: number | null, options: object, inspect: (value: unknown, options: object) => string): string {
    if (depth !== null && depth < 0) return `[Message ${this}]`;
    const fields = Object.entries(this).filter(([, value]) => value);
    const read = (reader: Reader): unknown => {
      reader.fds = reader.fds.map(shownFd);
      return new ListBody(this.signature).read(reader);
    };
    let body: unknown;
    try {
      body = this.#body ?? this.#frame.read({ signature: this.signature, read }, true);
    } catch (error) {
      body = `<${reasonOf(error)}>`;
    }
    // The message and its body do not count as levels, so the values show as deep as they would by themselves.
    return `Message ${inspect({ ...Object.fromEntries(fields), body }, { ...options, depth: depth === null ? null : depth + 2 })}`;
  }

  static {
    brandClass(Message, Symbol.for('@x/zbus.Message'));
    Object.defineProperty(Message.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: Message, ...args: [number | null, object, (value: unknown, options: object) => string]): unknown {
        return #frame in this ? this.#inspect(...args) : this;
      },
    });
  }
}

function build(envelope: Envelope, flags: number, body: Body, options: MessageOptions = {}): Frame {
  const { endian = 'little', serial = 1, sender } = options;
  if (endian !== 'little' && endian !== 'big') throw invalidArgument(`endian is 'little' or 'big', not ${endian}`);
  const writer = new Writer();
  writer.littleEndian = endian === 'little';
  writeMessage(writer, envelope, flags, new ListBody(body.signature ?? ''), body.body);
  if (sender !== undefined) addField(writer, SENDER, checkName(busName, sender));
  if (writer.offset > MAX_MESSAGE_BYTES)
    throw new ZbusError('LIMIT', `a message of ${writer.offset} bytes is past the protocol's limit of 128 MiB`);
  writer.view.setUint32(SERIAL_AT, checkSerial(serial), writer.littleEndian);
  const frame = new Frame(writer.bytes, writer.view, 0, writer.offset, true);
  frame.fds = writer.fds;
  return frame;
}
