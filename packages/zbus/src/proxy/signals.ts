import { type Client, listen, openQueue, subscribe } from '../driver/client.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import type { Flow } from '../flow/task.js';
import type { InterfaceModel, SignalModel } from '../interface/model.js';
import { receivedOverload } from '../interface/overloads.js';
import { checkRule, type MatchRule } from '../match/rule.js';
import { convertingFields, readConverted } from '../message/convert-received.js';
import { checkPath } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { routeInto, type Sink } from '../subscription/source.js';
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

const FILTER_KEYS = ['sender', 'path', 'pathNamespace', 'args', 'arg0Namespace'];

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
      throw invalidArgument(`${signal?.name ?? '$all'} has no string or path called '${name}' to filter by`);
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
    if (typeof path === 'function') return client.driver.run(this.#receiveFromNewObject(path, options));
    return subscribe(client, (sink) => this.#route(sink, { ...options, path }), options, FILTER_KEYS);
  }

  on(listener: (event: unknown) => unknown, options: SignalFilter & CallbackOptions = {}): unknown {
    return listen(this.#scope.client, (sink) => this.#route(sink, options), listener, options, FILTER_KEYS);
  }

  /** Queues the signals of every object until `create` has told the path. */
  *#receiveFromNewObject(create: () => string | PromiseLike<string>, options: ReceiveOptions): Flow<unknown> {
    const { client } = this.#scope;
    const everywhere = { ...options, path: undefined, pathNamespace: options.pathNamespace ?? '/' };
    const queue = yield* openQueue(client, (sink) => this.#route(sink, everywhere), options, FILTER_KEYS);
    try {
      queue.narrow(checkPath(yield* client.driver.callProgram(create)));
    } catch (error) {
      queue.close();
      throw error;
    }
    return client.driver.subscription(queue);
  }

  *#route(sink: Sink<unknown>, filter: SignalFilter): Flow {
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
    const bodyOf = ({ name, body }: SignalModel) => convertingFields(body, `${model.name}.${name}`, client.link);
    const body = signal && bodyOf(signal);
    const decode = (frame: Frame): unknown => {
      if (body !== undefined) return withHeader(readConverted(frame, body), frame);
      const first = model.signals.get(frame.header.member!)!;
      const found = (first.overloads && receivedOverload(first.overloads, frame)) ?? first;
      return withHeader({ signal: found.key, args: readConverted(frame, bodyOf(found)) }, frame);
    };
    // What a rule cannot say: that the signal is a declared one, that the root path is no prefix, and which overload it
    // is. A signal that fits no overload is let in, so that it is reported.
    const admits = (frame: Frame): boolean =>
      model.signals.has(frame.header.member!) &&
      paths.every(([index, value]) => frame.textArgument(Number(index), true) === value) &&
      (signal?.overloads === undefined || (receivedOverload(signal.overloads, frame) ?? signal) === signal);
    const needsFilter = signal === undefined || signal.overloads !== undefined || paths.length > 0;
    yield* routeInto(
      sink,
      client.router,
      { rule, busRule: 'adaptive', filter: needsFilter ? admits : undefined },
      decode,
    );
  }
}

/** The handles of an interface's signals, by their keys. */
export function signalHandles(scope: SignalScope): object {
  const handles: Record<string, RemoteSignal> = { $all: new RemoteSignal(scope, undefined) };
  for (const signal of scope.model.signals.values()) handles[signal.key] = new RemoteSignal(scope, signal);
  return handles;
}
