// Settings and their sections keep declared entries as properties, and the others in `$unknown`. This reads both alike.

/** The sections of settings, or the keys of a section. */
export type Entries = Readonly<Record<string, unknown>>;

/** Whether a value has an identity. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** An object or a `Map` as an object, and anything else as an empty one. */
export const plain = (value: unknown): Entries =>
  value instanceof Map ? Object.fromEntries(value) : isObject(value) ? (value as Entries) : {};

/** The entries of settings or of a section, whether they are declared or not. */
export function entriesOf(value: unknown): Entries {
  const { $unknown, ...declared } = plain(value);
  return { ...declared, ...plain($unknown) };
}

/** A copy of settings or of a section, with one entry replaced, or left out for `undefined`. A new one is undeclared. */
export function withEntry(value: unknown, key: string, entry: unknown): Entries {
  const put = ({ [key]: _, ...rest }: Entries): Entries => (entry === undefined ? rest : { ...rest, [key]: entry });
  const entries = plain(value);
  return Object.hasOwn(entries, key) ? put(entries) : { ...entries, $unknown: put(plain(entries.$unknown)) };
}
