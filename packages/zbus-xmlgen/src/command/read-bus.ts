import { Connection, DBusError } from '@x/zbus';
import { introspect, introspectTree, type WarningOptions, XmlError, type XmlLimits } from '@x/zbus-xml';
import type { Catalogue } from '../catalogue.js';
import type { BusSource } from './arguments.js';

function connect({ bus, timeoutMs }: BusSource): Promise<Connection> {
  const options = timeoutMs === undefined ? {} : { timeoutMs, handshakeTimeoutMs: timeoutMs };
  return typeof bus === 'string' ? Connection[bus](options) : Connection.connect(bus.address, options);
}

/** Adds an object of a running service to the catalogue, with those below it if asked. Tells whether it has children. */
export async function readBus(
  source: BusSource,
  catalogue: Catalogue,
  options: XmlLimits & WarningOptions,
): Promise<{ unvisitedChildren: boolean }> {
  const { service: destination, path, recursive, maxObjects } = source;
  const connection = await connect(source);
  try {
    if (recursive) {
      for await (const object of introspectTree(connection, { ...options, destination, path, maxObjects }))
        catalogue.add(object.node, object.path);
      return { unvisitedChildren: false };
    }
    const node = await introspect(connection, { ...options, destination, path });
    catalogue.add({ ...node, nodes: [] }, path);
    return { unvisitedChildren: node.nodes.length > 0 };
  } catch (cause) {
    if (cause instanceof XmlError) throw cause;
    const reason = `${(cause as Error).message}${cause instanceof DBusError ? ` (${cause.errorName})` : ''}`;
    throw new Error(`cannot introspect ${destination} ${path}: ${reason}`, { cause });
  } finally {
    await connection.close();
  }
}
