import { ZvariantError } from '@x/zvariant';
import { Writer } from '@x/zvariant/wire';
import type { BlockingConnection, BlockingHandlerCall } from '../blocking/blocking-connection.js';
import type { Connection, HandlerCall } from '../connection/connection.js';
import type { Mode } from '../driver/mode.js';
import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { ArgumentsOf, MembersOf, Sendable } from '../interface/infer.js';
import type { SignalModel } from '../interface/model.js';
import type { Header } from '../message/header.js';
import { wrongValue } from '../message/write-message.js';
import type { Credentials } from '../object-server/callers.js';
import type { EmitOptions } from '../object-server/handlers.js';

/** What a {@link fakeCall} tells its handler. */
export interface FakeCallOptions<M extends Mode = 'async'> {
  /** `'blocking'` makes the call for a handler of a blocking connection. */
  readonly mode?: M;
  /** Fields of the header. By default the sender is `:1.1`, and the path is the definition's `defaultPath` or `/`. */
  readonly header?: Partial<Header>;
  /** What `credentials()` gives. By default, the user and the id of this process. */
  readonly credentials?: Credentials;
  /** Stands for the caller's leaving. By default it never aborts. */
  readonly callerGone?: AbortSignal;
  /** Stands for the end of the connection. By default it never aborts. */
  readonly signal?: AbortSignal;
  /** For a handler that uses `connection` or `server`. Without it, reading either throws. */
  readonly connection?: M extends 'blocking' ? BlockingConnection : Connection;
}

/** The second parameter of a handler, which records what the handler does with `served`. */
export type FakeCall<D extends InterfaceDefinition, M extends Mode = 'async'> = (M extends 'blocking'
  ? BlockingHandlerCall<D>
  : HandlerCall<D>) & {
  /** The signals that were emitted, by their keys, oldest first. */
  readonly emitted: {
    [Key in keyof MembersOf<D, 'signals'>]: EmitOptions & {
      readonly signal: Key;
      readonly args: Sendable<ArgumentsOf<MembersOf<D, 'signals'>[Key], 'args'>>;
    };
  }[keyof MembersOf<D, 'signals'>][];
  /** The keys that were passed to `served.changed`, oldest first. */
  readonly changed: (keyof MembersOf<D, 'properties'>)[];
  /** Whether `served.remove` was called. */
  readonly removed: boolean;
};

/**
 * Makes the `call` of a handler, to test that handler with no connection. A wrong signal or key throws, as it would when
 * served.
 *
 * @example
 * ```ts
 * import { defineInterface, type HandlerCall } from '@x/zbus';
 * import { fakeCall } from '@x/zbus/testing';
 *
 * const Door = defineInterface({ name: 'org.example.Door1', signals: { opened: { args: { uid: 'u' } } } });
 * async function open({ credentials, served }: HandlerCall<typeof Door>) {
 *   await served.emit.opened({ uid: (await credentials()).uid ?? 0 });
 * }
 *
 * const call = fakeCall(Door, { credentials: { uid: 1000 } });
 * await open(call);
 * console.log(call.emitted); // [ { signal: 'opened', args: { uid: 1000 } } ]
 * ```
 */
export function fakeCall<const D extends InterfaceDefinition, M extends Mode = 'async'>(
  definition: D,
  options: FakeCallOptions<M> = {},
): FakeCall<D, M> {
  checkKeys('a fake call', options, ['mode', 'header', 'credentials', 'callerGone', 'signal', 'connection']);
  const model = modelOf(definition);
  const { signal = new AbortController().signal, credentials = { uid: process.geteuid?.(), pid: process.pid } } =
    options;
  const outcome = (value?: unknown): unknown => (options.mode === 'blocking' ? value : Promise.resolve(value));
  const header = { ...CALL_HEADER, path: model.defaultPath ?? '/', interface: model.name, ...options.header };

  const emitter =
    ({ key, name, args, body }: SignalModel) =>
    (first?: object, second?: EmitOptions) => {
      const [values, where] = args.length > 0 ? [first, second] : [{}, second ?? first];
      try {
        body.write(new Writer(), values);
      } catch (error) {
        throw error instanceof ZvariantError ? wrongValue(name, error) : error;
      }
      call.emitted.push({ signal: key, args: values, ...where });
      return outcome();
    };
  function changed(...keys: unknown[]): void {
    for (const key of keys.filter((each) => typeof each !== 'object')) {
      if (![...model.properties.values()].some((property) => property.key === key))
        throw invalidArgument(`${model.name} has no property with the key '${key}'`);
      call.changed.push(key);
    }
  }
  function remove(): boolean {
    const wasServed = !call.removed;
    call.removed = true;
    return wasServed;
  }
  function connection(): Connection | BlockingConnection {
    if (options.connection !== undefined) return options.connection;
    const reason = 'the fake call has no connection. Give it the option connection, such as one of Connection.pair().';
    throw unsupported(reason);
  }

  const call = {
    header,
    signal,
    callerGone: options.callerGone ?? signal,
    credentials: () => outcome(credentials),
    served: {
      path: header.path,
      emit: Object.fromEntries([...model.signals.values()].map((each) => [each.key, emitter(each)])),
      changed,
      remove,
      [Symbol.dispose]: remove,
      [Symbol.asyncDispose]: async () => void remove(),
    },
    emitted: [] as object[],
    changed: [] as unknown[],
    removed: false,
  };
  const enumerable = options.connection !== undefined;
  return Object.defineProperties(call, {
    connection: { get: connection, enumerable },
    server: { get: () => connection().objectServer, enumerable },
  }) as never;
}

const CALL_HEADER: Omit<Header, 'path' | 'interface'> = {
  type: 'method_call',
  serial: 1,
  noReply: false,
  noAutoStart: false,
  allowInteractiveAuthorization: false,
  member: undefined,
  errorName: undefined,
  replySerial: undefined,
  destination: undefined,
  sender: ':1.1',
  signature: '',
  unixFds: 0,
};
