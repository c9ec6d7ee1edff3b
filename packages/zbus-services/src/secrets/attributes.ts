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

/** KeePassXC shows every label as the attribute `Title`. This one marks an entry whose program set `Title` itself. */
const OWN_TITLE = 'zbus:own-title';

/** The names that KeePassXC refuses for an attribute, by dismissing its own prompt. */
export const RESERVED: readonly string[] = ['Password', 'Path', 'Uuid'];

const isKeePassEntry = ({ path, attributes }: Reported): boolean =>
  attributes.Uuid?.length === 32 && path.endsWith(`/${attributes.Uuid}`);

/** Whether the service added an attribute. A program may use the same names, so the name alone does not decide. */
function isAdded(item: Reported, key: string): boolean {
  const value = item.attributes[key];
  switch (key) {
    case 'xdg:schema': // GNOME Keyring adds this one, and so does keytar.
      return value === 'org.freedesktop.Secret.Generic';
    case 'xdg:content-type': // oo7
      return value === 'text/plain' || value === 'application/octet-stream';
    case 'Title':
      return isKeePassEntry(item) && !(OWN_TITLE in item.attributes);
    case 'UserName':
    case 'URL':
    case 'Notes':
      return isKeePassEntry(item) && value === '';
    default:
      return isKeePassEntry(item) && ['Uuid', 'Path', 'FDO_SECRETS_CONTENT_TYPE', OWN_TITLE].includes(key);
  }
}

/** The attributes that were searched for, and the others that a program or the user gave the item. */
export function ownAttributes(item: Reported, wanted: Attributes): Attributes {
  const isOwn = (key: string): boolean => Object.hasOwn(wanted, key) || !isAdded(item, key);
  return Object.fromEntries(Object.entries(item.attributes).filter(([key]) => isOwn(key)));
}

/** Whether KeePassXC's search was too wide: `a` also finds `a\n`, and `Path` or `Uuid` makes it ignore the rest. */
export function isFalseMatch(item: Reported, wanted: Attributes): boolean {
  const differs = (key: string): boolean => key !== 'Path' && key !== 'Uuid' && item.attributes[key] !== wanted[key];
  return isKeePassEntry(item) && Object.keys(wanted).some(differs);
}

/** Whether the item's label is one of the wanted attributes, so that a new label would lose the item. */
export function isFoundByLabel(item: Reported, wanted: Attributes): boolean {
  return isKeePassEntry(item) && ('Title' in wanted || 'Path' in wanted);
}

/** The attributes to set on a stored item so that its own are exactly the wanted ones, if it needs any. */
export function corrected(item: Reported, wanted: Attributes): Attributes | undefined {
  if (!isKeePassEntry(item)) return undefined;
  const changes: Record<string, string> = {};
  if ('Title' in wanted && !(OWN_TITLE in item.attributes)) changes[OWN_TITLE] = 'true';
  // A database may have a default user name for new entries.
  if (item.attributes.UserName && !('UserName' in wanted)) changes.UserName = '';
  return Object.keys(changes).length > 0 ? { ...wanted, ...changes } : undefined;
}
