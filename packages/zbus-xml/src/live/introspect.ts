import {
  type Connection,
  type InterfaceDefinition,
  type InterfaceProxy,
  Introspectable,
  type WaitOptions,
} from '@x/zbus';
import { toDefinition } from '../definition/to-definition.js';
import { XmlError } from '../error.js';
import type { NodeInfo } from '../model.js';
import { type ParseOptions, type WarningOptions, warnerOf, type XmlLimits } from '../options.js';
import { parseIntrospection } from '../parse.js';

/** Which object to introspect, and how. The timeout holds for each call. */
export interface IntrospectOptions
  extends WaitOptions,
    XmlLimits,
    WarningOptions,
    Pick<ParseOptions, 'maxDecodedBytes'> {
  /** The service. A peer-to-peer connection needs none. */
  readonly destination?: string | undefined;
  /** The object. */
  readonly path: string;
}

/** Which interface of which object a proxy is for. */
export interface IntrospectProxyOptions extends IntrospectOptions {
  /** The name of the interface. */
  readonly interface: string;
  /** Gives the proxy a property cache, as the same option of `Connection.proxy` does. */
  readonly cacheProperties?: boolean;
}

function nameOf({ destination, path }: IntrospectOptions): string {
  return destination === undefined ? path : `${destination} ${path}`;
}

/** Asks an object to describe itself. It rejects as the call does, or with an `XmlError` that names the object. */
export async function introspect(connection: Connection, options: IntrospectOptions): Promise<NodeInfo> {
  const { destination, path, timeoutMs, signal } = options;
  const xml = await connection.proxy(Introspectable, { destination, path }).introspect({ timeoutMs, signal });
  return parseIntrospection(xml, { ...options, fileName: nameOf(options) });
}

/**
 * Introspects an object and gives a proxy for one of its interfaces, with no declaration. Values are checked when they
 * are sent, and not by the compiler. It rejects with `NOT_FOUND` if the object does not have the interface.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { introspectProxy } from '@x/zbus-xml';
 *
 * const connection = await Connection.session();
 * const bus = await introspectProxy(connection, {
 *   destination: 'org.freedesktop.DBus',
 *   path: '/org/freedesktop/DBus',
 *   interface: 'org.freedesktop.DBus',
 * });
 * console.log(bus); // Lists the methods with their arguments.
 * console.log(await bus.listNames?.());
 * await connection.close();
 * ```
 */
export async function introspectProxy(
  connection: Connection,
  options: IntrospectProxyOptions,
): Promise<InterfaceProxy<InterfaceDefinition>> {
  const { destination, path, interface: interfaceName, cacheProperties } = options;
  const warn = warnerOf(options);
  const onWarning = (warning: XmlError): void => {
    if (warning.interfaceName === interfaceName) warn(warning);
  };
  const { interfaces } = await introspect(connection, { ...options, onWarning });
  const info = interfaces.find(({ name }) => name === interfaceName);
  if (info === undefined) {
    const reason = `there is no interface ${interfaceName}. It has ${interfaces.map(({ name }) => name).join(', ') || 'none'}.`;
    throw new XmlError('NOT_FOUND', reason, { fileName: nameOf(options), interfaceName });
  }
  return connection.proxy(toDefinition(info, { onWarning }), { destination, path, cacheProperties });
}
