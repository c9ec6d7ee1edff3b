import { ZvariantError } from '@x/zvariant';
import { codecsOf, coerce, createVariant, Reader, Writer } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { invalidArgument, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ListBody } from '../message/body.js';
import { wrongValue } from '../message/write-message.js';
import { modelOf } from './define.js';
import type { InterfaceDefinition } from './definition.js';
import type { ArgumentsOf, MembersOf, Received, Taking } from './infer.js';
import type { ErrorModel } from './model.js';

/** One error of a definition, with the D-Bus name `Name` and the named types `A`. Its functions need no `this`. */
export interface DeclaredError<Name extends string = string, A = Record<never, never>> {
  /** The D-Bus name of the error. */
  readonly errorName: Name;
  /** Makes the error for a handler to throw, from a message and the declared values. A wrong value is `INVALID_ARGUMENT`. */
  readonly create: (
    message: string,
    ...rest: Parameters<Taking<A, ErrorOptions, void>>
  ) => DBusError & { readonly errorName: Name };
  /** Whether something that was caught is this error. Only its name is compared. */
  readonly is: (error: unknown) => error is DBusError & { readonly errorName: Name };
  /**
   * The declared values of this error. It throws `SIGNATURE_MISMATCH`, with the error as its cause, if the service sent
   * too few values or ones that do not convert without loss.
   */
  readonly argsOf: (error: DBusError & { readonly errorName: Name }) => Received<A>;
}

type ErrorName<Interface extends string, Key, Declared> = Declared extends { readonly name: infer Name extends string }
  ? Name
  : 'name' extends keyof Declared
    ? string
    : `${Interface}.Error.${Capitalize<Key & string>}`;

/** The errors of a definition, by their names in JavaScript. */
export type DeclaredErrors<D extends InterfaceDefinition> = {
  readonly [Key in keyof MembersOf<D, 'errors'>]: DeclaredError<
    ErrorName<D['name'], Key, MembersOf<D, 'errors'>[Key]>,
    ArgumentsOf<MembersOf<D, 'errors'>[Key], 'args'>
  >;
};

/**
 * The errors that a definition declares, for a service to throw and for a client to recognise. They are ordinary
 * `DBusError`s, so they work for methods, properties and middleware, on any kind of connection.
 *
 * @example
 * ```ts
 * import { Connection, defineInterface, errorsOf } from '@x/zbus';
 *
 * const Account = defineInterface({
 *   name: 'com.example.Account',
 *   methods: { withdraw: { in: { amount: 'u' } } },
 *   errors: { overdrawn: { args: { missing: 'u' } } }, // com.example.Account.Error.Overdrawn
 * });
 * const { overdrawn } = errorsOf(Account);
 *
 * const [service, client] = await Connection.pair();
 * service.objectServer.at('/account', Account, {
 *   withdraw({ amount }) {
 *     if (amount > 10) throw overdrawn.create('The balance is too low', { missing: amount - 10 });
 *   },
 * });
 * try {
 *   await client.proxy(Account, { path: '/account' }).withdraw({ amount: 25 });
 * } catch (error) {
 *   if (!overdrawn.is(error)) throw error;
 *   console.log(overdrawn.argsOf(error).missing); // 15
 * }
 * await client.close();
 * ```
 */
export function errorsOf<D extends InterfaceDefinition>(definition: D): DeclaredErrors<D> {
  const errors = [...modelOf(definition).errors.values()];
  return Object.fromEntries(errors.map((model) => [model.key, declaredError(model)])) as DeclaredErrors<D>;
}

function declaredError(model: ErrorModel): object {
  const is = (error: unknown): boolean => error instanceof DBusError && error.errorName === model.name;
  function create(message: string, first?: unknown, second?: ErrorOptions): DBusError {
    if (typeof message !== 'string') throw invalidArgument(`${model.name} takes a message first, and then its values`);
    const options = model.args.length > 0 ? second : (second ?? (first as ErrorOptions | undefined));
    const body = [message, ...valuesToSend(model, first)];
    const error = new DBusError(model.name, message, { ...options, body, signature: `s${model.body.signature}` });
    Error.captureStackTrace?.(error, create);
    return error;
  }
  function argsOf(error: DBusError): unknown {
    if (is(error)) return receivedValues(model, error);
    throw invalidArgument(`this error is not ${model.name}. Check it with is() first.`, {
      cause: error,
    });
  }
  return { errorName: model.name, create, is, argsOf };
}

/** The values as a caller will find them in the error's body. Encoding them also checks them. */
function valuesToSend({ name, body }: ErrorModel, args: unknown): unknown[] {
  const writer = new Writer();
  try {
    body.write(writer, args);
  } catch (error) {
    throw error instanceof ZvariantError ? wrongValue(name, error) : error;
  }
  const reader = new Reader();
  reader.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, writer.fds);
  return new ListBody(body.signature).read(reader);
}

function receivedValues({ name, types, body }: ErrorModel, error: DBusError): unknown {
  const expected = `s${body.signature}`;
  const { signature = expected } = error;
  try {
    const given = codecsOf(signature);
    const values = Object.entries(types).map(([key, type], index) => {
      const [codec, value] = [given[index + 1], error.body[index + 1]];
      if (codec === undefined || value === undefined) throw new Error(`${key} is missing`);
      return [key, coerce(createVariant(codec.signature, value), type)];
    });
    return Object.fromEntries(values);
  } catch (fault) {
    const reason = `${name} came with the signature '${signature}', and is declared as '${expected}': ${reasonOf(fault)}`;
    throw new ZbusError('SIGNATURE_MISMATCH', reason, { cause: error });
  }
}
