import { type Connection, DBusError, StandardError } from '@x/zbus';
import { isObjectPath } from '@x/zvariant';
import { excerpt, XmlError } from '../error.js';
import type { NodeInfo } from '../model.js';
import { checkLimit, warnerOf } from '../options.js';
import { type IntrospectOptions, introspect } from './introspect.js';

/** Where a walk starts, and how far it may go. The limits on XML hold for each object. */
export interface IntrospectTreeOptions extends IntrospectOptions {
  /** How many objects there may be, the first included. 10,000 by default; past it the walk fails with `LIMIT`. */
  readonly maxObjects?: number | undefined;
}

/** One object of a walk. */
export interface IntrospectedObject {
  /** Its whole path. */
  readonly path: string;
  /** What it says of itself. */
  readonly node: NodeInfo;
}

/** D-Bus sets no limit, so without one a service could fill the memory with paths that are yet to be visited. */
const LONGEST_PATH = 4096;

/** The path of a child, if its name is valid. Some services give the whole path where the specification wants a part. */
function childPath(parent: string, name: string): string | undefined {
  const prefix = parent === '/' ? parent : `${parent}/`;
  const path = name.startsWith('/') ? name : prefix + name;
  const isBelow = path.length > prefix.length && path.startsWith(prefix);
  // A slice of a string keeps the whole string alive, here a document, so the path is copied.
  return isBelow && path.length <= LONGEST_PATH && isObjectPath(path) ? structuredClone(path) : undefined;
}

/** What went wrong, if that is one object's own fault: not a limit, and no sign that the service has gone. */
function ownFault(error: unknown): string | undefined {
  if (error instanceof XmlError)
    return ['MALFORMED', 'NOT_INTROSPECTION'].includes(error.code) ? `line ${error.line}: ${error.reason}` : undefined;
  const gone: string[] = [StandardError.ServiceUnknown, StandardError.NameHasNoOwner, StandardError.NoReply];
  if (!(error instanceof DBusError) || gone.includes(error.errorName)) return undefined;
  return `${error.errorName}: ${excerpt(error.message)}`;
}

/**
 * Introspects an object and all below it, one at a time and parents first. A child that answers with malformed XML or
 * an error, as when it has just gone or access is denied, is left out with a warning. Any other failure ends the walk.
 * A path of more than 4,096 characters is passed over with a warning too.
 */
export async function* introspectTree(
  connection: Connection,
  options: IntrospectTreeOptions,
): AsyncGenerator<IntrospectedObject, void, undefined> {
  const maxObjects = checkLimit('maxObjects', options.maxObjects ?? 10_000);
  const warn = warnerOf(options);
  const seen = new Set([options.path]);
  const waiting = [options.path];
  for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
    let node: NodeInfo;
    try {
      node = await introspect(connection, { ...options, path });
    } catch (cause) {
      const fault = ownFault(cause);
      if (path === options.path || fault === undefined) throw cause;
      warn(new XmlError('UNREACHABLE', `left out ${path}: ${fault}`, { cause }));
      continue;
    }
    yield { path, node };
    for (const { name = '' } of node.nodes.toReversed()) {
      const child = childPath(path, name);
      if (child === undefined) {
        warn(
          new XmlError('INVALID_ELEMENT', `left out the child "${excerpt(name)}" of ${path}: it is no path below it`),
        );
      } else if (!seen.has(child)) {
        if (seen.add(child).size > maxObjects)
          throw new XmlError(
            'LIMIT',
            `there are more than ${maxObjects} objects from ${options.path} down (maxObjects)`,
          );
        waiting.push(child);
      }
    }
  }
}
