import { ProtobufError } from '@x/anybuf';
import { type ScalarType, WireWriter, type WireWriterOptions } from '@x/anybuf/wire';
import { type Index, type Label, Stream, type StreamOptions, stream, type Tag, tags } from '@x/sval';
import { brandClass } from '@x/sval/format';
import { encoderOf } from '../annotations.js';
import { fieldNumberOf } from '../field-number.js';
import { ENCODED, type Encoding, FIXED32, GROUP, integerType, requirePlain } from '../tags.js';
import { wideToBytes } from '../wide-integer.js';
import { Cursor, ROOT, type Slot } from './cursor.js';
import { ProtoBuf } from './proto-buf.js';

/**
 * A `Stream` that encodes one value at a time as a protobuf message. It keeps its buffer from one message to the
 * next. After an error, call {@link reset} before using it again.
 */
export class ProtoBufStream extends Stream {
  /** @internal Picks the carrier of a custom schema that has one for each format. */
  readonly wireFormat: string = 'protobuf';
  #writer: WireWriter;
  #cursor: Cursor;
  #text = '';
  #isEncoded = false;
  #options: StreamOptions | undefined;

  /** Starts with an empty buffer of the given capacity. */
  constructor(options?: WireWriterOptions) {
    super();
    this.#writer = new WireWriter(options);
    this.#cursor = new Cursor(this.#writer, ROOT);
  }

  /** @internal Streams a value into one place of a message that is being written. */
  static writeTo(writer: WireWriter, slot: Slot, value: unknown, options: StreamOptions | undefined): void {
    const target = new ProtoBufStream({ capacity: 0 });
    target.#writer = writer;
    target.#cursor = new Cursor(writer, slot);
    target.#options = options;
    stream(target, value, options).#requireComplete();
  }

  /** How many bytes the buffer holds before it has to grow. Another stream can start with as many. */
  get capacity(): number {
    return this.#writer.capacity;
  }

  /** Returns a copy of the complete message, and makes the stream ready for the next value. */
  finish(): ProtoBuf<ArrayBuffer> {
    this.#requireComplete();
    const message = new ProtoBuf(this.#writer.toBytes());
    this.reset();
    return message;
  }

  /** Drops whatever has been streamed, and keeps the buffer. */
  reset(): void {
    this.#cursor = new Cursor(this.#writer.reset(), ROOT);
    this.#isEncoded = false;
  }

  /** Any `Value` or plain data. A `ProtobufError` from inside it gets its path here. */
  override value(value: unknown): void {
    const encode = encoderOf(value);
    try {
      if (encode === undefined) super.value(value);
      else this.#embed(encode);
    } catch (error) {
      if (!(error instanceof ProtobufError) || (error.path.length > 0 && encode === undefined)) throw error;
      const path = [...this.#cursor.path, ...error.path];
      throw new ProtobufError(error.code, error.reason, { path, cause: error.cause });
    }
  }

  /** The calls of a stream carry neither presence nor unknown fields, so a `pb.message` goes to its own encoder. */
  #embed(encode: (writer: WireWriter, options: StreamOptions | undefined) => void): void {
    this.tupleBegin();
    encode(this.#writer, this.#options);
    this.tupleEnd();
  }

  null(): void {
    this.#cursor.nothing();
  }

  bool(value: boolean): void {
    this.#scalar('bool', value);
  }

  override u32(value: number): void {
    this.#integer(value, false);
  }

  override i32(value: number): void {
    this.#integer(value, true);
  }

  override u64(value: bigint): void {
    this.#integer(value, false);
  }

  i64(value: bigint): void {
    this.#integer(value, true);
  }

  override u128(value: bigint): void {
    this.#wideInteger(value, BigInt.asUintN(128, value), 'u128');
  }

  override i128(value: bigint): void {
    this.#wideInteger(value, BigInt.asIntN(128, value), 'i128');
  }

  override f32(value: number): void {
    this.#scalar('float', value);
  }

  override f64(value: number): void {
    this.#scalar('double', value);
  }

  override text(value: string): void {
    this.#scalar('string', value);
  }

  textBegin(_numBytes?: number): void {
    this.#text = '';
  }

  textFragmentComputed(fragment: string): void {
    this.#text += fragment;
  }

  textEnd(): void {
    this.text(this.#text);
    this.#text = '';
  }

  override binaryBegin(_numBytes?: number): void {
    this.#requirePlain('bytes');
    this.#cursor.beginDelimited('binary', this.#isEncoded);
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    this.#cursor.top('binary');
    this.#writer.raw(fragment);
  }

  override binaryEnd(): void {
    this.#cursor.end('binary');
  }

  seqBegin(_numEntries?: number): void {
    this.#cursor.beginCollection('sequence');
  }

  seqValueBegin(): void {
    this.#cursor.element();
  }

  seqValueEnd(): void {}

  seqEnd(): void {
    this.#cursor.endSequence();
  }

  override mapBegin(_numEntries?: number): void {
    this.#cursor.beginCollection('map');
  }

  override mapKeyBegin(): void {
    this.#cursor.key();
  }

  override mapKeyEnd(): void {}

  override mapValueBegin(): void {
    this.#cursor.entryValue();
  }

  override mapValueEnd(): void {
    this.#cursor.end('entry');
  }

  override mapEnd(): void {
    this.#cursor.end('map');
  }

  override enumBegin(_tag?: Tag, label?: Label, index?: Index): void {
    this.#caseOfEnum(label, index);
    this.#cursor.begin('enum');
  }

  override enumEnd(_tag?: Tag, _label?: Label, _index?: Index): void {
    if (this.#cursor.awaitsVariant) this.null();
    this.#cursor.end('enum');
  }

  override taggedBegin(tag?: Tag, label?: Label, index?: Index): void {
    const cursor = this.#cursor;
    if (tags.some.equals(tag)) {
      if (cursor.awaitsVariant) cursor.variant();
      cursor.beginSome();
      return;
    }
    this.#caseOfEnum(label, index);
    this.#isEncoded ||= ENCODED.equals(tag);
    cursor.encodeAs(tag);
    cursor.begin('tagged');
  }

  override taggedEnd(_tag?: Tag, _label?: Label, _index?: Index): void {
    this.#isEncoded = false;
    this.#cursor.end('tagged');
  }

  override tag(tag?: Tag, label?: Label, index?: Index): void {
    if (tags.none.equals(tag)) this.null();
    else if (index !== undefined) this.#scalar('int32', index.value);
    else if (label !== undefined && !tags.unit.equals(tag)) this.text(label);
    else {
      this.tupleBegin();
      this.tupleEnd();
    }
  }

  override recordBegin(tag?: Tag, label?: Label, index?: Index, _numEntries?: number): void {
    this.tupleBegin(tag, label, index);
  }

  override recordValueBegin(tag: Tag | undefined, label: Label): void {
    this.#field(tag, label, undefined);
  }

  override recordValueEnd(_tag: Tag | undefined, _label: Label): void {}

  override recordEnd(_tag?: Tag, _label?: Label, _index?: Index): void {
    this.tupleEnd();
  }

  override tupleBegin(_tag?: Tag, label?: Label, index?: Index, _numEntries?: number): void {
    this.#caseOfEnum(label, index);
    this.#requirePlain('a message', GROUP);
    this.#cursor.beginDelimited('message', true);
  }

  override tupleValueBegin(tag: Tag | undefined, index: Index): void {
    this.#field(tag, undefined, index);
  }

  override tupleValueEnd(_tag: Tag | undefined, _index: Index): void {}

  override tupleEnd(_tag?: Tag, _label?: Label, _index?: Index): void {
    this.#cursor.end('message');
  }

  override recordTupleValueBegin(tag: Tag | undefined, label: Label, index: Index): void {
    this.#field(tag, label, index);
  }

  #field(tag: Tag | undefined, label: Label | undefined, index: Index | undefined): void {
    const cursor = this.#cursor;
    cursor.field(index && fieldNumberOf(index), label, tags.case.equals(tag));
    cursor.encodeAs(tag);
  }

  /** If what begins is the variant of an enum, makes it the case of a `oneof`. */
  #caseOfEnum(label: Label | undefined, index: Index | undefined): void {
    if (!this.#cursor.awaitsVariant) return;
    if (index === undefined && label !== undefined) {
      const reason = `the variant ${JSON.stringify(label)} has no index, and protobuf tells cases apart by number`;
      throw new ProtobufError('INVALID_FIELD_NUMBER', reason);
    }
    this.#cursor.variant(index && fieldNumberOf(index));
  }

  #requirePlain(what: string, allowed?: Encoding): void {
    requirePlain(this.#cursor.slot.encoding, what, allowed);
  }

  #scalar(type: ScalarType, value: unknown): void {
    this.#requirePlain(type);
    this.#cursor.scalar(type, value);
  }

  #integer(value: number | bigint, isSigned: boolean): void {
    const { encoding } = this.#cursor.slot;
    const isWide = typeof value === 'bigint';
    // Plain data streams 2 ** 31 as an i64, and it still fits four bytes without a sign.
    const isNarrowed = isWide && (encoding & FIXED32) > 0;
    const type = integerType(encoding, isNarrowed ? value < 0 : isSigned, isWide);
    this.#cursor.scalar(type, isNarrowed ? Number(value) : value);
  }

  #wideInteger(value: bigint, wrapped: bigint, kind: string): void {
    if (value !== wrapped) throw new ProtobufError('INVALID_VALUE', `${value} does not fit ${kind}`);
    this.#scalar('bytes', wideToBytes(value));
  }

  #requireComplete(): void {
    if (!this.#cursor.isComplete)
      throw new ProtobufError('INVALID_STRUCTURE', 'the stream has not had a complete value');
  }

  static {
    brandClass(ProtoBufStream, Symbol.for('@x/sval-protobuf.ProtoBufStream'));
  }
}
