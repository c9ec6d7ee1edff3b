import { type Client, listen, openMailbox, routeSource, subscribe } from '../driver/client.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { InterfaceModel, SignalModel } from '../interface/model.js';
import { attempt, ignore } from '../link/operation.js';
import { checkRule, type MatchRule } from '../match/rule.js';
import { checkPath } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import type { Mailbox } from '../subscription/mailbox.js';
import type { Sink, Source } from '../subscription/source.js';
import type { CallbackOptions } from '../subscription/subscription.js';
import type { ReceiveOptions, SignalFilter } from './handles.js';
import { senderOf } from './remote.js';

/** Where signals come from unless a filter says otherwise. */
export interface SignalScope {
  readonly client: Client;
  readonly model: InterfaceModel;
  readonly destination: string | undefined;
  readonly path: string | undefined;
}

function withHeader(event: unknown, frame: Frame): unknown {
  return Object.defineProperty(event, '$header', { value: frame.header });
}

/** The conditions on a signal's values. A rule can compare a path only as a prefix, which for two paths is equality. */
function argumentConditions(
  signal: SignalModel | undefined,
  wanted: Readonly<Record<string, unknown>> = {},
): Pick<MatchRule, 'args' | 'argPaths'> {
  const conditions = { args: {} as Record<number, string>, argPaths: {} as Record<number, string> };
  for (const [name, value] of Object.entries(wanted)) {
    if (value === undefined) continue;
    const index = signal?.args.findIndex((argument) => argument.name === name) ?? -1;
    const type = signal?.args[index]?.signature;
    if (type !== 's' && type !== 'o')
      throw new ZbusError(
        'INVALID_ARGUMENT',
        `${signal?.name ?? '$all'} has no string or path called '${name}' to filter by`,
      );
    conditions[type === 's' ? 'args' : 'argPaths'][index] = value as string;
  }
  return conditions;
}

/** One entry of `$signals`, or with no signal the entry `$all`. */
class RemoteSignal {
  readonly #scope: SignalScope;
  readonly #signal: SignalModel | undefined;

  constructor(scope: SignalScope, signal: SignalModel | undefined) {
    this.#scope = scope;
    this.#signal = signal;
  }

  receive(options: ReceiveOptions = {}): unknown {
    const { client } = this.#scope;
    const { path } = options;
    if (typeof path !== 'function') return subscribe(client, () => this.#source({ ...options, path }), options);
    const early = { ...options, path: undefined, pathNamespace: options.pathNamespace ?? '/' };
    const opened = client.driver.run<Mailbox<unknown>>((resolve, reject) =>
      openMailbox(client, this.#source(early), options, resolve, reject),
    );
    // In two steps, because on a blocking connection the program's function cannot run inside a read.
    return client.driver.run((resolve, reject) =>
      attempt(
        () => opened as Mailbox<unknown>,
        (mailbox) => this.#narrow(mailbox, path, resolve, reject),
        reject,
      ),
    );
  }

  on(listener: (event: unknown) => unknown, options: SignalFilter & CallbackOptions = {}): unknown {
    return listen(this.#scope.client, () => this.#source(options), listener, options);
  }

  #narrow(
    mailbox: Mailbox<unknown>,
    create: () => string | PromiseLike<string>,
    resolve: (stream: unknown) => void,
    reject: (error: unknown) => void,
  ): void {
    const failed = (error: unknown): void => {
      mailbox.close(ignore);
      reject(error);
    };
    const narrowed = (): void => resolve(this.#scope.client.driver.subscription(mailbox));
    attempt(create, (path) => attempt(() => mailbox.narrow(checkPath(path)), narrowed, failed), failed);
  }

  #source(filter: SignalFilter): Source<unknown> {
    const { client, model, destination, path } = this.#scope;
    const signal = this.#signal;
    const rule = checkRule({
      type: 'signal',
      sender: senderOf(client, filter.sender ?? destination),
      interface: model.name,
      member: signal?.name,
      path: filter.path ?? (filter.pathNamespace === undefined ? path : undefined),
      pathNamespace: filter.pathNamespace,
      arg0Namespace: filter.arg0Namespace,
      ...argumentConditions(signal, filter.args),
    });
    const paths = Object.entries(rule.argPaths!);
    const decode = (frame: Frame): unknown => {
      if (signal !== undefined) return withHeader(frame.read(signal.body), frame);
      const { key, body } = model.signals.get(frame.header.member!)!;
      return withHeader({ signal: key, args: frame.read(body) }, frame);
    };
    const source = routeSource(client, { rule, ask: 'many' }, decode);
    if (signal !== undefined && paths.length === 0) return source;
    // What a rule cannot say: that the signal is a declared one, and that the root path is no prefix.
    const admits = (frame: Frame): boolean =>
      model.signals.has(frame.header.member!) &&
      paths.every(([index, value]) => frame.textArgument(Number(index), true) === value);
    return (sink, resolve, reject) => source(filtered(sink, admits), resolve, reject);
  }
}

function filtered<T>(sink: Sink<T>, admits: (frame: Frame) => boolean): Sink<T> {
  return {
    put: (item, bytes) => sink.put(item, bytes),
    putFrame: (frame, decode) => admits(frame) && sink.putFrame(frame, decode),
    end: (error) => sink.end(error),
  };
}

/** The handles of an interface's signals, by their keys. */
export function signalHandles(scope: SignalScope): object {
  const handles: Record<string, RemoteSignal> = { $all: new RemoteSignal(scope, undefined) };
  for (const signal of scope.model.signals.values()) handles[signal.key] = new RemoteSignal(scope, signal);
  return handles;
}
