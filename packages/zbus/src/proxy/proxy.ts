import { busName } from '@x/zbus-names';
import { assertObjectPath, type Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { type Client, subscribe } from '../driver/client.js';
import { checkKeys, checkName } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { InterfaceModel, MethodModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import type { BodyReader } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Frame } from '../message/frame.js';
import { withTemplate } from '../message/write-message.js';
import type { SubscribeOptions } from '../subscription/subscription.js';
import type { InitialOption, ProxyOptions } from './handles.js';
import { ownerChanges } from './owner-changes.js';
import { type PropertyAccess, propertyAccess, RemoteProperty } from './property-handle.js';
import { fetchAll, type Remote, targetOf } from './remote.js';
import { signalHandles } from './signals.js';

/** Makes a proxy. Its static type is put on by the connection. */
export function createProxy(client: Client, definition: InterfaceDefinition, options: ProxyOptions = {}): unknown {
  const model = modelOf(definition);
  checkKeys('a proxy', options, ['destination', 'path', 'cacheProperties']);
  const { destination = model.defaultService, path = model.defaultPath } = options;
  if (destination !== undefined) checkName(busName, destination);
  else if (client.isBus)
    throw new ZbusError('INVALID_ARGUMENT', `${model.name} has no defaultService, so its proxy needs a destination`);
  if (path === undefined)
    throw new ZbusError('INVALID_ARGUMENT', `${model.name} has no defaultPath, so its proxy needs a path`);
  // A reserved path fails only when it is called, as a peer may be the one who named it.
  return new RemoteObject(
    { client, destination, path: checkName(assertObjectPath, path), model },
    options.cacheProperties === true,
  );
}

class RemoteObject {
  readonly $destination: string | undefined;
  readonly $path: string;
  readonly #access: PropertyAccess;
  #properties: object | undefined;
  #signals: object | undefined;

  constructor(remote: Remote, cached: boolean) {
    this.$destination = remote.destination;
    this.$path = remote.path;
    this.#access = propertyAccess(remote, cached);
    for (const method of remote.model.methods.values())
      (this as Record<string, unknown>)[method.key] = caller(remote, method, cached);
  }

  get $properties(): object {
    const access = this.#access;
    this.#properties ??= Object.fromEntries(
      [...access.remote.model.properties.values()].map((property) => [
        property.key,
        new RemoteProperty(access, property),
      ]),
    );
    return this.#properties;
  }

  get $signals(): object {
    this.#signals ??= signalHandles(this.#access.remote);
    return this.#signals;
  }

  $getAll(options?: CallOptions): unknown {
    const { remote } = this.#access;
    return remote.client.driver.run(fetchAll(remote, options, (reply) => reply.read(allProperties(remote.model))));
  }

  $ownerChanges(options?: InitialOption & SubscribeOptions): unknown {
    const { remote } = this.#access;
    return subscribe(remote.client, () => ownerChanges(remote, options?.initial === true), options);
  }

  $close(): void {
    this.#access.cache?.close();
  }

  [Symbol.dispose](): void {
    this.$close();
  }
}

/** Reads the reply of GetAll as the declared properties, by their keys. */
function allProperties(model: InterfaceModel): BodyReader {
  return {
    signature: 'a{sv}',
    read(reader) {
      const values: Record<string, unknown> = {};
      for (const [name, variant] of Object.entries(codecOf('a{sv}').read(reader) as Record<string, Variant>)) {
        const property = model.properties.get(name);
        if (property !== undefined) values[property.key] = propertyValue(model, property, variant);
        else if (reader.takenFds.length > 0) discardValue(codecOf('v'), variant);
      }
      return values;
    },
  };
}

function resultOf(
  { client, destination }: Remote,
  { output: { body }, object }: MethodModel,
  cacheProperties: boolean,
): (reply: Frame) => unknown {
  if (object === undefined) return (reply) => reply.read(body);
  const proxyAt = (path: string): unknown => createProxy(client, object, { destination, path, cacheProperties });
  return (reply) => {
    const paths = reply.read(body) as string | string[];
    return typeof paths === 'string' ? proxyAt(paths) : paths.map(proxyAt);
  };
}

function caller(remote: Remote, method: MethodModel, cached: boolean): (first?: unknown, second?: unknown) => unknown {
  const { driver, link } = remote.client;
  const takesArguments = method.input.args.length > 0;
  let target: CallTarget | undefined;
  return (first, second) =>
    driver.run((resolve, reject) => {
      if (target === undefined) {
        target = targetOf(remote, remote.model, method, resultOf(remote, method, cached));
        withTemplate(target.envelope, target.input.signature);
      }
      link.calls.call(
        target,
        first,
        (takesArguments ? second : (second ?? first)) as CallOptions | undefined,
        resolve,
        reject,
      );
    });
}
