import type { DiffieHellman } from 'node:crypto';
import { brandClass } from '@x/sval/format';
import { type Connection, type InterfaceProxy, type Variant, ZbusError } from '@x/zbus';
import { CLEAN_UP, cleanUp, complete, creating } from '../completion.js';
import { ServiceError } from '../error.js';
import { type AbortOptions, checkOptions, signalOf } from '../options.js';
import { generateKeyPair, openSession } from './encrypted-session.js';
import { Collection, Item, Prompt, Service } from './secret-service.js';

/** What an item is found by. Attributes are not encrypted, on the bus or on disk. */
export type Attributes = Readonly<Record<string, string>>;

/** What to store. */
export interface KeyringItem {
  /** Its name in the user's password manager. */
  readonly label: string;
  /** What it is found by. There must be at least one. */
  readonly attributes: Attributes;
  /** The secret. */
  readonly secret: string | Uint8Array;
}

/** How a keyring is opened. */
export interface KeyringOptions extends AbortOptions {
  /** The alias of the collection that `store` writes to: `'default'`, or `'session'` for one that ends with the login. */
  readonly collection?: string | undefined;
  /** The window that prompts belong to, in the platform's own form. There is none by default. */
  readonly windowId?: string | undefined;
}

type Signal = AbortSignal | undefined;

// These checks never print the value, as it may be a secret that was put in the wrong place.
function checkAttributes(attributes: Attributes): void {
  const values = typeof attributes === 'object' && attributes !== null ? Object.values(attributes) : [];
  if (values.length === 0)
    throw new ZbusError(
      'INVALID_ARGUMENT',
      "attributes must be an object such as { app: 'mail' }. None would match every item.",
    );
  if (Array.isArray(attributes) || values.some((value) => typeof value !== 'string'))
    throw new ZbusError('INVALID_ARGUMENT', 'attributes must be an object whose values are strings');
}

function bytesOf(secret: string | Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(secret)) return secret;
  if (typeof secret !== 'string') throw new ZbusError('INVALID_ARGUMENT', 'a secret must be a string or a Uint8Array');
  if (/\p{Surrogate}/u.test(secret))
    throw new ZbusError(
      'INVALID_ARGUMENT',
      'the secret has a lone surrogate, which UTF-8 cannot hold. Store it as bytes.',
    );
  return new TextEncoder().encode(secret);
}

const isIn = (collection: string | undefined, item: string): boolean =>
  collection !== undefined && item.startsWith(`${collection}/`);

const dismissal = (): ServiceError =>
  new ServiceError('DISMISSED', 'the prompt of the keyring was dismissed, or could not be shown');

/**
 * Passwords in the desktop's keyring: GNOME Keyring, KWallet, KeePassXC or any other Secret Service. What is locked gets
 * unlocked, which may prompt the user; a dismissed prompt rejects with `DISMISSED`. An abort takes a prompt down, except
 * a dialog that already asks for the keyring's password: that is left for the user to close.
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
  readonly #connection: Connection;
  readonly #service: InterfaceProxy<typeof Service>;
  readonly #alias: string;
  readonly #windowId: string;
  readonly #keyPair: DiffieHellman = generateKeyPair();

  private constructor(connection: Connection, { collection = 'default', windowId = '' }: KeyringOptions) {
    this.#connection = connection;
    this.#service = connection.proxy(Service);
    this.#alias = collection;
    this.#windowId = windowId;
  }

  /** Gives a keyring, once it has seen that a Secret Service answers and can encrypt. It does not prompt. */
  static async open(connection: Connection, options: KeyringOptions = {}): Promise<Keyring> {
    const keyring = new Keyring(connection, checkOptions('a keyring', options, ['collection', 'windowId', 'signal']));
    await using _session = await openSession(connection, keyring.#keyPair, options.signal);
    return keyring;
  }

  /** Stores a secret, in place of an item that has exactly these attributes. A missing collection is created. */
  async store(item: KeyringItem, options: AbortOptions = {}): Promise<void> {
    const { label, attributes, secret } = checkOptions('an item', item, ['label', 'attributes', 'secret']);
    const signal = signalOf(options);
    checkAttributes(attributes);
    if (typeof label !== 'string') throw new ZbusError('INVALID_ARGUMENT', 'the label must be a string');
    const bytes = bytesOf(secret);
    const collection = await this.#collection(signal);
    await this.#unlock([collection.$path], signal);

    await using session = await openSession(this.#connection, this.#keyPair, signal);
    const encrypted = session.encrypt(bytes, typeof secret === 'string' ? 'text/plain' : 'application/octet-stream');
    const matches = await collection.searchItems({ attributes }, { signal });
    const stored = await this.#best(matches, attributes, signal);
    if (stored?.exact) {
      await stored.item.setSecret({ secret: encrypted }, { signal });
      return await stored.item.$properties.label.set(label, { signal });
    }
    // GNOME Keyring's `replace` would also overwrite an item that has further attributes. Where there is none, it keeps
    // two stores at once from making two items.
    const args = { properties: { label, attributes }, secret: encrypted, replace: matches.length === 0 };
    await this.#prompted(() => collection.createItem(args), signal);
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
    const signal = signalOf(options);
    checkAttributes(attributes);
    const { unlocked, locked } = await this.#service.searchItems({ attributes }, { signal });
    const own =
      unlocked.length + locked.length > 1
        ? await this.#service.readAlias({ name: this.#alias }, { signal })
        : undefined;
    let best = await this.#best(unlocked, attributes, signal, own);
    // A locked item may hide its attributes, so the user is spared its prompt only if it could not rank higher.
    const rivals = best?.exact ? locked.filter((path) => isIn(own, path)) : locked;
    if (rivals.length > 0) {
      await this.#unlock(rivals, signal);
      best = await this.#best([...unlocked, ...rivals], attributes, signal, own);
    }
    if (best === undefined) return undefined;
    await using session = await openSession(this.#connection, this.#keyPair, signal);
    return session.decrypt(await best.item.getSecret({ session: session.path }, { signal }));
  }

  /** Deletes every item that has these attributes, whatever others it has, in all collections. Gives their number. */
  async clear(attributes: Attributes, options: AbortOptions = {}): Promise<number> {
    const signal = signalOf(options);
    checkAttributes(attributes);
    const { unlocked, locked } = await this.#service.searchItems({ attributes }, { signal });
    if (locked.length > 0) await this.#unlock(locked, signal);
    for (const path of [...unlocked, ...locked])
      await this.#prompted(async () => ({ prompt: await this.#connection.proxy(Item, { path }).delete() }), signal);
    return unlocked.length + locked.length;
  }

  /** Of the items that a search found: one that has no further attributes, then one in `collection`, and then the newest. */
  async #best(paths: readonly string[], wanted: Attributes, signal: Signal, collection?: string) {
    let best: { item: InterfaceProxy<typeof Item>; exact: boolean; rank: number; modified: bigint } | undefined;
    for (const path of paths) {
      const item = this.#connection.proxy(Item, { path });
      const { attributes = {}, modified = 0n } = await item.$getAll({ signal });
      // GNOME Keyring gives an item that has no schema this one.
      const isAdded = (key: string): boolean =>
        key === 'xdg:schema' && attributes[key] === 'org.freedesktop.Secret.Generic';
      const exact = Object.keys(attributes).every((key) => Object.hasOwn(wanted, key) || isAdded(key));
      const rank = (exact ? 2 : 0) + (isIn(collection, path) ? 1 : 0);
      if (best === undefined || (rank === best.rank ? modified > best.modified : rank > best.rank))
        best = { item, exact, rank, modified };
    }
    return best;
  }

  async #collection(signal: Signal): Promise<InterfaceProxy<typeof Collection>> {
    const alias = this.#alias;
    let path = await this.#service.readAlias({ name: alias }, { signal });
    if (path === undefined) {
      const properties = { label: alias === 'default' ? 'Default keyring' : alias };
      const { reply, result } = await this.#prompted(
        () => this.#service.createCollection({ properties, alias }),
        signal,
      );
      path = result?.as('o') ?? reply.collection;
    }
    if (path === undefined) throw dismissal();
    return this.#connection.proxy(Collection, { path });
  }

  async #unlock(objects: readonly string[], signal: Signal): Promise<void> {
    // GNOME Keyring 42 crashes if an unlock prompt is dismissed while it shows, which locks every program out.
    const { reply, result } = await this.#prompted(() => this.#service.unlock({ objects }), signal, {
      dismissOnceShown: false,
    });
    // A prompt may also end without having been dismissed, and without having unlocked anything.
    if (result?.as('ao').length === 0 && reply.unlocked.length < objects.length) throw dismissal();
  }

  /** Makes a call that may give a prompt, and then shows the prompt and waits for its result. */
  async #prompted<Reply extends { readonly prompt: string | undefined }>(
    call: () => Promise<Reply>,
    signal: Signal,
    { dismissOnceShown = true } = {},
  ) {
    const promptAt = (path: string): InterfaceProxy<typeof Prompt> => this.#connection.proxy(Prompt, { path });
    const dismiss = (path: string | undefined) => (path === undefined ? undefined : promptAt(path).dismiss(CLEAN_UP));
    const reply = await creating(call, signal, ({ prompt }) => dismiss(prompt));
    const path = reply.prompt;
    if (path === undefined) return { reply, result: undefined };

    const prompt = promptAt(path);
    let shown = false;
    const { dismissed, result } = await complete<string, { dismissed: boolean; result: Variant }>(this.#connection, {
      service: Service.defaultService,
      awaited: 'its prompt was answered',
      signal,
      subscribe: (finish) => prompt.$signals.completed.on((completed) => finish(path, completed)),
      start: async () => {
        shown = true;
        // A service may answer this call only when the user has.
        await prompt.prompt({ windowId: this.#windowId }, { timeoutMs: Infinity, signal });
        return path;
      },
    }).catch(async (error: unknown) => {
      if (signal?.aborted && (dismissOnceShown || !shown)) await cleanUp(dismiss(path));
      throw error;
    });
    if (dismissed) throw dismissal();
    return { reply, result };
  }

  static {
    brandClass(Keyring, Symbol.for('@x/zbus-services.Keyring'));
  }
}
