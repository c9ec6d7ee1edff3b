/** A name that is spelt against the rules, a plural or versioned acronym (`UUIDs`, `IPv6`), an acronym, or a word with the digits after it. */
const WORD =
  /(?:DBus|NVMe)(?!\p{Ll})|\p{Lu}{2,}(?:s|v\d+)(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lt}\p{Lm}\p{Lo}\p{M}\p{N}]+/gu;

/** No name on the wire is longer. That of an argument, which is not sent, may be. */
const LONGEST_NAME = 255;

/** JavaScript itself calls or reads these on any object: when it is awaited, printed, compared or made by a class. */
const RESERVED = [
  'then',
  'constructor',
  'toString',
  'toLocaleString',
  'valueOf',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
];

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `OpenURI`, `open_uri` and `open-uri` all give `openUri`. It is empty for a name with no letter or digit. */
export function camelCase(name: string): string {
  const words = (name.slice(0, LONGEST_NAME).match(WORD) ?? []).map((word) => word.toLowerCase());
  const key = words.map((word, index) => (index === 0 ? word : capitalised(word))).join('');
  // An object would also move a key of only digits to the front.
  return /^\d/.test(key) ? `_${key}` : key;
}

/** Whether a definition derives this name on the wire from this key by itself. */
export function convertsBack(key: string, name: string): boolean {
  return capitalised(key) === name;
}

/**
 * Makes keys distinct. Each wanted key goes to the first that wants it, among the `favoured` if there is one; the others
 * get a number from 2, and never a key that another wants.
 */
export function distinctKeys(
  wanted: readonly string[],
  favoured: (index: number) => boolean = () => false,
  taken: ReadonlySet<string> = new Set(),
): string[] {
  const owners = new Map<string, number>();
  for (const [index, key] of wanted.entries()) {
    const owner = owners.get(key);
    if (owner === undefined || (favoured(index) && !favoured(owner))) owners.set(key, index);
  }
  const nextNumber = new Map<string, number>();
  return wanted.map((key, index) => {
    if (owners.get(key) === index && !taken.has(key)) return key;
    let number = nextNumber.get(key) ?? 2;
    while (owners.has(`${key}${number}`) || taken.has(`${key}${number}`)) number++;
    nextNumber.set(key, number + 1);
    owners.set(`${key}${number}`, index);
    return `${key}${number}`;
  });
}

/** The key of each distinct name among members of one kind. One that is reserved or `taken` gets its kind as a suffix. */
export function keysByName(
  members: readonly { readonly name: string }[],
  kind: 'Method' | 'Property' | 'Signal',
  taken: ReadonlySet<string> = new Set(),
): Map<string, string> {
  const names = [...new Set(members.map(({ name }) => name))];
  const plain = names.map((name) => camelCase(name) || kind.toLowerCase());
  const wanted = plain.map((key) => (RESERVED.includes(key) || taken.has(key) ? key + kind : key));
  const keys = distinctKeys(wanted, (index) => convertsBack(wanted[index]!, names[index]!), taken);
  return new Map(names.map((name, index) => [name, keys[index]!]));
}

/**
 * The key of each member. The first of a name has the name's key, and its overloads get that key with a number. They
 * come last in the choice, so that an overload never changes the key of another member, nor takes one that is `taken`.
 */
export function memberKeys(
  members: readonly { readonly name: string }[],
  byName: ReadonlyMap<string, string>,
  taken: ReadonlySet<string> = new Set(),
): string[] {
  return distinctKeys(
    members.map(({ name }) => byName.get(name)!),
    undefined,
    taken,
  );
}
