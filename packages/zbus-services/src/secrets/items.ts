import { DBusError } from '@x/zbus';
import { type Attributes, isExact, isFalseMatch, isKeePassPath, type Reported, searchTerms } from './attributes.js';
import { dismissal, isDeleted, isDismissal, isLocked, withCallerFrames } from './failures.js';
import { type Access, NO_TIMEOUT, prompted, unlock } from './prompts.js';
import { Collection, Item, Service } from './secret-service.js';

/** An item that a search found. */
export interface Match extends Reported {
  readonly label: string;
  readonly locked: boolean;
  /** Whether it has no attributes of its own beyond the wanted ones. */
  readonly exact: boolean;
  readonly modified: bigint;
}

/**
 * Runs an operation, and runs it again if another program deletes one of its items meanwhile. An item that stays locked,
 * as when the user allows only some of those that a prompt lists, rejects with `DISMISSED`.
 */
export async function withItems<T>(operation: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await operation();
    } catch (error) {
      if (isLocked(error)) throw dismissal();
      if (!isDeleted(error) || attempt === 50) throw withCallerFrames(error);
    }
  }
}

/** The path of the keyring's collection, if it exists. */
export function ownCollection({ connection, alias, waiting }: Access): Promise<string | undefined> {
  return connection.proxy(Service).readAlias({ name: alias }, waiting);
}

/** Whether a collection hides from searches. A locked KeePassXC database does, and does not even tell its age. */
async function isSealed({ connection, waiting }: Access, path: string): Promise<boolean> {
  try {
    await connection.proxy(Collection, { path }).$properties.modified.get(waiting);
    return false;
  } catch (error) {
    if (error instanceof DBusError) return isLocked(error);
    throw error;
  }
}

/** Searches all collections. If the keyring's own hides from the search, the user is asked to unlock it. */
export async function search(access: Access, wanted: Attributes): Promise<{ unlocked: string[]; locked: string[] }> {
  const attributes = searchTerms(wanted);
  const service = access.connection.proxy(Service);
  const found = await service.searchItems({ attributes }, access.waiting);
  const paths = [...found.unlocked, ...found.locked];
  const own = paths.every(isKeePassPath) ? await ownCollection(access) : undefined;
  if (own === undefined || !(await isSealed(access, own))) return found;
  // With no database open, KeePassXC has shown its own dialog during the search, so the user has refused already.
  const collections = await service.$properties.collections.get(access.waiting);
  if ((await Promise.all(collections.map((path) => isSealed(access, path)))).every(Boolean)) throw dismissal();
  try {
    await unlock(access, [own]);
  } catch (error) {
    // A user who keeps that database locked gets what the open ones have.
    if (isDismissal(error) && paths.length > 0) return found;
    throw error;
  }
  return service.searchItems({ attributes }, access.waiting);
}

// Times count whole seconds. Within one, GNOME Keyring and KWallet number their items in the order of their making, and
// KeePassXC lists them in that order.
const serialOf = ({ path }: Match): number => Number(/\/(\d{1,15})$/.exec(path)?.[1] ?? 0);

/** Reads the items that a search for `wanted` found, and gives them from the newest to the oldest. */
export async function readMatches(access: Access, paths: readonly string[], wanted: Attributes): Promise<Match[]> {
  const matches: Match[] = [];
  for (const path of paths) {
    const properties = await access.connection.proxy(Item, { path }).$getAll(access.waiting);
    const { attributes = {}, label = '', locked = false, modified = 0n } = properties;
    if (isFalseMatch({ path, attributes }, wanted)) continue;
    matches.push({ path, attributes, label, locked, exact: isExact({ path, attributes }, wanted), modified });
  }
  return matches.reverse().sort((a, b) => Number(b.modified - a.modified) || serialOf(b) - serialOf(a));
}

/** Unlocks and reads every item that has these attributes. */
export async function findAll(access: Access, attributes: Attributes): Promise<Match[]> {
  const { unlocked, locked } = await search(access, attributes);
  await unlock(access, locked);
  return readMatches(access, [...unlocked, ...locked], attributes);
}

/** Deletes an item, which may prompt. Gives false if another program was faster. */
export async function deleteItem(access: Access, path: string): Promise<boolean> {
  try {
    await prompted(access, async () => ({ prompt: await access.connection.proxy(Item, { path }).delete(NO_TIMEOUT) }));
    return true;
  } catch (error) {
    if (isDeleted(error)) return false;
    throw error;
  }
}
