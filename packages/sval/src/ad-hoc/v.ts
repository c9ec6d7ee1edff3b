import { streamSome } from '../data/option.js';
import { SvalError } from '../error.js';
import { leafFault } from '../schema/leaf.js';
import type { LeafKind } from '../schema/node.js';
import { streamLeaf } from '../schema/stream-schema.js';
import { showAsValue } from '../stream/shown.js';
import type { Stream } from '../stream/stream.js';
import { Index, type Label } from '../stream/tag.js';
import { at } from '../stream/trail.js';
import type { Value } from '../stream/value.js';

/** The type of {@link v}. Wherever these take data, it may be a {@link Value} or plain data. */
export interface AdHocValues {
  /** An unsigned 8-bit integer. */
  u8(value: number): Value;
  /** An unsigned 16-bit integer. */
  u16(value: number): Value;
  /** An unsigned 32-bit integer. */
  u32(value: number): Value;
  /** An unsigned 64-bit integer. */
  u64(value: bigint | number): Value;
  /** An unsigned 128-bit integer. */
  u128(value: bigint | number): Value;
  /** A signed 8-bit integer. */
  i8(value: number): Value;
  /** A signed 16-bit integer. */
  i16(value: number): Value;
  /** A signed 32-bit integer. */
  i32(value: number): Value;
  /** A signed 64-bit integer. */
  i64(value: bigint | number): Value;
  /** A signed 128-bit integer. */
  i128(value: bigint | number): Value;
  /** A 32-bit float. */
  f32(value: number): Value;
  /** A 64-bit float, even if it is whole. */
  f64(value: number): Value;
  /** One Unicode scalar value. */
  char(value: string): Value;
  /** A present option. An absent one is `undefined`. */
  some(value: unknown): Value;
  /** A sequence. The iterable is read at once. */
  seq(elements: Iterable<unknown>): Value;
  /** A map with keys of any kind. The iterable is read at once. */
  map(entries: Iterable<readonly [unknown, unknown]>): Value;
  /** A struct, anonymous unless it is given a name. */
  record(fields: Readonly<Record<string, unknown>>, options?: { readonly name?: Label }): Value;
  /** A tuple, or a tuple struct if it is given a name. */
  tuple(fields: readonly unknown[], options?: { readonly name?: Label }): Value;
  /**
   * A variant of an enum: a unit variant with no `fields`, a tuple variant with an array, and a struct variant with
   * an object. `index` is its number, for formats that write one.
   */
  variant(
    enumName: Label,
    variantName: Label,
    fields?: readonly unknown[] | Readonly<Record<string, unknown>>,
    options?: { readonly index?: number },
  ): Value;
}

class AdHocValue implements Value {
  readonly streamTo: (stream: Stream) => void;
  readonly #data: unknown;

  constructor(data: unknown, streamTo: (stream: Stream) => void) {
    this.streamTo = streamTo;
    this.#data = data;
    Object.freeze(this);
  }

  static dataOf(value: AdHocValue): unknown {
    return value.#data;
  }
}

function leaf(kind: LeafKind): (value: unknown) => Value {
  return (value) => {
    const fault = leafFault(kind, value);
    if (fault !== undefined) throw new SvalError('INVALID_VALUE', fault);
    return new AdHocValue(value, (stream) => streamLeaf(stream, kind, value));
  };
}

function streamRecord(stream: Stream, fields: object, label: Label | undefined, index?: Index): void {
  const entries = Object.entries(fields);
  stream.recordTupleBegin(undefined, label, index, entries.length);
  for (const [position, [key, value]] of entries.entries()) {
    at(key);
    stream.recordTupleValueBegin(undefined, key, Index.offset(position));
    stream.value(value);
    stream.recordTupleValueEnd(undefined, key, Index.offset(position));
  }
  stream.recordTupleEnd(undefined, label, index);
}

function streamTuple(stream: Stream, fields: readonly unknown[], label: Label | undefined, index?: Index): void {
  stream.tupleBegin(undefined, label, index, fields.length);
  for (const [position, value] of fields.entries()) {
    at(position);
    stream.tupleValueBegin(undefined, Index.offset(position));
    stream.value(value);
    stream.tupleValueEnd(undefined, Index.offset(position));
  }
  stream.tupleEnd(undefined, label, index);
}

function streamVariant(stream: Stream, fields: object | undefined, label: Label, index: Index | undefined): void {
  if (fields === undefined) stream.tag(undefined, label, index);
  else if (!Array.isArray(fields)) streamRecord(stream, fields, label, index);
  else if (fields.length !== 1) streamTuple(stream, fields, label, index);
  else {
    // One field is the variant's value itself, as it is in the case of a `t.union`.
    stream.taggedBegin(undefined, label, index);
    stream.value(fields[0]);
    stream.taggedEnd(undefined, label, index);
  }
}

function createAdHocValues(): AdHocValues {
  showAsValue(AdHocValue, AdHocValue.dataOf);
  return Object.freeze<AdHocValues>({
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
    char: leaf('char'),
    some: (value) => new AdHocValue(value, (stream) => streamSome(stream, () => stream.value(value))),
    seq(elements) {
      const array = [...elements];
      return new AdHocValue(array, (stream) => stream.value(array));
    },
    map(entries) {
      const map = new Map(entries);
      return new AdHocValue(map, (stream) => stream.value(map));
    },
    record: (fields, { name } = {}) => new AdHocValue(fields, (stream) => streamRecord(stream, fields, name)),
    tuple: (fields, { name } = {}) => new AdHocValue(fields, (stream) => streamTuple(stream, fields, name)),
    variant: (enumName, variantName, fields, { index } = {}) =>
      new AdHocValue(fields, (stream) => {
        stream.enumBegin(undefined, enumName);
        streamVariant(stream, fields, variantName, index === undefined ? undefined : new Index(index));
        stream.enumEnd(undefined, enumName);
      }),
  });
}

/**
 * Builds values of any shape with no schema. Compare them with {@link equals}.
 *
 * @example
 * ```ts
 * import { v } from '@x/sval';
 *
 * console.log(v.record({ size: v.u8(1), state: v.variant('State', 'Busy', [3]) })); // { size: 1, state: Busy(3) }
 * ```
 */
export const v: AdHocValues = /* @__PURE__ */ createAdHocValues();
