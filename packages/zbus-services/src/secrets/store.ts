import { ZbusError } from '@x/zbus';
import { ServiceError } from '../error.js';
import { type Attributes, corrected, isFoundByLabel, mayHaveOwnTitle, RESERVED, searchTerms } from './attributes.js';
import { dismissal, isDismissal } from './failures.js';
import { deleteItem, type Match, ownCollection, readMatches, withItems } from './items.js';
import { type Access, NO_TIMEOUT, prompted, unlock } from './prompts.js';
import { Collection, Item, Service } from './secret-service.js';
import { type OpenSession, openSession, type SessionTerms } from './session.js';
import { alone, inTurn } from './turns.js';

const BINARY = 'application/octet-stream';

/** An item that has been checked, with its secret as bytes. */
export interface NewItem {
  readonly label: string;
  readonly attributes: Attributes;
  readonly bytes: Uint8Array;
  readonly contentType: string;
}

/** Checks a secret, and gives it in a form that every keyring gives back unchanged. No error prints the secret. */
export function encodeSecret(secret: string | Uint8Array): Pick<NewItem, 'bytes' | 'contentType'> {
  if (ArrayBuffer.isView(secret)) return { bytes: secret, contentType: BINARY };
  if (typeof secret !== 'string') throw new ZbusError('INVALID_ARGUMENT', 'a secret must be a string or a Uint8Array');
  if (/\p{Surrogate}/u.test(secret))
    throw new ZbusError(
      'INVALID_ARGUMENT',
      'the secret has a lone surrogate, which UTF-8 cannot hold. Store it as bytes.',
    );
  // In text, KeePassXC and KWallet drop a byte-order mark and stop at a NUL, and KeePassXC fills in the likes of {TITLE}.
  const isAltered = /^\ufeff|\0|\{[a-z]/i.test(secret);
  return { bytes: new TextEncoder().encode(secret), contentType: isAltered ? BINARY : 'text/plain' };
}

async function createCollection(access: Access): Promise<string> {
  const { connection, alias } = access;
  const properties = { label: alias === 'default' ? 'Default keyring' : alias };
  const { reply, result } = await prompted(access, () =>
    connection.proxy(Service).createCollection({ properties, alias }, NO_TIMEOUT),
  );
  const path = result?.as('o') ?? reply.collection;
  if (path === undefined) throw dismissal();
  return path;
}

/** The secret goes first: a new label alone would make a stale duplicate the newest. */
async function overwrite({ connection, waiting }: Access, session: OpenSession, old: Match, item: NewItem) {
  const target = connection.proxy(Item, { path: old.path });
  const setSecret = (type: string) => target.setSecret({ secret: session.pack(item.bytes, type) }, waiting);
  const isRenamed = old.label !== item.label && !isFoundByLabel(old, item.attributes);
  // To KWallet, a label's part before a slash is a folder. A move to another folder garbles text, but not bytes.
  const isMoved = isRenamed && `${old.label}${item.label}`.includes('/');
  await setSecret(isMoved ? BINARY : item.contentType);
  if (isRenamed) await target.$properties.label.set(item.label, waiting);
  if (isMoved) await setSecret(item.contentType);
}

async function markAttributes({ connection, waiting }: Access, item: Match, own: Attributes): Promise<void> {
  const correction = corrected(item, own);
  if (correction) await connection.proxy(Item, { path: item.path }).$properties.attributes.set(correction, waiting);
}

/**
 * Gives the matches that are copies of the item. Where its label picks out one of KeePassXC's entries, those with other
 * titles may hold other secrets, so they are marked as having a `Title` of their own.
 */
async function setApartTitled(access: Access, matches: Match[], { label, attributes }: NewItem): Promise<Match[]> {
  if (!matches.some((match) => match.label === label)) return matches;
  const others = matches.filter((match) => match.label !== label && mayHaveOwnTitle(match, attributes));
  // A mark counts as a modification, so the newest gets it last.
  for (const other of others.reverse()) await markAttributes(access, other, { ...attributes, Title: other.label });
  return matches.filter((match) => !others.includes(match));
}

// Every program keeps the first of the same order, so two that tidy up at once never delete each other's last item.
// An item with a schema comes first, because keytar finds no other.
const keepingOrder = ({ attributes, path }: Match): string =>
  `${'xdg:schema' in attributes ? 0 : 1}${path.padStart(255)}`;

async function storeIn(access: Access, session: OpenSession, path: string, item: NewItem): Promise<void> {
  const { connection, waiting } = access;
  const { label, attributes } = item;
  const collection = connection.proxy(Collection, { path });
  const find = async () =>
    readMatches(access, await collection.searchItems({ attributes: searchTerms(attributes) }, waiting), attributes);

  let matches = await find();
  let created: string | undefined;
  if (!matches.some(({ exact }) => exact)) {
    // `replace` would also overwrite an item that has further attributes.
    const secret = session.pack(item.bytes, item.contentType);
    const { reply, result } = await prompted(access, () =>
      collection.createItem({ properties: { label, attributes }, secret, replace: false }, NO_TIMEOUT),
    ).catch((error: unknown) => {
      const reserved = RESERVED.find((key) => Object.hasOwn(attributes, key));
      if (reserved === undefined || !isDismissal(error)) throw error;
      throw new ServiceError(
        'DISMISSED',
        `the keyring refused the item. KeePassXC takes no attribute named ${reserved}.`,
      );
    });
    created = reply.item ?? result?.as('o');
    // Another program may have made the same item meanwhile.
    matches = await find();
  }

  const exact = matches.filter(({ exact, path }) => exact || path === created);
  await unlock(
    access,
    exact.filter(({ locked }) => locked).map(({ path }) => path),
  );
  const copies = await setApartTitled(access, exact, item);
  copies.sort((a, b) => (keepingOrder(a) < keepingOrder(b) ? -1 : 1));
  let refused = false;
  for (const [index, copy] of copies.entries()) {
    if (index > 0 && !refused) {
      try {
        await deleteItem(access, copy.path);
        continue;
      } catch (error) {
        if (!isDismissal(error)) throw error;
        // The user wants to keep the duplicates, so they get the secret too.
        refused = true;
      }
    }
    if (copy.path !== created) await overwrite(access, session, copy, item);
    await markAttributes(access, copy, attributes);
  }
}

/** Leaves one item with exactly these attributes in the keyring's collection. */
export function store(access: Access, terms: SessionTerms, item: NewItem): Promise<void> {
  return inTurn(access, async () => {
    const path = (await ownCollection(access)) ?? (await createCollection(access));
    await unlock(access, [path]);
    await using session = await openSession(access.connection, terms, access.waiting.signal);
    await alone(access, () => withItems(() => storeIn(access, session, path, item)));
  });
}
