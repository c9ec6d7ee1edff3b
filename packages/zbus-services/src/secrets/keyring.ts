import { brandClass } from '@x/sval/format';
import { type Connection, ZbusError } from '@x/zbus';
import { ServiceError } from '../error.js';
import { type AbortOptions, checkOptions, signalOf } from '../options.js';
import { type Attributes, checkAttributes, ownAttributes } from './attributes.js';
import { deleteItem, findAll, type Match, ownCollection, readMatches, search, withItems } from './items.js';
import { type Access, NO_TIMEOUT, unlock } from './prompts.js';
import { Item } from './secret-service.js';
import { generateKeyPair, openSession, type SessionTerms } from './session.js';
import { encodeSecret, store } from './store.js';
import { alone, inTurn } from './turns.js';

/** What to store. */
export interface KeyringItem {
  /** Its name in the user's password manager. */
  readonly label: string;
  /** What it is found by. There must be at least one. */
  readonly attributes: Attributes;
  /** The secret. */
  readonly secret: string | Uint8Array;
}

/** An item that `list` found. */
export interface ListedItem {
  /** Its name in the user's password manager. */
  readonly label: string;
  /** Its attributes, without those that the keyring added. `lookup` finds its secret by them. */
  readonly attributes: Attributes;
}

/** How a keyring is opened. */
export interface KeyringOptions extends AbortOptions {
  /** The alias of the collection that `store` writes to: `'default'`, or `'session'` for one that ends with the login. */
  readonly collection?: string | undefined;
  /** The window that prompts belong to, in the platform's own form. There is none by default. */
  readonly windowId?: string | undefined;
  /**
   * Accepts a keyring that cannot encrypt. Its secrets then cross the bus as they are, where a program that monitors the
   * bus can read them. A keyring that can encrypt still does.
   */
  readonly allowPlain?: boolean | undefined;
}

/** The item that `lookup` reads, unlocked: one that has no further attributes, then one in the keyring's collection, then the newest. */
async function findBest(access: Access, attributes: Attributes): Promise<Match | undefined> {
  const { unlocked, locked } = await search(access, attributes);
  const own = unlocked.length + locked.length > 1 ? await ownCollection(access) : undefined;
  const isOwn = (path: string): boolean => own !== undefined && path.startsWith(`${own}/`);
  const rank = ({ exact, path }: Match): number => (exact ? 2 : 0) + (isOwn(path) ? 1 : 0);
  const bestOf = async (paths: readonly string[]) =>
    (await readMatches(access, paths, attributes)).sort((a, b) => rank(b) - rank(a))[0];

  const best = await bestOf(unlocked);
  // A locked item may hide its attributes, so the user is spared its prompt only if it could not rank higher.
  const rivals = best?.exact ? locked.filter(isOwn) : locked;
  if (rivals.length === 0) return best;
  await unlock(access, rivals);
  return bestOf([...unlocked, ...rivals]);
}

/**
 * Passwords in the desktop's keyring: GNOME Keyring, KWallet, KeePassXC or any other Secret Service. What is locked gets
 * unlocked, which may prompt the user; a dismissed prompt rejects with `DISMISSED`. An abort takes a prompt down, except
 * a dialog that already asks for the keyring's password: that is left for the user to close. An operation waits for
 * the user without a time limit.
 *
 * Secrets cross the bus encrypted, and never appear in errors. Each operation opens its own session and closes it, so a
 * keyring has nothing to close, and outlives a restart of the service.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { Keyring } from '@x/zbus-services/secrets';
 *
 * await using connection = await Connection.session();
 * const keyring = await Keyring.open(connection);
 * await keyring.store({ label: 'Mail', attributes: { app: 'mail' }, secret: 'correct horse' });
 * console.log(await keyring.lookup({ app: 'mail' }));
 * await keyring.clear({ app: 'mail' });
 * ```
 */
export class Keyring {
  readonly #place: Omit<Access, 'waiting'>;
  readonly #terms: SessionTerms;

  private constructor(connection: Connection, { collection = 'default', windowId = '', allowPlain }: KeyringOptions) {
    this.#place = { connection, alias: collection, windowId };
    this.#terms = { pair: generateKeyPair(), allowPlain: allowPlain === true };
  }

  /**
   * Gives a keyring, once it has seen that a Secret Service answers. It does not prompt. A service that cannot encrypt
   * rejects with `NO_ENCRYPTION`, unless `allowPlain` is set.
   */
  static async open(connection: Connection, options: KeyringOptions = {}): Promise<Keyring> {
    checkOptions('a keyring', options, ['collection', 'windowId', 'allowPlain', 'signal']);
    const keyring = new Keyring(connection, options);
    await using _session = await openSession(connection, keyring.#terms, options.signal);
    return keyring;
  }

  /**
   * Stores a secret, in place of the item that has exactly these attributes. If there are several such items, one remains.
   * An item with further attributes is left alone. A missing collection is created.
   */
  async store(item: KeyringItem, options: AbortOptions = {}): Promise<void> {
    const { label, attributes, secret } = checkOptions('an item', item, ['label', 'attributes', 'secret']);
    const access = this.#access(attributes, options);
    if (typeof label !== 'string') throw new ZbusError('INVALID_ARGUMENT', 'the label must be a string');
    await store(access, this.#terms, { label, attributes: { ...attributes }, ...encodeSecret(secret) });
  }

  /**
   * The secret of an item in any collection that has these attributes. Of several, it prefers one that has no others,
   * then one in this keyring's collection, and then the newest. A secret that is not UTF-8 rejects with `BAD_SECRET`.
   */
  async lookup(attributes: Attributes, options: AbortOptions = {}): Promise<string | undefined> {
    const bytes = await this.lookupBytes(attributes, options);
    try {
      return bytes && new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
    } catch {
      throw new ServiceError('BAD_SECRET', 'the secret is not UTF-8 text. Read it with lookupBytes.');
    }
  }

  /** As `lookup`, for a secret of any bytes. */
  async lookupBytes(attributes: Attributes, options: AbortOptions = {}): Promise<Uint8Array | undefined> {
    const access = this.#access(attributes, options);
    const { connection, waiting } = access;
    return withItems(async () => {
      const best = await findBest(access, attributes);
      if (best === undefined) return undefined;
      await using session = await openSession(connection, this.#terms, waiting.signal);
      const item = connection.proxy(Item, { path: best.path });
      return session.unpack(await item.getSecret({ session: session.path }, waiting));
    });
  }

  /** Every item that has these attributes, whatever others it has, in all collections, newest first. It reads no secret. */
  async list(attributes: Attributes, options: AbortOptions = {}): Promise<ListedItem[]> {
    const access = this.#access(attributes, options);
    const matches = await withItems(() => findAll(access, attributes));
    return matches.map((match) => ({ label: match.label, attributes: ownAttributes(match, attributes) }));
  }

  /** Deletes every item that has these attributes, whatever others it has, in all collections. Gives their number. */
  async clear(attributes: Attributes, options: AbortOptions = {}): Promise<number> {
    const access = this.#access(attributes, options);
    return inTurn(access, async () => {
      const matches = await withItems(() => findAll(access, attributes));
      return alone(access, async () => {
        let count = 0;
        for (const { path } of matches) if (await deleteItem(access, path)) count++;
        return count;
      });
    });
  }

  /** Checks the arguments that every operation has. */
  #access(attributes: Attributes, options: AbortOptions): Access {
    const signal = signalOf(options);
    checkAttributes(attributes);
    return { ...this.#place, waiting: { ...NO_TIMEOUT, signal } };
  }

  static {
    brandClass(Keyring, Symbol.for('@x/zbus-services.Keyring'));
  }
}
