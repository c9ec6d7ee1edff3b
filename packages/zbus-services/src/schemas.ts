// The kinds of schema that the definitions share, each with a type of the same name. A definition writes
// `struct(fields) as Struct<typeof fields>`, because an isolated declaration cannot look up the type of a call.
import { type Decoded, type Encodable, type Schema, t, type WireType } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';

type Names = readonly string[] | Readonly<Record<string, number>>;
type Fields = Readonly<Record<string, WireType>>;
/** An entry of a dictionary: its type, with its key on the wire where that does not follow from the field's. */
type Entry = WireType | { readonly key: string; readonly type: WireType };
type Entries = Readonly<Record<string, Entry>>;
type TypeOf<E> = E extends WireType ? E : E extends { readonly type: infer T extends WireType } ? T : never;

const schemaOf = (type: WireType): Schema => (typeof type === 'string' ? z.type(type as 's') : type);

/** One of some names. What a newer service adds stays the string or number that it is. */
export type OpenEnum<N extends Names> = Schema<
  N extends readonly string[] ? N[number] | (string & {}) : keyof N | number
>;

/** An open enum: of strings for a list of names, and of the integer type `repr` for names with numbers. */
export function openEnum<const N extends Names>(names: N, repr: 'y' | 'i' | 'u' = 'u'): OpenEnum<N> {
  return z.enum(names, { repr: Array.isArray(names) ? 's' : repr, unknown: 'keep' }) as OpenEnum<N>;
}

/** Named bits, as an array of the names that are set. A bit that a newer service adds stays its number. */
export type Flags<Bits> = Schema<
  (keyof Bits | number)[],
  readonly (keyof Bits | number)[] | ReadonlySet<keyof Bits | number>
>;

/** The named bits of a `u`. */
export function flags<const Bits extends Readonly<Record<string, number>>>(bits: Bits): Flags<Bits> {
  return z.flags(bits, { unknownBits: 'keep' }) as unknown as Flags<Bits>;
}

/** An array of `T`. */
export type List<T extends WireType> = Schema<Decoded<T>[], readonly Encodable<T>[]>;

/** An array of a schema's values. */
export function list<T extends Schema>(element: T): List<T> {
  return t.seq(element) as List<T>;
}

/** A struct, as an object. */
export type Struct<F extends Fields> = Schema<
  { -readonly [Key in keyof F]: Decoded<F[Key]> },
  { readonly [Key in keyof F]: Encodable<F[Key]> }
>;

/** A struct with these fields, in this order. */
export function struct<const F extends Fields>(fields: F): Struct<F> {
  const schemas = Object.entries(fields).map(([key, type]) => [key, schemaOf(type)]);
  return t.record(Object.fromEntries(schemas)) as Struct<F>;
}

/** An `a{sv}`, as an object whose fields are all optional. Keys that are not declared lie in `$unknown`. */
export type Dict<E extends Entries> = Schema<
  { -readonly [Key in keyof E]?: Decoded<TypeOf<E[Key]>> | undefined } & {
    /** The entries that are not declared, by their keys on the wire. */
    $unknown?: Decoded<'a{sv}'> | undefined;
  },
  { readonly [Key in keyof E]?: Encodable<TypeOf<E[Key]>> | undefined } & {
    /** Further entries, by their keys on the wire. */
    readonly $unknown?: Encodable<'a{sv}'> | undefined;
  }
>;

/** A dictionary with these entries. `keys` says how a field's name becomes its key on the wire. */
export function dict<const E extends Entries>(entries: E, keys: 'kebab-case' | 'snake_case' | 'PascalCase'): Dict<E> {
  const field = (entry: Entry): Schema =>
    typeof entry === 'object' && 'key' in entry
      ? t.option(schemaOf(entry.type)).label(entry.key)
      : t.option(schemaOf(entry));
  const fields = Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, field(entry)]));
  return z.dict(fields, { renameAll: keys, unknownKeys: 'keep' }) as Dict<E>;
}

type SectionEntries = Readonly<Record<string, { readonly key: string; readonly type: Schema }>>;

/** An `a{sa{sv}}`, as an object whose sections are all optional. Sections that are not declared lie in `$unknown`. */
export type Sections<S extends SectionEntries> = Schema<
  { -readonly [Key in keyof S]?: Decoded<S[Key]['type']> | undefined } & {
    /** The sections that are not declared, by their names on the wire. */
    $unknown?: Decoded<'a{sa{sv}}'> | undefined;
  },
  { readonly [Key in keyof S]?: Encodable<S[Key]['type']> | undefined } & {
    /** Further sections, by their names on the wire. */
    readonly $unknown?: Encodable<'a{sa{sv}}'> | undefined;
  }
>;

/** A dictionary of these dictionaries, each with its key on the wire. */
export function sections<const S extends SectionEntries>(declared: S): Sections<S> {
  const fields = Object.entries(declared).map(([name, { key, type }]) => [name, t.option(type).label(key)]);
  return z.sections(Object.fromEntries(fields) as Record<string, Schema>, { unknownKeys: 'keep' }) as Sections<S>;
}

/** An object path, or `undefined` where the service says `/`. */
export type PathOrNone = Schema<string | undefined>;

/** An object path that may be absent. */
export const pathOrNone: PathOrNone = /* @__PURE__ */ z.optional(z.objectPath);
