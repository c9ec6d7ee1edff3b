import { SvalError } from '../error.js';
import type { Label } from '../stream/tag.js';
import { createSchema } from './create.js';
import { INTEGER_RANGES } from './leaf.js';
import { requireSchema, resolveEnum, resolveFields } from './members.js';
import type { LeafKind, SchemaNode } from './node.js';
import type { RenameAll } from './rename.js';
import type { Schema } from './schema.js';
import type {
  MapInput,
  RecordInput,
  RecordOutput,
  Shape,
  TupleInput,
  TupleOutput,
  UnionInput,
  UnionOutput,
} from './shape.js';

/** Names for a record, an enum or a union. */
export interface NamingOptions {
  /** The name of the type, which debug text shows. */
  readonly name?: Label | undefined;
  /** How keys become names on the wire, where `.label` gives none. */
  readonly renameAll?: RenameAll | undefined;
}

/** How the values of a custom schema relate to those of the schema that carries them. */
export interface Conversion<Output, Input, InnerOutput, InnerInput> {
  /** Converts a value for writing. It is given unchecked data, and throws to refuse it. */
  readonly encode: (value: Input) => InnerInput;
  /** Converts a value that was read, and throws to refuse it. */
  readonly decode: (value: InnerOutput) => Output;
  /** Checks unknown data for `Schema.parse`. The default is `encode`, then the inner schema's check, then `decode`. */
  readonly parse?: ((value: unknown) => Output) | undefined;
}

/** The type of {@link t}. */
export interface Schemas {
  /** A boolean. */
  readonly bool: Schema<boolean>;
  /** A string. */
  readonly text: Schema<string>;
  /** A string of one Unicode scalar value. */
  readonly char: Schema<string>;
  /** Bytes. */
  readonly binary: Schema<Uint8Array>;
  /** No data. */
  readonly unit: Schema<undefined>;
  /** Any `Value` or plain data. */
  readonly any: Schema<unknown>;
  /** An unsigned 8-bit integer. */
  readonly u8: Schema<number>;
  /** An unsigned 16-bit integer. */
  readonly u16: Schema<number>;
  /** An unsigned 32-bit integer. */
  readonly u32: Schema<number>;
  /** An unsigned 64-bit integer. A safe-integer `number` is accepted as input. */
  readonly u64: Schema<bigint, bigint | number>;
  /** An unsigned 128-bit integer. A safe-integer `number` is accepted as input. */
  readonly u128: Schema<bigint, bigint | number>;
  /** A signed 8-bit integer. */
  readonly i8: Schema<number>;
  /** A signed 16-bit integer. */
  readonly i16: Schema<number>;
  /** A signed 32-bit integer. */
  readonly i32: Schema<number>;
  /** A signed 64-bit integer. A safe-integer `number` is accepted as input. */
  readonly i64: Schema<bigint, bigint | number>;
  /** A signed 128-bit integer. A safe-integer `number` is accepted as input. */
  readonly i128: Schema<bigint, bigint | number>;
  /** A 32-bit float. Input is rounded to the nearest one, and refused if it is too large. */
  readonly f32: Schema<number>;
  /** A 64-bit float. */
  readonly f64: Schema<number>;
  /** An array of any length. */
  seq<O, I>(element: Schema<O, I>): Schema<O[], readonly I[]>;
  /** An array with one type for each position. */
  tuple<const S extends readonly Schema[]>(
    fields: S,
    options?: Pick<NamingOptions, 'name'>,
  ): Schema<TupleOutput<S>, TupleInput<S>>;
  /** A `Map`. Where the keys are strings, a plain object is accepted as input. */
  map<KO, KI, VO, VI>(key: Schema<KO, KI>, value: Schema<VO, VI>): Schema<Map<KO, VO>, MapInput<KI, VI>>;
  /** An option. With `skipNone`, a record streams no field for an absent value, so debug text shows no `None`. */
  option<O, I>(
    inner: Schema<O, I>,
    options: { readonly skipNone?: boolean | undefined },
  ): Schema<O | undefined, I | undefined>;
  /** A value or `undefined`; in a record, an optional property. It keeps the index, label and flattening of `inner`. */
  option<O, I>(inner: Schema<O, I>): Schema<O | undefined, I | undefined>;
  /** An object with these fields, in the order of `Object.keys`, which puts integer-like keys first. */
  record<S extends Shape>(fields: S, options?: NamingOptions): Schema<RecordOutput<S>, RecordInput<S>>;
  /** An open enum: one of these names, or else a value of `otherwise`, which is an integer schema or `t.text`. */
  enum<const N extends string, O, I>(
    names: readonly N[] | Readonly<Record<N, number>>,
    options: NamingOptions & { readonly otherwise: Schema<O, I> },
  ): Schema<N | O, N | I>;
  /** One of these names, numbered from 0. */
  enum<const N extends string>(names: readonly N[], options?: NamingOptions): Schema<N>;
  /** One of these names, each with its number. */
  enum<N extends string>(numbers: Readonly<Record<N, number>>, options?: NamingOptions): Schema<N>;
  /** One of these cases, as `{ case, value }`. */
  union<S extends Shape>(cases: S, options?: NamingOptions): Schema<UnionOutput<S>, UnionInput<S>>;
  /** A schema that is looked up on first use, so that a type can contain itself. `.index` and `.label` go outside it. */
  lazy<O, I = O>(resolve: () => Schema<O, I>): Schema<O, I>;
  /** A type of your own, which every format carries as `inner`. It keeps the index and label of `inner`. */
  custom<InnerOutput, InnerInput, Output, Input = Output>(
    inner: Schema<InnerOutput, InnerInput>,
    conversion: Conversion<Output, Input, InnerOutput, InnerInput>,
  ): Schema<Output, Input>;
}

/** The schema that stands for the same value as `node`, one wrapper further in. */
function unwrapped(node: SchemaNode): Schema | undefined {
  if (node.kind === 'lazy') return node.resolve();
  return node.kind === 'option' ? node.inner : undefined;
}

function lazy<O, I>(find: () => Schema<O, I>): Schema<O, I> {
  let resolved: Schema | undefined;
  let resolving = false;
  const resolve = (): Schema => {
    if (resolved !== undefined) return resolved;
    if (resolving) throw new SvalError('INVALID_SCHEMA', 't.lazy leads back to itself with no container in between');
    resolving = true;
    try {
      const found = requireSchema(find());
      // The enclosing record was numbered and labelled before this was known.
      const { index, label, flatten } = found.modifiers;
      if (index !== undefined || label !== undefined || flatten) {
        const reason = '.index, .label and .flatten have no effect inside t.lazy. Write t.lazy(() => T).index(n).';
        throw new SvalError('INVALID_SCHEMA', reason);
      }
      for (let inner: Schema | undefined = found; inner !== undefined; ) inner = unwrapped(inner.node);
      resolved = found;
      return found;
    } finally {
      resolving = false;
    }
  };
  return createSchema({ kind: 'lazy', resolve });
}

function enumOf(
  names: readonly string[] | Readonly<Record<string, number>>,
  { name, renameAll, otherwise }: NamingOptions & { readonly otherwise?: Schema } = {},
): Schema<never> {
  const members = resolveEnum(names, renameAll);
  if (otherwise === undefined) return createSchema({ kind: 'enum', name, members });
  const { kind } = requireSchema(otherwise, 'otherwise').node;
  if (kind === 'text' || kind in INTEGER_RANGES) return createSchema({ kind: 'enum', name, members, otherwise });
  throw new SvalError('INVALID_SCHEMA', `otherwise must be an integer schema or t.text, not t.${kind}`);
}

const leaf = <Output, Input>(kind: LeafKind): Schema<Output, Input> => createSchema({ kind });

function createSchemas(): Schemas {
  return Object.freeze<Schemas>({
    bool: leaf('bool'),
    text: leaf('text'),
    char: leaf('char'),
    binary: leaf('binary'),
    unit: leaf('unit'),
    any: leaf('any'),
    u8: leaf('u8'),
    u16: leaf('u16'),
    u32: leaf('u32'),
    u64: leaf('u64'),
    u128: leaf('u128'),
    i8: leaf('i8'),
    i16: leaf('i16'),
    i32: leaf('i32'),
    i64: leaf('i64'),
    i128: leaf('i128'),
    f32: leaf('f32'),
    f64: leaf('f64'),
    seq: (element) => createSchema({ kind: 'seq', element: requireSchema(element) }),
    tuple: (fields, { name } = {}) => createSchema({ kind: 'tuple', name, fields: resolveFields(fields, 'tuple') }),
    map: (key, value) => createSchema({ kind: 'map', key: requireSchema(key), value: requireSchema(value) }),
    option(inner: Schema, options?: { readonly skipNone?: boolean | undefined }) {
      const { index, label, flatten } = requireSchema(inner).modifiers;
      return createSchema<never>(
        { kind: 'option', inner, ...(options?.skipNone && { skipNone: true }) },
        { index, label, flatten },
      );
    },
    record: (fields, { name, renameAll } = {}) =>
      createSchema({ kind: 'record', name, fields: resolveFields(fields, 'record', renameAll) }),
    enum: enumOf,
    union: (cases, { name, renameAll } = {}) =>
      createSchema({ kind: 'union', name, cases: resolveFields(cases, 'union', renameAll) }),
    lazy,
    custom(inner, { encode, decode, parse }) {
      const { index, label, flatten } = requireSchema(inner).modifiers;
      if (flatten) throw new SvalError('INVALID_SCHEMA', 't.custom cannot be flattened. Leave out .flatten().');
      if (typeof encode !== 'function' || typeof decode !== 'function') {
        throw new SvalError('INVALID_SCHEMA', 't.custom needs the functions encode and decode');
      }
      return createSchema({ kind: 'custom', inner, encode, decode, parse } as SchemaNode, { index, label });
    },
  });
}

/**
 * The schemas, and the functions that combine them.
 *
 * @example
 * ```ts
 * import { type Infer, t } from '@x/sval';
 *
 * const Work = t.record({ id: t.u64, tags: t.seq(t.text), note: t.option(t.text) });
 * const work: Infer<typeof Work> = Work.parse({ id: 1, tags: ['new'] });
 * console.log(work); // { id: 1n, tags: [ 'new' ] }
 * ```
 */
export const t: Schemas = /* @__PURE__ */ createSchemas();
