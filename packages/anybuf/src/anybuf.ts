import { brandClass } from './brand.js';
import { checkMapKeyType, type FieldType, inField, type MapKeyType, wireTypeOfField } from './field-type.js';
import { isBytes, misfit } from './wire/input.js';
import { defaultOf, type ScalarInput, type ScalarType } from './wire/scalar.js';
import { makeTag, WireType } from './wire/tag.js';
import { WireWriter } from './wire/writer.js';

/** What {@link Anybuf} accepts for a field of type `T`. */
export type FieldInput<T extends FieldType> = T extends ScalarType ? ScalarInput<T> : Anybuf | Uint8Array;

function isDefault(type: ScalarType, value: unknown): boolean {
  if (type === 'bytes') return isBytes(value) && value.length === 0;
  if (type === 'float' || type === 'double') return Object.is(value, 0);
  const zero = defaultOf(type);
  return value === zero || (zero === 0n && value === 0);
}

function checkIterable<T>(values: Iterable<T>): Iterable<T> {
  if (typeof values === 'object' && values !== null && Symbol.iterator in values) return values;
  throw misfit(values, 'a repeated field or a map, which takes an array, a Map or another iterable');
}

/**
 * Builds a protobuf message field by field, with no schema. Fields are written in the order of the calls. As in
 * proto3, a scalar that holds its default is left out. A call that throws a `ProtobufError` appends nothing.
 *
 * @example
 * ```ts
 * import { Anybuf } from '@x/anybuf';
 *
 * const time = new Anybuf().appendInt64(1, 1_700_000_000).appendInt32(2, 500);
 * console.log(new Anybuf().appendString(1, 'started').appendMessage(2, time).toBytes());
 * ```
 */
export class Anybuf {
  readonly #writer = new WireWriter();

  /** The encoded message, in a buffer of its own. More fields can be appended afterwards. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#writer.toBytes();
  }

  /** Appends a `bool` field, unless it is false. */
  appendBool(field: number, value: boolean): this {
    return this.#singular(field, 'bool', value);
  }

  /** Appends a `uint32` field, unless it is zero. */
  appendUint32(field: number, value: number): this {
    return this.#singular(field, 'uint32', value);
  }

  /** Appends an `int32` field, unless it is zero. */
  appendInt32(field: number, value: number): this {
    return this.#singular(field, 'int32', value);
  }

  /** Appends an `sint32` field, unless it is zero. */
  appendSint32(field: number, value: number): this {
    return this.#singular(field, 'sint32', value);
  }

  /** Appends a `uint64` field, unless it is zero. */
  appendUint64(field: number, value: bigint | number): this {
    return this.#singular(field, 'uint64', value);
  }

  /** Appends an `int64` field, unless it is zero. */
  appendInt64(field: number, value: bigint | number): this {
    return this.#singular(field, 'int64', value);
  }

  /** Appends an `sint64` field, unless it is zero. */
  appendSint64(field: number, value: bigint | number): this {
    return this.#singular(field, 'sint64', value);
  }

  /** Appends a `fixed32` field, unless it is zero. */
  appendFixed32(field: number, value: number): this {
    return this.#singular(field, 'fixed32', value);
  }

  /** Appends an `sfixed32` field, unless it is zero. */
  appendSfixed32(field: number, value: number): this {
    return this.#singular(field, 'sfixed32', value);
  }

  /** Appends a `fixed64` field, unless it is zero. */
  appendFixed64(field: number, value: bigint | number): this {
    return this.#singular(field, 'fixed64', value);
  }

  /** Appends an `sfixed64` field, unless it is zero. */
  appendSfixed64(field: number, value: bigint | number): this {
    return this.#singular(field, 'sfixed64', value);
  }

  /** Appends a `float` field, unless it is positive zero. */
  appendFloat(field: number, value: number): this {
    return this.#singular(field, 'float', value);
  }

  /** Appends a `double` field, unless it is positive zero. */
  appendDouble(field: number, value: number): this {
    return this.#singular(field, 'double', value);
  }

  /** Appends a `string` field, unless it is empty. */
  appendString(field: number, value: string): this {
    return this.#singular(field, 'string', value);
  }

  /** Appends a `bytes` field, unless it is empty. */
  appendBytes(field: number, value: Uint8Array): this {
    return this.#singular(field, 'bytes', value);
  }

  /** Appends a nested message, even an empty one. Bytes that are already encoded go in unparsed. */
  appendMessage(field: number, value: Anybuf | Uint8Array): this {
    return this.#append(field, () => this.#write(field, 'message', value));
  }

  /** Appends an `optional` field or a case of a `oneof`: a default is written too, and only `undefined` is not. */
  appendOptional<T extends FieldType>(field: number, type: T, value: FieldInput<T> | undefined): this {
    return this.#repeated(field, type, value === undefined ? [] : [value]);
  }

  /** Appends a repeated `bool` field, with a tag for each value. */
  appendRepeatedBool(field: number, values: Iterable<boolean>): this {
    return this.#repeated(field, 'bool', values);
  }

  /** Appends a repeated `uint32` field, with a tag for each value. */
  appendRepeatedUint32(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'uint32', values);
  }

  /** Appends a repeated `int32` field, with a tag for each value. */
  appendRepeatedInt32(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'int32', values);
  }

  /** Appends a repeated `sint32` field, with a tag for each value. */
  appendRepeatedSint32(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'sint32', values);
  }

  /** Appends a repeated `uint64` field, with a tag for each value. */
  appendRepeatedUint64(field: number, values: Iterable<bigint | number>): this {
    return this.#repeated(field, 'uint64', values);
  }

  /** Appends a repeated `int64` field, with a tag for each value. */
  appendRepeatedInt64(field: number, values: Iterable<bigint | number>): this {
    return this.#repeated(field, 'int64', values);
  }

  /** Appends a repeated `sint64` field, with a tag for each value. */
  appendRepeatedSint64(field: number, values: Iterable<bigint | number>): this {
    return this.#repeated(field, 'sint64', values);
  }

  /** Appends a repeated `fixed32` field, with a tag for each value. */
  appendRepeatedFixed32(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'fixed32', values);
  }

  /** Appends a repeated `sfixed32` field, with a tag for each value. */
  appendRepeatedSfixed32(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'sfixed32', values);
  }

  /** Appends a repeated `fixed64` field, with a tag for each value. */
  appendRepeatedFixed64(field: number, values: Iterable<bigint | number>): this {
    return this.#repeated(field, 'fixed64', values);
  }

  /** Appends a repeated `sfixed64` field, with a tag for each value. */
  appendRepeatedSfixed64(field: number, values: Iterable<bigint | number>): this {
    return this.#repeated(field, 'sfixed64', values);
  }

  /** Appends a repeated `float` field, with a tag for each value. */
  appendRepeatedFloat(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'float', values);
  }

  /** Appends a repeated `double` field, with a tag for each value. */
  appendRepeatedDouble(field: number, values: Iterable<number>): this {
    return this.#repeated(field, 'double', values);
  }

  /** Appends a repeated `string` field, with a tag for each value. */
  appendRepeatedString(field: number, values: Iterable<string>): this {
    return this.#repeated(field, 'string', values);
  }

  /** Appends a repeated `bytes` field, with a tag for each value. */
  appendRepeatedBytes(field: number, values: Iterable<Uint8Array>): this {
    return this.#repeated(field, 'bytes', values);
  }

  /** Appends a repeated message field, with a tag for each value. */
  appendRepeatedMessage(field: number, values: Iterable<Anybuf | Uint8Array>): this {
    return this.#repeated(field, 'message', values);
  }

  /** Appends a packed repeated `bool` field, unless it is empty. */
  appendPackedBool(field: number, values: Iterable<boolean>): this {
    return this.#packed(field, 'bool', values);
  }

  /** Appends a packed repeated `uint32` field, unless it is empty. */
  appendPackedUint32(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'uint32', values);
  }

  /** Appends a packed repeated `int32` field, unless it is empty. */
  appendPackedInt32(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'int32', values);
  }

  /** Appends a packed repeated `sint32` field, unless it is empty. */
  appendPackedSint32(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'sint32', values);
  }

  /** Appends a packed repeated `uint64` field, unless it is empty. */
  appendPackedUint64(field: number, values: Iterable<bigint | number>): this {
    return this.#packed(field, 'uint64', values);
  }

  /** Appends a packed repeated `int64` field, unless it is empty. */
  appendPackedInt64(field: number, values: Iterable<bigint | number>): this {
    return this.#packed(field, 'int64', values);
  }

  /** Appends a packed repeated `sint64` field, unless it is empty. */
  appendPackedSint64(field: number, values: Iterable<bigint | number>): this {
    return this.#packed(field, 'sint64', values);
  }

  /** Appends a packed repeated `fixed32` field, unless it is empty. */
  appendPackedFixed32(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'fixed32', values);
  }

  /** Appends a packed repeated `sfixed32` field, unless it is empty. */
  appendPackedSfixed32(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'sfixed32', values);
  }

  /** Appends a packed repeated `fixed64` field, unless it is empty. */
  appendPackedFixed64(field: number, values: Iterable<bigint | number>): this {
    return this.#packed(field, 'fixed64', values);
  }

  /** Appends a packed repeated `sfixed64` field, unless it is empty. */
  appendPackedSfixed64(field: number, values: Iterable<bigint | number>): this {
    return this.#packed(field, 'sfixed64', values);
  }

  /** Appends a packed repeated `float` field, unless it is empty. */
  appendPackedFloat(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'float', values);
  }

  /** Appends a packed repeated `double` field, unless it is empty. */
  appendPackedDouble(field: number, values: Iterable<number>): this {
    return this.#packed(field, 'double', values);
  }

  /** Appends a `map<K, V>` field from a `Map` or from pairs. Each entry has its key and its value, defaults too. */
  appendMap<K extends MapKeyType, V extends FieldType>(
    field: number,
    keyType: K,
    valueType: V,
    entries: Iterable<readonly [ScalarInput<K>, FieldInput<V>]>,
  ): this {
    return this.#append(field, () => {
      checkMapKeyType(keyType);
      for (const entry of checkIterable(entries)) {
        if (!Array.isArray(entry)) throw misfit(entry, 'an entry of a map, which is [key, value]');
        const mark = this.#writer.tag(field, WireType.LEN).begin();
        this.#write(1, keyType, entry[0]);
        this.#write(2, valueType, entry[1]);
        this.#writer.end(mark);
      }
    });
  }

  #singular(field: number, type: ScalarType, value: unknown): this {
    return this.#append(field, () => isDefault(type, value) || this.#write(field, type, value));
  }

  #repeated(field: number, type: FieldType, values: Iterable<unknown>): this {
    return this.#append(field, () => {
      for (const value of checkIterable(values)) this.#write(field, type, value);
    });
  }

  #packed(field: number, type: ScalarType, values: Iterable<unknown>): this {
    return this.#append(field, () => {
      const writer = this.#writer;
      const start = writer.length;
      const mark = writer.tag(field, WireType.LEN).begin();
      for (const value of checkIterable(values)) writer[type](value as never);
      if (writer.length === mark) writer.reset(start);
      else writer.end(mark);
    });
  }

  #write(field: number, type: FieldType, value: unknown): void {
    // By shape and not by class, so that an Anybuf from another copy of the package serves too.
    const content = type === 'message' && !isBytes(value) ? ((value as Anybuf | null)?.toBytes?.() ?? value) : value;
    this.#writer.tag(field, wireTypeOfField(type))[type === 'message' ? 'bytes' : type](content as never);
  }

  #append(field: number, write: () => void): this {
    // A wrong number is refused even when the value is one that is left out.
    makeTag(field, WireType.VARINT);
    const start = this.#writer.length;
    try {
      write();
    } catch (error) {
      this.#writer.reset(start);
      throw inField(error, field);
    }
    return this;
  }

  static {
    brandClass(Anybuf, Symbol.for('@x/anybuf.Anybuf'));
  }
}
