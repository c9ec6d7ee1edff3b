import { ZbusError } from '@x/zbus';

/** What an item is found by. Attributes are not encrypted, on the bus or on disk. */
export type Attributes = Readonly<Record<string, string>>;

/** Throws unless these are attributes. It never prints the value, which may be a secret put in the wrong place. */
export function checkAttributes(attributes: Attributes): void {
  const values = typeof attributes === 'object' && attributes !== null ? Object.values(attributes) : [];
  if (values.length === 0)
    throw new ZbusError(
      'INVALID_ARGUMENT',
      "attributes must be an object such as { app: 'mail' }. None would match every item.",
    );
  if (Array.isArray(attributes) || values.some((value) => typeof value !== 'string'))
    throw new ZbusError('INVALID_ARGUMENT', 'attributes must be an object whose values are strings');
}

/** An item's attributes as its service gives them, which includes those that the service added. */
export interface Reported {
  readonly path: string;
  readonly attributes: Attributes;
}

/** KeePassXC gives every entry these attributes, whether its program set them or not. `Title` is the label. */
const FIELDS = ['Title', 'UserName', 'URL', 'Notes'];

/** The attribute in which `store` notes which of those fields the program set. */
const MARK = 'zbus:fields';

/** The names that KeePassXC refuses for an attribute, by dismissing its own prompt. */
export const RESERVED: readonly string[] = ['Password', 'Path', 'Uuid'];

/** Whether a path has the form that KeePassXC gives an item. */
export const isKeePassPath = (path: string): boolean => /\/[\da-f]{32}$/.test(path);

const isKeePassEntry = ({ path, attributes }: Reported): boolean =>
  isKeePassPath(path) && path.endsWith(`/${attributes.Uuid}`);

/** Whether the service added an attribute. A program may use the same names, so the name alone does not decide. */
function isAdded(item: Reported, key: string): boolean {
  const value = item.attributes[key];
  // GNOME Keyring adds the first, and so does keytar. oo7 adds the second.
  if (key === 'xdg:schema') return value === 'org.freedesktop.Secret.Generic';
  if (key === 'xdg:content-type') return value === 'text/plain' || value === 'application/octet-stream';
  if (!isKeePassEntry(item)) return false;
  if (FIELDS.includes(key)) return !item.attributes[MARK]?.includes(key) && (key === 'Title' || value === '');
  return ['Uuid', 'Path', 'FDO_SECRETS_CONTENT_TYPE', MARK].includes(key);
}

/** The attributes that were searched for, and the others that a program or the user gave the item. */
export function ownAttributes(item: Reported, wanted: Attributes): Attributes {
  const isOwn = (key: string): boolean => Object.hasOwn(wanted, key) || !isAdded(item, key);
  return Object.fromEntries(Object.entries(item.attributes).filter(([key]) => isOwn(key)));
}

/** Whether an item that a search found has exactly the wanted attributes as its own. */
export function isExact(item: Reported, wanted: Attributes): boolean {
  const isOnlyField = (key: string): boolean => FIELDS.includes(key) && MARK in item.attributes && isAdded(item, key);
  return Object.keys(ownAttributes(item, wanted)).every((key) => Object.hasOwn(wanted, key) && !isOnlyField(key));
}

/** The attributes to search by. KeePassXC fills in the likes of `{username}` in a field before it compares that. */
export function searchTerms(wanted: Attributes): Attributes {
  const terms = Object.entries(wanted).filter(([key, value]) => !(FIELDS.includes(key) && value.includes('{')));
  return terms.length > 0 ? Object.fromEntries(terms) : wanted;
}

/** Whether a search was too wide. To KeePassXC `a` also finds `a\n`, and `Path` or `Uuid` makes it ignore the rest. */
export function isFalseMatch(item: Reported, wanted: Attributes): boolean {
  const terms = searchTerms(wanted);
  const isUnsure = (key: string): boolean =>
    isKeePassEntry(item) ? key !== 'Path' && key !== 'Uuid' : !Object.hasOwn(terms, key);
  return Object.keys(wanted).some((key) => isUnsure(key) && item.attributes[key] !== wanted[key]);
}

/** Whether the item's label is one of the wanted attributes, so that a new label would lose the item. */
export function isFoundByLabel(item: Reported, wanted: Attributes): boolean {
  return isKeePassEntry(item) && ('Title' in wanted || 'Path' in wanted);
}

/** Whether an exact item may yet be another one, whose program set `Title`. An entry that has no mark does not tell. */
export function mayHaveOwnTitle(item: Reported, wanted: Attributes): boolean {
  const isKeytars = 'xdg:schema' in item.attributes && !('xdg:schema' in wanted);
  return isKeePassEntry(item) && !(MARK in item.attributes) && !isFoundByLabel(item, wanted) && !isKeytars;
}

/** The attributes to set on a stored item so that its own are exactly the wanted ones, if it needs any. */
export function corrected(item: Reported, wanted: Attributes): Attributes | undefined {
  if (!isKeePassEntry(item)) return undefined;
  const mark = FIELDS.filter((key) => key in wanted).join() || 'none';
  if (item.attributes[MARK] === mark) return undefined;
  // KeePassXC keeps the attributes that are not set here. A database may give new entries a default user name.
  return 'UserName' in wanted ? { [MARK]: mark } : { [MARK]: mark, UserName: '' };
}
