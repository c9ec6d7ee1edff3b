import { brandClass } from './brand.js';
import { checkMapKeyType, type FieldType, inField, type MapKeyType } from './field-type.js';
import { ProtobufError } from './protobuf-error.js';
import { type ReadLimits, WireReader } from './wire/reader.js';
import { defaultOf, type ScalarType, type ScalarValues, wireTypeOf } from './wire/scalar.js';
import { MAX_FIELD_NUMBER, WireType } from './wire/tag.js';

/** What {@link Bufany} gives for a field of type `T`. */
export type FieldValue<T extends FieldType> = T extends ScalarType ? ScalarValues[T] : Bufany;

/** protoc lets no message declare more, and each one costs far more memory here than on the wire. */
const MAX_FIELDS = 65_535;

const WIRE_TYPE_NAMES = ['a varint', 'eight bytes', 'a length-delimited value', 'a group', 'a group', 'four bytes'];

function wrongWireType(tag: number, type: FieldType, offset: number): ProtobufError {
  return new ProtobufError('WRONG_WIRE_TYPE', `${WIRE_TYPE_NAMES[tag & 7]} cannot be read as ${type}`, { offset });
}

/**
 * Reads a protobuf message field by field, with no schema. A missing field reads as its default, and of several
 * occurrences of a scalar the last one counts. Reading a field as a type that it cannot be throws a `ProtobufError`.
 *
 * @example
 * ```ts
 * import { Bufany } from '@x/anybuf';
 *
 * const message = Bufany.deserialize(Uint8Array.of(0x12, 0x02, 0x08, 0x07));
 * console.log(message.fieldNumbers(), message.message(2).int64(1)); // [ 2 ] 7n
 * ```
 */
export class Bufany {
  readonly #reader: WireReader;
  readonly #depth: number;
  /** Where each occurrence of each field starts. An empty message is two bytes, and has no table. */
  #offsets: Map<number, number[]> | undefined;

  private constructor(reader: WireReader, depth: number) {
    this.#reader = reader;
    this.#depth = depth;
  }

  /**
   * Finds the fields of a message and checks their framing. Values, nested messages among them, are decoded when
   * they are asked for, so the bytes must not change while the result is in use.
   */
  static deserialize(bytes: Uint8Array, limits?: ReadLimits): Bufany {
    const message = new Bufany(new WireReader(bytes, limits), 0);
    message.#findFields();
    return message;
  }

  /** The numbers of the fields that are present, in the order in which they first occur. */
  fieldNumbers(): number[] {
    return [...(this.#offsets?.keys() ?? [])];
  }

  /** Whether a field is present, which tells an `optional` field or a `oneof` case at its default from a missing one. */
  has(field: number): boolean {
    return this.#offsetsOf(field).length > 0;
  }

  /** Reads a `bool` field, which is `false` if missing. */
  bool(field: number): boolean {
    return this.#singular(field, 'bool');
  }

  /** Reads a `uint32` field, which is `0` if missing. */
  uint32(field: number): number {
    return this.#singular(field, 'uint32');
  }

  /** Reads an `int32` field, which is `0` if missing. */
  int32(field: number): number {
    return this.#singular(field, 'int32');
  }

  /** Reads an `sint32` field, which is `0` if missing. */
  sint32(field: number): number {
    return this.#singular(field, 'sint32');
  }

  /** Reads a `uint64` field, which is `0n` if missing. */
  uint64(field: number): bigint {
    return this.#singular(field, 'uint64');
  }

  /** Reads an `int64` field, which is `0n` if missing. */
  int64(field: number): bigint {
    return this.#singular(field, 'int64');
  }

  /** Reads an `sint64` field, which is `0n` if missing. */
  sint64(field: number): bigint {
    return this.#singular(field, 'sint64');
  }

  /** Reads a `fixed32` field, which is `0` if missing. */
  fixed32(field: number): number {
    return this.#singular(field, 'fixed32');
  }

  /** Reads an `sfixed32` field, which is `0` if missing. */
  sfixed32(field: number): number {
    return this.#singular(field, 'sfixed32');
  }

  /** Reads a `fixed64` field, which is `0n` if missing. */
  fixed64(field: number): bigint {
    return this.#singular(field, 'fixed64');
  }

  /** Reads an `sfixed64` field, which is `0n` if missing. */
  sfixed64(field: number): bigint {
    return this.#singular(field, 'sfixed64');
  }

  /** Reads a `float` field, which is `0` if missing. */
  float(field: number): number {
    return this.#singular(field, 'float');
  }

  /** Reads a `double` field, which is `0` if missing. */
  double(field: number): number {
    return this.#singular(field, 'double');
  }

  /** Reads a `string` field, which is `''` if missing. */
  string(field: number): string {
    return this.#singular(field, 'string');
  }

  /** Reads a `bytes` field, which is empty if missing. The result is a copy. */
  bytes(field: number): Uint8Array {
    return this.#singular(field, 'bytes');
  }

  /** Reads a nested message, which is empty if missing. Several occurrences are merged. */
  message(field: number): Bufany {
    return this.#nested(field, this.#offsetsOf(field));
  }

  /** Reads a repeated `bool` field, packed or not. */
  repeatedBool(field: number): boolean[] {
    return this.#repeated(field, 'bool');
  }

  /** Reads a repeated `uint32` field, packed or not. */
  repeatedUint32(field: number): number[] {
    return this.#repeated(field, 'uint32');
  }

  /** Reads a repeated `int32` field, packed or not. */
  repeatedInt32(field: number): number[] {
    return this.#repeated(field, 'int32');
  }

  /** Reads a repeated `sint32` field, packed or not. */
  repeatedSint32(field: number): number[] {
    return this.#repeated(field, 'sint32');
  }

  /** Reads a repeated `uint64` field, packed or not. */
  repeatedUint64(field: number): bigint[] {
    return this.#repeated(field, 'uint64');
  }

  /** Reads a repeated `int64` field, packed or not. */
  repeatedInt64(field: number): bigint[] {
    return this.#repeated(field, 'int64');
  }

  /** Reads a repeated `sint64` field, packed or not. */
  repeatedSint64(field: number): bigint[] {
    return this.#repeated(field, 'sint64');
  }

  /** Reads a repeated `fixed32` field, packed or not. */
  repeatedFixed32(field: number): number[] {
    return this.#repeated(field, 'fixed32');
  }

  /** Reads a repeated `sfixed32` field, packed or not. */
  repeatedSfixed32(field: number): number[] {
    return this.#repeated(field, 'sfixed32');
  }

  /** Reads a repeated `fixed64` field, packed or not. */
  repeatedFixed64(field: number): bigint[] {
    return this.#repeated(field, 'fixed64');
  }

  /** Reads a repeated `sfixed64` field, packed or not. */
  repeatedSfixed64(field: number): bigint[] {
    return this.#repeated(field, 'sfixed64');
  }

  /** Reads a repeated `float` field, packed or not. */
  repeatedFloat(field: number): number[] {
    return this.#repeated(field, 'float');
  }

  /** Reads a repeated `double` field, packed or not. */
  repeatedDouble(field: number): number[] {
    return this.#repeated(field, 'double');
  }

  /** Reads a repeated `string` field. */
  repeatedString(field: number): string[] {
    return this.#repeated(field, 'string');
  }

  /** Reads a repeated `bytes` field. */
  repeatedBytes(field: number): Uint8Array[] {
    return this.#repeated(field, 'bytes');
  }

  /** Reads a repeated message field. */
  repeatedMessage(field: number): Bufany[] {
    return this.#offsetsOf(field).map((offset) => this.#nested(field, [offset]));
  }

  /** Reads a `map<K, V>` field. Of entries with the same key, the last one counts. */
  map<K extends MapKeyType, V extends FieldType>(
    field: number,
    keyType: K,
    valueType: V,
  ): Map<ScalarValues[K], FieldValue<V>> {
    checkMapKeyType(keyType);
    const map = new Map<ScalarValues[K], FieldValue<V>>();
    for (const offset of this.#offsetsOf(field)) {
      const entry = this.#nested(field, [offset]);
      try {
        const value = valueType === 'message' ? entry.message(2) : entry.#singular(2, valueType);
        map.set(entry.#singular(1, keyType), value as FieldValue<V>);
      } catch (error) {
        throw inField(error, field);
      }
    }
    return map;
  }

  #findFields(): void {
    const reader = this.#reader;
    while (!reader.done) {
      const offset = reader.offset;
      const tag = reader.tag();
      reader.skip(tag);
      this.#offsets ??= new Map();
      const offsets = this.#offsets.get(tag >>> 3);
      if (offsets) offsets.push(offset);
      else if (this.#offsets.set(tag >>> 3, [offset]).size > MAX_FIELDS) {
        throw new ProtobufError('TOO_LARGE', `the message has more than ${MAX_FIELDS} different fields`, { offset });
      }
    }
  }

  #offsetsOf(field: number): number[] {
    // Reserved numbers are allowed here: they cannot be declared, but they can arrive.
    if (Number.isInteger(field) && field >= 1 && field <= MAX_FIELD_NUMBER) return this.#offsets?.get(field) ?? [];
    const reason = `field number ${String(field)} is not a whole number from 1 to ${MAX_FIELD_NUMBER}`;
    throw new ProtobufError('INVALID_FIELD_NUMBER', reason);
  }

  /** Calls `read` for each occurrence, with the reader just past its tag. */
  #visit(field: number, offsets: number[], read: (reader: WireReader, tag: number, offset: number) => void): void {
    try {
      for (const offset of offsets) read(this.#reader, this.#reader.seek(offset, this.#depth).tag(), offset);
    } catch (error) {
      throw inField(error, field);
    }
  }

  #singular<T extends ScalarType>(field: number, type: T): ScalarValues[T] {
    const wireType = wireTypeOf(type);
    let value = defaultOf(type);
    this.#visit(field, this.#offsetsOf(field).slice(-1), (reader, tag, offset) => {
      if ((tag & 7) !== wireType) throw wrongWireType(tag, type, offset);
      value = reader[type]() as ScalarValues[T];
    });
    return value;
  }

  #repeated<T extends ScalarType>(field: number, type: T): ScalarValues[T][] {
    const wireType = wireTypeOf(type);
    const values: unknown[] = [];
    this.#visit(field, this.#offsetsOf(field), (reader, tag, offset) => {
      if ((tag & 7) === wireType) values.push(reader[type]());
      else if ((tag & 7) !== WireType.LEN) throw wrongWireType(tag, type, offset);
      else for (reader.beginPacked(); !reader.done; ) values.push(reader[type]());
    });
    return values as ScalarValues[T][];
  }

  #nested(field: number, offsets: number[]): Bufany {
    const message = new Bufany(this.#reader, this.#depth + 1);
    this.#visit(field, offsets, (reader, tag, offset) => {
      if ((tag & 7) !== WireType.LEN) throw wrongWireType(tag, 'message', offset);
      reader.beginMessage();
      message.#findFields();
    });
    return message;
  }

  static {
    brandClass(Bufany, Symbol.for('@x/anybuf.Bufany'));
  }
}
