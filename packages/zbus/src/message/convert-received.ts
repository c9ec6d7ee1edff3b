import type { ZvariantError } from '@x/zvariant';
import { codecsOf, coerce, createVariant, type Reader } from '@x/zvariant/wire';
import { strayValue } from '../errors/stray-value.js';
import { type BodyReader, ListBody, readerOf } from './body.js';
import type { Frame } from './frame.js';

// Services stray from their interface: an `i` comes for an `x`, a variant is left off, a later version adds an
// argument. What they send is converted to the declared type whenever that loses nothing.

function typesIn(signature: string): string[] {
  return codecsOf(signature).map((codec) => codec.signature);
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
    let again: Reader;
    try {
      if (given.length < wanted.length) throw new Error('a value is missing');
      // Values past the declared ones belong to a later version of the interface.
      const converted = wanted.map((type, index) =>
        given[index] === type ? values[index] : coerce(createVariant(given[index]!, values[index]), type),
      );
      again = readerOf(new ListBody(body.signature), converted);
    } catch (cause) {
      // The conversion goes by signatures, so its error does not know which values are sensitive.
      throw frame.mismatch(body.signature, body.sensitive ? undefined : { cause });
    }
    const result = body.read(again);
    reader.takenFds = again.takenFds;
    reader.variantFds = again.variantFds;
    return result;
  }
  return { signature, read };
}

/** How many of the fields that were left out a report names. */
const NAMED_FIELDS = 3;

/** Runs `read`, and makes one report of all the optional fields of dictionaries that it leaves out of the value `what`. */
export function reportingMisfits<T>(
  what: string,
  report: (error: unknown) => void,
  read: (onMisfit: (error: ZvariantError) => void) => T,
): T {
  const first: ZvariantError[] = [];
  let count = 0;
  const value = read((error) => count++ < NAMED_FIELDS && first.push(error));
  if (count === 0) return value;
  const fields = count === 1 ? 'a field that was' : `${count} fields that were`;
  const reasons = first.map(({ message }) => message).join('; ');
  const more = count > first.length ? `; and ${count - first.length} more` : '';
  report(strayValue(what, `${what} has ${fields} left out: ${reasons}${more}`, { cause: first[0] }));
  return value;
}

/** Makes `body` convert the fields of its dictionaries too, whose types a message's signature does not show. */
export function convertingFields(body: BodyReader, what: string, link: { report(error: unknown): void }): BodyReader {
  if (!body.signature.includes('v}')) return body;
  const report = (error: unknown): void => link.report(error);
  const read = (reader: Reader): unknown =>
    reportingMisfits(what, report, (onMisfit) => {
      reader.onMisfit = onMisfit;
      try {
        return body.read(reader);
      } finally {
        reader.onMisfit = undefined;
      }
    });
  return { signature: body.signature, sensitive: body.sensitive, read };
}

/**
 * Reads a body of variants that `unpack` turns into declared types. Only the descriptors that `coerce` notes in the
 * reader are taken, so who closes each follows from the type that the program sees.
 */
export function unpacking<V>(body: BodyReader, unpack: (variants: V, reader: Reader) => unknown): BodyReader {
  function read(reader: Reader): unknown {
    const variants = body.read(reader) as V;
    if (reader.takenFds.length > 0) Object.assign(reader, { takenFds: [], variantFds: [] });
    return unpack(variants, reader);
  }
  return { signature: body.signature, read };
}

/** Like `Frame.read`, for a reply or a signal whose signature may differ from the declared one. */
export function readConverted(frame: Frame, body: BodyReader, peek = false): unknown {
  return frame.read(frame.header.signature === body.signature ? body : converting(frame, body), peek);
}
