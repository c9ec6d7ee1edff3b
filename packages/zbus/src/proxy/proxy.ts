import { busName } from '@x/zbus-names';
import { assertObjectPath } from '@x/zvariant';
import { type Client, listen, subscribe } from '../driver/client.js';
import { checkKeys, checkName, invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import type { Flow } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { MethodModel, PropertyModel } from '../interface/model.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import { convertingFields, readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import { withTemplate } from '../message/write-message.js';
import type { Sink } from '../subscription/source.js';
import type { CallbackOptions, SubscribeOptions } from '../subscription/subscription.js';
import { memberLines } from './describe.js';
import type { InitialOption, PropertyStreamOptions, ProxyOptions } from './handles.js';
import { PropertyCache } from './property-cache.js';
import { PropertyStream } from './property-stream.js';
import { getAllProperties, getProperty, type Remote, setProperty, targetOf } from './remote.js';
import { signalHandles } from './signals.js';

/** What a proxy and its property handles share. Nothing inside the connection refers to it. */
interface ProxyState {
  readonly remote: Remote;
  isCaching: boolean;
  cache: PropertyCache | undefined;
}

/** Closes the cache of a proxy that was dropped without `$close`, which its route would keep alive for ever. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<PropertyCache>((cache) => cache.end());

/** The cache of a proxy that has one. It is made at first use, and again if it could not subscribe. */
function openCache(state: ProxyState): PropertyCache | undefined {
  if (state.isCaching && state.cache?.scope.closed !== false) {
    const cache = new PropertyCache(state.remote);
    state.cache = cache;
    forgotten.register(state, cache, cache);
    cache.scope.defer(() => forgotten.unregister(cache));
  }
  return state.cache;
}

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

const PROPERTY_STREAM_KEYS = ['initial', 'allowAbsent', 'includeGone'];

/** Makes a proxy. Its static type is put on by the connection. */
export function createProxy(client: Client, definition: InterfaceDefinition, options: ProxyOptions = {}): unknown {
  const model = modelOf(definition);
  checkKeys('a proxy', options, ['destination', 'path', 'cacheProperties']);
  const { destination = model.defaultService, path = model.defaultPath } = options;
  if (destination !== undefined) checkName(busName, destination);
  else if (client.isBus) throw invalidArgument(`${model.name} has no defaultService, so its proxy needs a destination`);
  if (path === undefined) throw invalidArgument(`${model.name} has no defaultPath, so its proxy needs a path`);
  // A reserved path fails only when it is called, as a peer may be the one who named it.
  const remote = { client, destination, path: checkName(assertObjectPath, path), interfaceName: model.name, model };
  return new RemoteObject({ remote, isCaching: options.cacheProperties === true, cache: undefined });
}

class RemoteObject {
  readonly $destination: string | undefined;
  readonly $path: string;
  readonly #state: ProxyState;
  #properties: object | undefined;
  #signals: object | undefined;

  constructor(state: ProxyState) {
    const { remote, isCaching } = state;
    this.$destination = remote.destination;
    this.$path = remote.path;
    this.#state = state;
    for (const method of remote.model.methods.values())
      (this as Record<string, unknown>)[method.key] = caller(remote, method, isCaching);
  }

  get $properties(): object {
    const properties = this.#state.remote.model.properties.values();
    this.#properties ??= Object.fromEntries(
      [...properties].map((each) => [each.key, new RemoteProperty(this.#state, each)]),
    );
    return this.#properties;
  }

  get $signals(): object {
    this.#signals ??= signalHandles(this.#state.remote);
    return this.#signals;
  }

  $getAll(options?: CallOptions): unknown {
    const { remote } = this.#state;
    return remote.client.driver.run(getAllProperties(remote, options));
  }

  $ownerChanges(options?: InitialOption & SubscribeOptions): unknown {
    const { remote } = this.#state;
    return subscribe(remote.client, (sink) => followOwner(remote, sink, options?.initial), options, ['initial']);
  }

  $onOwnerChange(listener: (owner: unknown) => unknown, options?: InitialOption & CallbackOptions): unknown {
    const { remote } = this.#state;
    return listen(remote.client, (sink) => followOwner(remote, sink, options?.initial), listener, options, ['initial']);
  }

  $close(): void {
    const { cache } = this.#state;
    Object.assign(this.#state, { isCaching: false, cache: undefined });
    cache?.end();
  }

  [Symbol.dispose](): void {
    this.$close();
  }

  [INSPECT](depth: number | null): string {
    const { model, destination, path } = this.#state.remote;
    const title = `Proxy of ${model.name} at ${destination === undefined ? path : `${destination} ${path}`}`;
    const lines = depth !== null && depth < 0 ? [] : memberLines(model);
    return lines.length === 0 ? `[${title}]` : `${title} {\n  ${lines.join('\n  ')}\n}`;
  }
}

/** One entry of `$properties`. Access is checked by the types and by the service, which knows best. */
class RemoteProperty {
  readonly #state: ProxyState;
  readonly #property: PropertyModel;

  constructor(state: ProxyState, property: PropertyModel) {
    this.#state = state;
    this.#property = property;
  }

  get cached(): unknown {
    return this.#property.cache ? this.#state.cache?.cached(this.#property) : undefined;
  }

  get(options?: CallOptions): unknown {
    const { remote } = this.#state;
    const { driver } = remote.client;
    const cache = this.#property.cache ? openCache(this.#state) : undefined;
    if (cache === undefined) return driver.run(getProperty(remote, this.#property, options));
    return driver.runFresh(cache.get(this.#property, options));
  }

  set(value: unknown, options?: CallOptions): unknown {
    const { remote, cache } = this.#state;
    const property = this.#property;
    return remote.client.driver.run(
      cache?.set(property, value, options) ?? setProperty(remote, property, value, options),
    );
  }

  changes(options?: PropertyStreamOptions & SubscribeOptions): unknown {
    return subscribe(this.#state.remote.client, (sink) => this.#follow(sink, options), options, PROPERTY_STREAM_KEYS);
  }

  onChange(listener: (value: unknown) => unknown, options?: PropertyStreamOptions & CallbackOptions): unknown {
    const { client } = this.#state.remote;
    return listen(client, (sink) => this.#follow(sink, options), listener, options, PROPERTY_STREAM_KEYS);
  }

  #follow(sink: Sink<unknown>, options: PropertyStreamOptions = {}): Flow {
    openCache(this.#state)?.preload();
    return new PropertyStream(this.#state.remote, this.#property, sink, options).start();
  }
}

function* followOwner({ client, destination }: Remote, sink: Sink<unknown>, initial: boolean | undefined): Flow {
  if (!client.isBus) throw unsupported('names have owners only on a bus');
  let known = false;
  const ownerChanged = (owner: string | undefined): unknown => known && sink.put(owner, 0);
  yield* client.router.follow(destination, { ownerChanged, end: (error) => sink.end(error) }, sink.scope);
  known = true;
  if (initial === true) sink.put(client.router.ownerOf(destination!), 0);
}

function resultOf(
  remote: Remote,
  { name, output, object }: MethodModel,
  cacheProperties: boolean,
): (reply: Frame) => unknown {
  const body = convertingFields(output.body, `the reply to ${remote.model.name}.${name}`, remote.client.link);
  if (object === undefined) return (reply) => readConverted(reply, body);
  const [own, target] = [remote.model.defaultService, object.defaultService];
  // Unless the two definitions name different services, the result stays with the instance that was called.
  const destination = own !== undefined && target !== undefined && target !== own ? target : remote.destination;
  const proxyAt = (path: string): unknown => createProxy(remote.client, object, { destination, path, cacheProperties });
  return (reply) => {
    const paths = readConverted(reply, body) as string | string[];
    return typeof paths === 'string' ? proxyAt(paths) : paths.map(proxyAt);
  };
}

function caller(remote: Remote, method: MethodModel, cached: boolean): (first?: unknown, second?: unknown) => unknown {
  const { driver, link } = remote.client;
  const takesArguments = method.input.args.length > 0;
  let target: CallTarget | undefined;
  return (first, second) =>
    driver.call((resolve, reject) => {
      if (target === undefined) {
        target = targetOf(remote, remote.model, method, resultOf(remote, method, cached));
        withTemplate(target.envelope, target.input.signature);
      }
      const options = takesArguments ? second : (second ?? first);
      link.calls.call(target, first, options as CallOptions | undefined, resolve, reject);
    });
}
