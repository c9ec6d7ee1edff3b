import { ZvariantError } from '@x/zvariant';
import { Writer } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import type { BodyCodec } from './body.js';
import type { Envelope } from './envelope.js';
import * as wire from './header.js';
import { headerSize } from './read-header.js';

function beginField(writer: Writer, code: number): void {
  writer.align(8);
  writer.reserve(4);
  // The code, then a signature of one letter with its length and its NUL.
  writer.view.setUint32(writer.offset, code | (1 << 8) | (wire.FIELD_TYPES.charCodeAt(code) << 16), true);
  writer.offset += 4;
}

function writeField(writer: Writer, code: number, value: string | number | undefined): void {
  if (value === undefined) return;
  beginField(writer, code);
  if (typeof value === 'number') writer.u32(value);
  else if (code === wire.SIGNATURE) writer.signature(value);
  else writer.string(value);
}

/** Writes a header whose flags, body length and serial are still to be filled in. */
function writeHeader(writer: Writer, envelope: Envelope, signature: string): void {
  const start = writer.offset;
  writer.reserve(wire.FIXED_SIZE);
  const { bytes } = writer;
  bytes[start] = writer.littleEndian ? wire.LITTLE_ENDIAN : wire.BIG_ENDIAN;
  bytes[start + 1] = envelope.type;
  bytes[start + 3] = wire.PROTOCOL_VERSION;
  writer.offset += wire.FIXED_SIZE;
  writeField(writer, wire.PATH, envelope.path);
  writeField(writer, wire.INTERFACE, envelope.interface);
  writeField(writer, wire.MEMBER, envelope.member);
  writeField(writer, wire.ERROR_NAME, envelope.errorName);
  writeField(writer, wire.REPLY_SERIAL, envelope.replySerial);
  writeField(writer, wire.DESTINATION, envelope.destination);
  if (signature !== '') writeField(writer, wire.SIGNATURE, signature);
  const length = writer.offset - start - wire.FIXED_SIZE;
  if (length > wire.MAX_FIELDS_BYTES - 1024)
    throw new ZbusError('LIMIT', 'the path makes the header longer than 64 MiB');
  writer.view.setUint32(start + wire.FIELDS_LENGTH_AT, length, writer.littleEndian);
  writer.align(8);
}

/** Encodes the header once, for an envelope that is sent many times, in little-endian order, with that signature. */
export function withTemplate(envelope: Envelope, signature: string): Envelope {
  const writer = new Writer();
  writeHeader(writer, envelope, signature);
  envelope.template = writer.bytes.slice(0, writer.offset);
  return envelope;
}

/** Adds a field to the header of the message that the writer holds from its origin on. */
export function addField(writer: Writer, code: number, value: string | number): void {
  const field = new Writer();
  field.littleEndian = writer.littleEndian;
  writeField(field, code, value);
  const length = field.offset;
  // A whole number of 8-byte words goes in, so the body stays aligned.
  field.align(8);
  const size = headerSize(writer.view, writer.origin);
  const body = writer.origin + size;
  writer.reserve(field.offset);
  writer.bytes.copyWithin(body + field.offset, body, writer.offset);
  writer.bytes.set(field.bytes.subarray(0, field.offset), body);
  writer.offset += field.offset;
  writer.view.setUint32(writer.origin + wire.FIELDS_LENGTH_AT, size - wire.FIXED_SIZE + length, writer.littleEndian);
}

/** Appends a message, all but its serial, and makes its start the writer's origin. The writer must hold no descriptors. */
export function writeMessage(writer: Writer, envelope: Envelope, flags: number, body: BodyCodec, value: unknown): void {
  const start = writer.offset;
  writer.origin = start;
  if (envelope.template === undefined) writeHeader(writer, envelope, body.signature);
  else writer.raw(envelope.template);
  const bodyStart = writer.offset;
  try {
    body.write(writer, value);
  } catch (error) {
    throw error instanceof ZvariantError ? wrongValue(envelope.member ?? 'reply', error) : error;
  }
  writer.bytes[start + wire.FLAGS_AT] = flags;
  writer.view.setUint32(start + wire.BODY_LENGTH_AT, writer.offset - bodyStart, writer.littleEndian);
  if (writer.fds.length > 0) addField(writer, wire.UNIX_FDS, writer.fds.length);
}

/** The error for a value that does not fit its type, placed in the member that it was meant for. */
export function wrongValue(member: string, cause: ZvariantError): ZbusError {
  const code = cause.code === 'LIMIT' ? 'LIMIT' : 'INVALID_ARGUMENT';
  return new ZbusError(code, `${member}(${cause.pathText}): ${cause.reason}`, { cause });
}
