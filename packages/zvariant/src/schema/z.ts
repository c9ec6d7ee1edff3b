import { type NamingOptions, type RecordInput, type RecordOutput, type Schema, type Shape, t } from '@x/sval';
import { ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import { assertObjectPath } from '../object-path.js';
import { assertSignature } from '../type/parse.js';
import { expected } from '../value/input.js';
import { oneOf } from '../value/option.js';
import { contentType } from '../value/variants.js';
import { Variant } from '../variant/variant.js';
import { ANNOTATION, type Annotation } from './annotation.js';
import { type FlagsOptions, flags } from './flags.js';

/** The options of `z.dict`. */
export interface DictOptions extends NamingOptions {
  /** What happens to a key that is not declared, in both directions. The default is `'ignore'`. */
  readonly unknownKeys?: 'ignore' | 'refuse' | undefined;
}

/** The options of `z.enum`. */
export interface EnumOptions extends NamingOptions {
  /** The type on the wire: an integer for the numbers, or `'s'` for the names. The default is `'u'`. */
  readonly repr?: 'y' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 's' | undefined;
}

/** The options of `z.optional`. */
export interface OptionalOptions {
  /** The value on the wire that stands for none, for a basic type. The default is zero, `''`, `'/'` or `false`. */
  readonly none?: string | number | bigint | boolean | undefined;
}

/** The type of {@link z}. */
export interface DbusSchemas {
  /** An object path, `o`. */
  readonly objectPath: Schema<string>;
  /** A signature, `g`. */
  readonly signature: Schema<string>;
  /** A descriptor, `h`. Other formats write its number, and refuse to read one. */
  readonly fd: Schema<Fd>;
  /** A variant, `v`. Other formats write the value that it holds, and refuse to read one. */
  readonly variant: Schema<Variant, Variant | string | boolean>;
  /** An object as an `a{sv}`, with one entry for each field. A `t.option` field is left out when it is `undefined`. */
  dict<S extends Shape>(fields: S, options?: DictOptions): Schema<RecordOutput<S>, RecordInput<S>>;
  /** A value or `undefined`, for which the zero or empty value of the type is sent. Other formats see a `t.option`. */
  optional<O, I>(inner: Schema<O, I>, options?: OptionalOptions): Schema<O | undefined, I | undefined>;
  /** As `t.enum`, with a choice of the type on the wire. */
  enum<const N extends string>(names: readonly N[] | Readonly<Record<N, number>>, options?: EnumOptions): Schema<N>;
  /** An integer of named bits, as an array of the names that are set. A list of names gets the bits 1, 2, 4 and so on. */
  flags<const N extends string>(
    bits: readonly N[] | Readonly<Record<N, number | bigint>>,
    options?: FlagsOptions,
  ): Schema<N[], readonly N[] | ReadonlySet<N>>;
}

function annotated<O, I>(schema: Schema<O, I>, annotation: Annotation): Schema<O, I> {
  return schema.annotate(ANNOTATION, Object.freeze(annotation));
}

function checkedText(signature: 'o' | 'g', assert: (value: unknown) => void): Schema<string> {
  const check = (value: string): string => {
    assert(value);
    return value;
  };
  return annotated(t.custom(t.text, { encode: check, decode: check }), { kind: 'leaf', signature });
}

function unreadable(reason: string): () => never {
  return () => {
    throw new ZvariantError('UNSUPPORTED_TYPE', `only D-Bus and GVariant can be decoded to ${reason}`);
  };
}

function asFd(value: unknown): Fd {
  if (value instanceof Fd) return value;
  throw expected('an Fd', value);
}

function asVariant(value: unknown): Variant {
  const { signature } = contentType(value);
  return value instanceof Variant ? value : new Variant(signature, value);
}

function createSchemas(): DbusSchemas {
  // A number from a peer must never become a handle on one of this process's own files.
  const fd = t.custom(t.i32, { encode: (value: Fd) => asFd(value).raw, decode: unreadable('an Fd'), parse: asFd });
  const variant = t.custom(t.any, { encode: asVariant, decode: unreadable('a Variant'), parse: asVariant });
  return Object.freeze<DbusSchemas>({
    objectPath: checkedText('o', assertObjectPath),
    signature: checkedText('g', assertSignature),
    fd: annotated(fd, { kind: 'leaf', signature: 'h' }),
    variant: annotated<Variant, Variant | string | boolean>(variant as Schema<Variant, never>, {
      kind: 'leaf',
      signature: 'v',
    }),
    dict(fields, options = {}) {
      const refuseUnknown = oneOf('unknownKeys', options.unknownKeys, ['ignore', 'refuse']) === 'refuse';
      return annotated(t.record(fields, options), { kind: 'dict', refuseUnknown });
    },
    optional: (inner, { none } = {}) => annotated(t.option(inner), { kind: 'optional', none }),
    enum(names, options = {}) {
      const repr = oneOf('repr', options.repr, ['u', 'y', 'n', 'q', 'i', 'x', 't', 's']);
      return annotated(t.enum(names as readonly never[], options), { kind: 'enum', repr });
    },
    flags,
  });
}

/** The schemas that only D-Bus and GVariant have a type for. They are sval schemas, and combine with those of `t`. */
export const z: DbusSchemas = /* @__PURE__ */ createSchemas();
