import { busName, errorName, interfaceName, memberName, NameError } from '@x/zbus-names';
import { ZvariantError } from '@x/zvariant';
import { codecOf, type Reader } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import * as wire from './header.js';

/** The header of a message of a later kind than the four, which a receiver must ignore. */
export interface FutureHeader extends Omit<wire.Header, 'type'> {
  readonly type: undefined;
}

type Draft = { -readonly [Key in keyof FutureHeader]: wire.Header[Key] | FutureHeader[Key] };

const FIELD_NAMES = [
  '',
  'PATH',
  'INTERFACE',
  'MEMBER',
  'ERROR_NAME',
  'REPLY_SERIAL',
  'DESTINATION',
  'SENDER',
  'SIGNATURE',
  'UNIX_FDS',
];
/** The fields that each kind of message must have, as bits. */
const REQUIRED = [
  0,
  (1 << wire.PATH) | (1 << wire.MEMBER),
  1 << wire.REPLY_SERIAL,
  (1 << wire.ERROR_NAME) | (1 << wire.REPLY_SERIAL),
  (1 << wire.PATH) | (1 << wire.INTERFACE) | (1 << wire.MEMBER),
];
/** The last valid name of each field. Messages come in runs, so most names need no second check. */
const lastValid: (string | undefined)[] = Array.from(FIELD_NAMES, () => undefined);

/** How far into its message the last REPLY_SERIAL that was read lies. */
let replySerialAt = 0;

const MAX_WORDS = 128;

/**
 * The bytes of the last header that was found valid. Messages come in runs that differ only in their serials
 * and body, and comparing the fields is far cheaper than reading them.
 */
class LastHeader {
  /** How far into the message the value of REPLY_SERIAL lies, or 0. */
  replySerialAt = 0;
  #header: wire.Header | undefined;
  /** The byte order, type, flags and version. */
  #first = 0;
  private count = 0;
  /** From the length of the fields to the end of their padding. */
  private readonly words = new Int32Array(MAX_WORDS);

  /** The last header, if the `size` bytes at `start` say the same but for serials and body length. */
  match(view: DataView, start: number, size: number): wire.Header | undefined {
    const { words, count } = this;
    if (size !== wire.FIELDS_LENGTH_AT + count * 4 || view.getInt32(start, true) !== this.#first) return undefined;
    for (let index = 0, at = wire.FIELDS_LENGTH_AT; index < count; index++, at += 4)
      if (view.getInt32(start + at, true) !== words[index] && at !== this.replySerialAt) return undefined;
    return this.#header;
  }

  keep(view: DataView, start: number, size: number, header: wire.Header): void {
    const count = (size - wire.FIELDS_LENGTH_AT) / 4;
    if (count > MAX_WORDS) return;
    for (let index = 0; index < count; index++)
      this.words[index] = view.getInt32(start + wire.FIELDS_LENGTH_AT + index * 4, true);
    this.#first = view.getInt32(start, true);
    this.count = count;
    this.replySerialAt = header.replySerial === undefined ? 0 : replySerialAt;
    // A copy, as the program is handed the original.
    this.#header = { ...header };
  }
}

/** One for each kind of message, so that replies do not break a run of signals. */
const lastHeaders: LastHeader[] = [];

/** The error for a message that breaks `rule`. */
export function malformed(rule: string, cause?: unknown): ZbusError {
  return new ZbusError('PROTOCOL', `malformed message: ${rule}`, cause === undefined ? undefined : { cause });
}

/** The size of the header, with its padding, of the message whose fixed part is at `start`. */
export function headerSize(view: DataView, start: number): number {
  const fields = view.getUint32(start + wire.FIELDS_LENGTH_AT, view.getUint8(start) === wire.LITTLE_ENDIAN);
  if (fields > wire.MAX_FIELDS_BYTES) throw malformed(`its header fields take ${fields} bytes, more than 64 MiB`);
  return wire.FIXED_SIZE + ((fields + 7) & ~7);
}

/** The size of the message whose fixed part is at `start`. */
export function messageSize(view: DataView, start: number): number {
  const order = view.getUint8(start);
  if (order !== wire.LITTLE_ENDIAN && order !== wire.BIG_ENDIAN)
    throw malformed(`it starts with the byte ${order}, not with 'l' or 'B'`);
  const version = view.getUint8(start + 3);
  if (version !== wire.PROTOCOL_VERSION) throw malformed(`its protocol version is ${version}, not 1`);
  const size = headerSize(view, start) + view.getUint32(start + wire.BODY_LENGTH_AT, order === wire.LITTLE_ENDIAN);
  if (size > wire.MAX_MESSAGE_BYTES)
    throw new ZbusError('LIMIT', `a message of ${size} bytes is past the protocol's limit of 128 MiB`);
  return size;
}

/** Receives an error in one field that leaves the rest of the header readable. */
export interface DefectSink {
  defect: ZbusError | undefined;
}

/**
 * Reads and checks the header at the reader's origin, and leaves the reader at the body. A wrong name or signature goes
 * to `sink`: dbus-daemon relays a few that the specification forbids, and the other fields say how to pass them over.
 */
export function readHeader(reader: Reader, sink: DefectSink): wire.Header | FutureHeader {
  const { bytes, view, origin, littleEndian, end } = reader;
  const type = bytes[origin + 1]!;
  const flags = bytes[origin + wire.FLAGS_AT]!;
  const size = headerSize(view, origin);
  lastHeaders[type & 3] ??= new LastHeader();
  const last = lastHeaders[type & 3]!;
  const same = last.match(view, origin, size);
  const header: Draft = {
    type: wire.MESSAGE_TYPES[type],
    serial: view.getUint32(origin + wire.SERIAL_AT, littleEndian),
    noReply: (flags & wire.NO_REPLY) !== 0,
    noAutoStart: (flags & wire.NO_AUTO_START) !== 0,
    allowInteractiveAuthorization: (flags & wire.ALLOW_INTERACTIVE_AUTHORIZATION) !== 0,
    path: same?.path,
    interface: same?.interface,
    member: same?.member,
    errorName: same?.errorName,
    replySerial: same?.replySerial && view.getUint32(origin + last.replySerialAt, littleEndian),
    destination: same?.destination,
    sender: same?.sender,
    signature: same?.signature ?? '',
    unixFds: same?.unixFds ?? 0,
  };
  if (type === 0) throw malformed('its type is 0');
  if (header.serial === 0) throw malformed('its serial is 0');
  if (same !== undefined && header.replySerial !== 0) {
    reader.offset = origin + size;
    return header as wire.Header;
  }
  let missing = REQUIRED[type] ?? 0;
  try {
    reader.offset = origin + wire.FIXED_SIZE;
    reader.end = reader.offset + view.getUint32(origin + wire.FIELDS_LENGTH_AT, littleEndian);
    missing &= ~readFields(reader, header, sink);
    reader.end = end;
    reader.align(8);
  } catch (error) {
    throw error instanceof ZvariantError ? inHeader(error) : error;
  }
  if (missing !== 0) throw malformed(`a ${header.type} must have the field ${FIELD_NAMES[31 - Math.clz32(missing)]}`);
  if (header.replySerial === 0) throw malformed('it replies to serial 0');
  if (header.path === wire.LOCAL_PATH || header.interface === wire.LOCAL_INTERFACE)
    throw malformed('it uses the reserved Local path or interface');
  if (sink.defect === undefined) last.keep(view, origin, size, header as wire.Header);
  return header as wire.Header;
}

function inHeader(error: Error): ZbusError {
  return malformed(`in its header, ${error.message}`, error);
}

/** Fills in the fields, and gives the codes of those it met as bits. */
function readFields(reader: Reader, header: Draft, sink: DefectSink): number {
  const { bytes } = reader;
  let seen = 0;
  while (reader.offset < reader.end) {
    reader.align(8);
    const code = reader.u8();
    if (code > wire.UNIX_FDS) {
      codecOf('v').skip(reader);
      continue;
    }
    if (code === 0) throw malformed('it has a header field with the code 0');
    if ((seen & (1 << code)) !== 0) throw malformed(`it has the field ${FIELD_NAMES[code]} twice`);
    seen |= 1 << code;
    const at = reader.offset;
    if (
      at + 3 > reader.end ||
      bytes[at] !== 1 ||
      bytes[at + 1] !== wire.FIELD_TYPES.charCodeAt(code) ||
      bytes[at + 2] !== 0
    )
      throw malformed(`its field ${FIELD_NAMES[code]} is not of type '${wire.FIELD_TYPES[code]}'`);
    reader.offset = at + 3;
    try {
      readField(reader, header, code);
    } catch (error) {
      const isPastField =
        error instanceof NameError || (code === wire.SIGNATURE && reader.offset === at + 5 + bytes[at + 3]!);
      if (!isPastField) throw error;
      sink.defect = inHeader(error as Error);
    }
  }
  return seen;
}

function readField(reader: Reader, header: Draft, code: number): void {
  switch (code) {
    case wire.PATH:
      header.path = reader.objectPath();
      break;
    case wire.INTERFACE:
      header.interface = readName(reader, code, interfaceName);
      break;
    case wire.MEMBER:
      header.member = readName(reader, code, memberName);
      break;
    case wire.ERROR_NAME:
      header.errorName = readName(reader, code, errorName);
      break;
    case wire.REPLY_SERIAL:
      header.replySerial = reader.u32();
      replySerialAt = reader.offset - 4 - reader.origin;
      break;
    case wire.DESTINATION:
      header.destination = readName(reader, code, busName);
      break;
    case wire.SENDER:
      header.sender = readName(reader, code, busName);
      break;
    case wire.SIGNATURE:
      header.signature = reader.signature();
      break;
    default:
      header.unixFds = reader.u32();
  }
}

function readName(reader: Reader, code: number, validate: (name: string) => string): string {
  const name = reader.string();
  if (name !== lastValid[code]) lastValid[code] = validate(name);
  return name;
}
