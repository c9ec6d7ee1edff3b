import { Variant, type ZvariantError } from '@x/zvariant';
import { codecsOf, coerce, Reader, Writer } from '@x/zvariant/wire';
import { ZbusError } from '../errors/zbus-error.js';
import { type BodyReader, ListBody } from './body.js';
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
    const writer = new Writer();
    try {
      if (given.length < wanted.length) throw new Error('a value is missing');
      // Values past the declared ones belong to a later version of the interface.
      const converted = wanted.map((type, index) =>
        given[index] === type ? values[index] : coerce(new Variant(given[index]!, values[index] as never), type),
      );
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

/** The error that reports an optional field of a dictionary, in the value `what`, that did not convert. */
export function fieldLeftOut(what: string, cause: ZvariantError): ZbusError {
  return new ZbusError('SIGNATURE_MISMATCH', `${what} has a field that was left out: ${cause.message}`, { cause });
}

/** Makes `body` convert the fields of its dictionaries too, whose types a message's signature does not show. */
export function convertingFields(body: BodyReader, what: string, link: { report(error: unknown): void }): BodyReader {
  if (!body.signature.includes('v}')) return body;
  const onMisfit = (cause: ZvariantError): void => link.report(fieldLeftOut(what, cause));
  function read(reader: Reader): unknown {
    reader.onMisfit = onMisfit;
    try {
      return body.read(reader);
    } finally {
      reader.onMisfit = undefined;
    }
  }
  return { signature: body.signature, read };
}

/** Like `Frame.read`, for a reply or a signal whose signature may differ from the declared one. */
export function readConverted(frame: Frame, body: BodyReader, peek = false): unknown {
  return frame.read(frame.header.signature === body.signature ? body : converting(frame, body), peek);
}
