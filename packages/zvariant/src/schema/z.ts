import { type NamingOptions, type RecordInput, type RecordOutput, type Schema, type Shape, t } from '@x/sval';
import type { Fd } from '../fd.js';
import { portable } from '../portable/portable.js';
import type { CheckedType, Decoded, Encodable } from '../type/infer.js';
import type { WireType } from '../type/resolve.js';
import { oneOf } from '../value/option.js';
import type { Variant } from '../variant/variant.js';
import { annotated } from './annotation.js';
import { byteStringSchema } from './byte-string.js';
import { type DictFields, type DictOptions, dictSchema } from './dict.js';
import { type FlagsOptions, flags } from './flags.js';
import { asSchema, fromSignature } from './from-signature.js';

/** The options of `z.enum`. */
export interface EnumOptions extends NamingOptions {
  /** The type on the wire: an integer for the numbers, or `'s'` for the names. The default is `'u'`. */
  readonly repr?: 'y' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 's' | undefined;
  /** What happens to a value that has no name. The default is `'refuse'`. `'keep'` passes it as it is, in both directions. */
  readonly unknown?: 'refuse' | 'keep' | undefined;
}

/** The options of `z.optional`. */
export interface OptionalOptions {
  /** The value on the wire that stands for none, for a basic type. The default is zero, `''`, `'/'` or `false`. */
  readonly none?: string | number | bigint | boolean | undefined;
}

/** The fields with each signature among them as its schema. */
type SchemasOf<F extends DictFields> = {
  [K in keyof F]: F[K] extends Schema ? F[K] : Schema<Decoded<F[K]>, Encodable<F[K]>>;
};

/**
 * The fields themselves, or with a message in the place of each signature that does not parse. It is a mapped type,
 * because through a conditional one the compiler would infer `'s'` as `string`.
 */
type CheckedFields<F extends DictFields> = { readonly [K in keyof F]: CheckedType<F[K]> };

/** The field that `unknownKeys: 'keep'` adds to a dictionary of the signature `S`. */
type Kept<S extends string> = { $unknown: Schema<Decoded<S> | undefined, Encodable<S> | undefined> };

type RecordOf<S extends Shape> = Schema<RecordOutput<S>, RecordInput<S>>;

/** An enum that passes the values of `Repr` which have no name. `string & {}` keeps the names in an editor's list. */
type OpenEnum<N, Repr> = Schema<
  N | (Repr extends 's' ? string & {} : Repr extends 'x' | 't' ? bigint : number),
  N | (Repr extends 's' ? string & {} : Repr extends 'x' | 't' ? bigint | number : number)
>;

/** The type of {@link z}. */
export interface DbusSchemas {
  /** An object path, `o`. */
  readonly objectPath: Schema<string>;
  /** A signature, `g`. */
  readonly signature: Schema<string>;
  /** A descriptor, `h`. Other formats write its number, and refuse to read one. */
  readonly fd: Schema<Fd>;
  /** A variant, `v`. Outside `z.portable`, other formats write the value that it holds, and refuse to read one. */
  readonly variant: Schema<Variant, Variant | string | boolean>;
  /**
   * An `ay` that ends in NUL, as a string: how UDisks and the portals send file names. Bytes that are not UTF-8, or that
   * hold an earlier NUL, are a `TYPE_MISMATCH`. A missing final NUL is forgiven. Other formats see text.
   */
  readonly byteString: Schema<string>;
  /** A signature as a schema, with that signature's JavaScript values. */
  type<const S extends string>(signature: CheckedType<S>): Schema<Decoded<S>, Encodable<S>>;
  /** An object as an `a{sv}`, whose entries that are not declared are kept in `$unknown`. */
  dict<const F extends DictFields>(
    fields: CheckedFields<F>,
    options: DictOptions & { readonly unknownKeys: 'keep' },
  ): RecordOf<SchemasOf<F> & Kept<'a{sv}'>>;
  /** An object as an `a{sv}`, with one entry for each field. A `t.option` field is left out when it is `undefined`. */
  dict<S extends Shape>(fields: S, options?: DictOptions): Schema<RecordOutput<S>, RecordInput<S>>;
  /** An object as an `a{sv}`, whose fields are signatures or schemas. */
  dict<const F extends DictFields>(fields: CheckedFields<F>, options?: DictOptions): RecordOf<SchemasOf<F>>;
  /**
   * An object as an `a{sa{sv}}`, whose sections that are not declared are kept in `$unknown`. A `z.dict` section with no
   * `unknownKeys` of its own keeps its unknown keys too, so that a value which is read and written back loses nothing.
   */
  sections<const F extends DictFields>(
    sections: CheckedFields<F>,
    options: DictOptions & { readonly unknownKeys: 'keep' },
  ): RecordOf<SchemasOf<F> & Kept<'a{sa{sv}}'>>;
  /** An object as an `a{sa{sv}}`, such as NetworkManager's settings. Each section is an `a{sv}` or a `t.option` of one. */
  sections<const F extends DictFields>(sections: CheckedFields<F>, options?: DictOptions): RecordOf<SchemasOf<F>>;
  /** A value or `undefined`, for which the zero or empty value of the type is sent. Other formats see a `t.option`. */
  optional<O, I>(inner: Schema<O, I>, options?: OptionalOptions): Schema<O | undefined, I | undefined>;
  /** As above, for a signature. */
  optional<const S extends string>(
    inner: CheckedType<S>,
    options?: OptionalOptions,
  ): Schema<Decoded<S> | undefined, Encodable<S> | undefined>;
  /**
   * The same values, in a form that D-Bus, GVariant, protobuf and JSON all carry in both directions. In D-Bus and
   * GVariant a record is an `a{sv}` by wire name, an option outside a record is an array of none or one, and a union is
   * `(sv)`. In protobuf and JSON only what could not be read back changes.
   *
   * @example
   * ```ts
   * import { t } from '@x/sval';
   * import { Variant, z } from '@x/zvariant';
   *
   * const Job = z.portable(t.record({ id: t.u32, result: t.option(t.union({ code: t.i32, error: t.text })) }));
   * const job = new Variant(Job, { id: 1, result: { case: 'code', value: 0 } });
   * console.log(String(job)); // {'id': <uint32 1>, 'result': <('code', <0>)>}
   * ```
   */
  portable<O, I>(schema: Schema<O, I>): Schema<O, I>;
  /** As above, for a signature. */
  portable<const S extends string>(signature: CheckedType<S>): Schema<Decoded<S>, Encodable<S>>;
  /** An enum for a service that may add values. One that has no name stays the number or string that it is. */
  enum<const N extends string, Repr extends EnumOptions['repr'] = 'u'>(
    names: readonly N[] | Readonly<Record<N, number>>,
    options: EnumOptions & { readonly repr?: Repr; readonly unknown: 'keep' },
  ): OpenEnum<N, Repr>;
  /** As `t.enum`, with a choice of the type on the wire. */
  enum<const N extends string>(names: readonly N[] | Readonly<Record<N, number>>, options?: EnumOptions): Schema<N>;
  /** Flags for a service that may add some. A bit that has no name is in the array as its number, after the names. */
  flags<const N extends string, Repr extends FlagsOptions['repr'] = 'u'>(
    bits: readonly N[] | Readonly<Record<N, number | bigint>>,
    options: FlagsOptions & { readonly repr?: Repr; readonly unknownBits: 'keep' },
  ): Schema<
    (N | (Repr extends 't' ? bigint : number))[],
    readonly (N | number | bigint)[] | ReadonlySet<N | number | bigint>
  >;
  /** An integer of named bits, as an array of the names that are set. A list of names gets the bits 1, 2, 4 and so on. */
  flags<const N extends string>(
    bits: readonly N[] | Readonly<Record<N, number | bigint>>,
    options?: FlagsOptions,
  ): Schema<N[], readonly N[] | ReadonlySet<N>>;
}

function enumSchema(names: readonly string[] | Readonly<Record<string, number>>, options: EnumOptions = {}): Schema {
  const repr = oneOf('repr', options.repr, ['u', 'y', 'n', 'q', 'i', 'x', 't', 's']);
  const keeps = oneOf('unknown', options.unknown, ['refuse', 'keep']) === 'keep';
  const schema: Schema = keeps
    ? t.enum(names, { ...options, otherwise: fromSignature(repr) })
    : t.enum(names as readonly string[], options);
  return annotated(schema, { kind: 'enum', repr });
}

/** All of `z` but `portable`. A library that needs no more keeps the code of the other formats out of its users' bundles. */
export const nativeSchemas: Omit<DbusSchemas, 'portable'> = Object.freeze<Omit<DbusSchemas, 'portable'>>({
  objectPath: fromSignature('o'),
  signature: fromSignature('g'),
  fd: fromSignature('h'),
  variant: fromSignature('v'),
  byteString: byteStringSchema(),
  type: fromSignature,
  dict: (fields: DictFields, options: DictOptions = {}) => dictSchema(fields, options, false) as never,
  sections: (fields: DictFields, options: DictOptions = {}) => dictSchema(fields, options, true) as never,
  optional: (inner: WireType, { none }: OptionalOptions = {}) =>
    annotated(t.option(asSchema(inner)), { kind: 'optional', none }) as never,
  enum: enumSchema as DbusSchemas['enum'],
  flags: flags as DbusSchemas['flags'],
});

/**
 * The schemas that only D-Bus and GVariant have a type for. They are sval schemas, and combine with those of `t`.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { fromBytes, toBytes, z } from '@x/zvariant';
 *
 * const Unit = z.dict({ id: 's', state: z.enum({ off: 10, on: 100 }), tags: t.option(z.type('as')) });
 * console.log(fromBytes(Unit, toBytes(Unit, { id: 'a', state: 'on' }))); // { id: 'a', state: 'on' }
 * ```
 */
export const z: DbusSchemas = Object.freeze({
  ...nativeSchemas,
  portable: (type: WireType) => portable(asSchema(type)) as never,
});
