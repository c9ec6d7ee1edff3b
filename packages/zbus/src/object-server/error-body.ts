import { Fd } from '@x/zvariant';
import { isVariant } from '@x/zvariant/wire';
import type { DBusError } from '../errors/dbus-error.js';
import { handlerFailed } from '../errors/handler-failed.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import type { Link } from '../link/link.js';
import { type Body, ListBody, readerOf } from '../message/body.js';

/** The body of the reply that carries `error`. Further values that cannot be sent are reported, and the message goes alone. */
export function bodyOfError(link: Link, error: DBusError): Body {
  try {
    const values = valuesOf(error);
    if (values.signature === 's') return values;
    const { fds } = readerOf(new ListBody(values.signature!), values.body);
    if (fds.some((fd) => fd.closed)) throw invalidArgument('a descriptor is closed');
    return values;
  } catch (cause) {
    link.report(handlerFailed(`${error.errorName} was sent with its message alone`, cause));
    return { signature: 's', body: [error.message] };
  }
}

function valuesOf({ message, body, signature }: DBusError): Body {
  const startsWithMessage = signature === undefined ? typeof body[0] === 'string' : signature.startsWith('s');
  if (signature !== undefined && body.length > 0)
    return { signature, body: startsWithMessage ? [message, ...body.slice(1)] : body } as Body;
  const extras = startsWithMessage ? body.slice(1) : body;
  return { signature: `s${extras.map(evidentType).join('')}`, body: [message, ...extras] } as Body;
}

/** A type that carries the value unchanged. */
function evidentType(value: unknown): string {
  if (typeof value === 'string') return 's';
  if (typeof value === 'boolean') return 'b';
  if (typeof value === 'number') return Object.is(value, value | 0) ? 'i' : 'd';
  if (typeof value === 'bigint') return value < 2n ** 63n ? 'x' : 't';
  if (isVariant(value)) return 'v';
  if (value instanceof Fd) return 'h';
  if (value instanceof Uint8Array) return 'ay';
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return 'as';
  throw invalidArgument('its body has a value of no evident type. Give the option signature.');
}
