import { type Connection, DBus, DBusError } from '@x/zbus';
import { cleanUp, creating } from '../completion.js';
import { withCallerFrames } from './failures.js';
import type { Access } from './prompts.js';

/** For each connection and alias, the end of the last change that was asked for. */
const lastChanges = /* @__PURE__ */ new WeakMap<Connection, Map<string, Promise<void>>>();

/** Runs a change after those that the connection has begun in the same collection, so that the last one wins. */
export function inTurn<T>({ connection, alias, waiting }: Access, change: () => Promise<T>): Promise<T> {
  const ends = lastChanges.get(connection) ?? new Map<string, Promise<void>>();
  const turn = ends.get(alias) ?? Promise.resolve();
  const result = creating(
    () => turn,
    waiting.signal,
    () => undefined,
  ).then(change);
  // An abort may end this change before its turn has come.
  ends.set(
    alias,
    cleanUp(result).then(() => turn),
  );
  lastChanges.set(connection, ends);
  return result.catch((error: unknown) => {
    throw withCallerFrames(error);
  });
}

const IN_QUEUE = 2;
/** The longest wait for another program, which may have been stopped. */
const PATIENCE_MS = 10_000;

/**
 * Runs a change while no other connection runs one, by owning a bus name meanwhile. KeePassXC 2.7 crashes if two programs
 * delete the same item at once. Where the name cannot be had, as in a Flatpak, the change runs without it.
 */
export async function alone<T>({ connection, alias, waiting }: Access, change: () => Promise<T>): Promise<T> {
  if (!connection.isBus) return change();
  // A connection leaves names under `zbus.Lock` out of `namesAcquired` and `namesLost`.
  const name = `zbus.Lock.Keyring_${alias.replace(/\W/g, '_').slice(0, 100)}`;
  const bus = connection.proxy(DBus);
  try {
    const reply = await bus.requestName({ name, flags: 0 }, waiting).catch((error: unknown) => {
      if (!(error instanceof DBusError)) throw error;
    });
    if (reply === IN_QUEUE) {
      const { signal } = waiting;
      await using owners = await connection.proxy(DBus, { destination: name }).$ownerChanges({ initial: true, signal });
      const timer = setTimeout(() => void owners.close(), PATIENCE_MS);
      try {
        for await (const owner of owners) if (owner === connection.uniqueName || owner === undefined) break;
      } finally {
        clearTimeout(timer);
      }
    }
    return await change();
  } finally {
    await cleanUp(bus.releaseName({ name }));
  }
}
