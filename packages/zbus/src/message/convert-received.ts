import { Variant, ZvariantError } from '@x/zvariant';
import { codecsOf, Reader, Writer } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { type BodyReader, ListBody } from './body.js';
import type { Frame } from './frame.js';

// Services stray from their interface: an `i` comes for an `x`, a variant is left off, a later version adds an
// argument. What they send is converted to the declared type whenever that loses nothing.

const NUMBER = /^[ynqiuxtd]$/;
const TEXT = /^[sog]$/;

function lossy(from: string, to: string): ZvariantError {
  return new ZvariantError('TYPE_MISMATCH', `this '${from}' does not convert to '${to}' without loss`);
}

function typesIn(signature: string): string[] {
  return codecsOf(signature).map((codec) => codec.signature);
}

/** The range is left to the encoder. */
function convertNumber(value: number | bigint, from: string, to: string): number | bigint {
  if (typeof value === 'number' && to === 'd') return value;
  if (typeof value === 'number' && !Number.isInteger(value)) throw lossy(from, to);
  if (to === 'x' || to === 't') return BigInt(value);
  if (BigInt(Number(value)) !== BigInt(value)) throw lossy(from, to);
  return Number(value);
}

function convertContainer(value: object, from: string, to: string): unknown {
  if (from[0] === '(') {
    const [given, wanted] = [typesIn(from.slice(1, -1)), typesIn(to.slice(1, -1))];
    if (given.length !== wanted.length) throw lossy(from, to);
    return (value as unknown[]).map((field, index) => convert(field, given[index]!, wanted[index]!));
  }
  const isDictionary = from[1] === '{';
  const items: unknown[] = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : Object.entries(value);
  if (items.length === 0) return to[1] === '{' ? new Map() : [];
  if (isDictionary !== (to[1] === '{')) throw lossy(from, to);
  if (!isDictionary) return items.map((item) => convert(item, from.slice(1), to.slice(1)));
  return new Map(
    (items as [unknown, unknown][]).map(([key, item]) => [
      convert(key, from[2]!, to[2]!),
      convert(item, from.slice(3, -1), to.slice(3, -1)),
    ]),
  );
}

/** Turns a decoded value of one type into an input of another, which must still be encoded to be checked. */
function convert(value: unknown, from: string, to: string): unknown {
  if (from === to) return value;
  if (to === 'v') return new Variant(from, value as never);
  if (from === 'v') return convert((value as Variant).value, (value as Variant).signature, to);
  if (NUMBER.test(from) && NUMBER.test(to)) return convertNumber(value as number | bigint, from, to);
  if (TEXT.test(from) && TEXT.test(to)) return value;
  if (from[0] === to[0] && from.length > 1) return convertContainer(value as object, from, to);
  throw lossy(from, to);
}

/** The variant itself if it has the signature, and otherwise one that has. Throws a `ZvariantError`. */
export function convertVariant(variant: Variant, signature: string): Variant {
  if (variant.signature === signature) return variant;
  return new Variant(signature, convert(variant.value, variant.signature, signature) as never);
}

/** Reads the body that came, and gives what `body` makes of it once converted. */
function converting(frame: Frame, body: BodyReader): BodyReader {
  const { signature, member, interface: interfaceName } = frame.header;
  function read(reader: Reader): unknown {
    const [given, wanted] = [typesIn(signature), typesIn(body.signature)];
    const values = new ListBody(signature).read(reader);
    // Some services leave out the list of invalidated properties.
    if (given.length === 2 && member === 'PropertiesChanged' && interfaceName === 'org.freedesktop.DBus.Properties') {
      given.push('as');
      values.push([]);
    }
    const writer = new Writer();
    try {
      if (given.length < wanted.length) throw lossy(signature, body.signature);
      // Values past the declared ones belong to a later version of the interface.
      const converted = wanted.map((type, index) => convert(values[index], given[index]!, type));
      new ListBody(body.signature).write(writer, converted);
    } catch (cause) {
      const reason = `${frame.name} has the signature '${signature}', but '${body.signature}' is expected`;
      throw new ZbusError('SIGNATURE_MISMATCH', reason, { cause });
    }
    const again = new Reader();
    again.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, writer.fds);
    const result = body.read(again);
    reader.takenFds = again.takenFds;
    reader.variantFds = again.variantFds;
    return result;
  }
  return { signature, read };
}

/** Like `Frame.read`, for a reply or a signal whose signature may differ from the declared one. */
export function readConverted(frame: Frame, body: BodyReader, peek = false): unknown {
  return frame.read(frame.header.signature === body.signature ? body : converting(frame, body), peek);
}
