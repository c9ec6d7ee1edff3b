import { streamNumberText } from '../data/number.js';
import { streamData } from '../data/plain.js';
import { brandClass } from '../format/brand.js';
import { floatText } from './float.js';
import { type Index, type Label, type Tag, tags } from './tag.js';
import { fromRoot, type StreamOptions } from './trail.js';
import { awaitVariant, closeTagged, openTagged, takeVariant } from './variant.js';

const VARIANT_METHODS = ['tag', 'taggedBegin', 'recordBegin', 'tupleBegin', 'recordTupleBegin'] as const;

function streamWide(stream: Stream, value: bigint): void {
  if (BigInt.asIntN(64, value) === value) stream.i64(value);
  else streamNumberText(stream, String(value));
}

/**
 * Receives the structure of one value as a flat series of calls.
 *
 * Ten methods are abstract. Every other has a default in terms of simpler ones, so override only what your format
 * can say better. To refuse a value, throw.
 *
 * @example
 * ```ts
 * import { Stream, stream } from '@x/sval';
 *
 * class Lisp extends Stream {
 *   output = '';
 *   null() { this.output += 'nil'; }
 *   bool(value: boolean) { this.output += value ? '#t' : '#f'; }
 *   i64(value: bigint) { this.output += value; }
 *   textBegin() { this.output += '"'; }
 *   textFragmentComputed(fragment: string) { this.output += JSON.stringify(fragment).slice(1, -1); }
 *   textEnd() { this.output += '"'; }
 *   seqBegin() { this.output += '( '; }
 *   seqValueBegin() {}
 *   seqValueEnd() { this.output += ' '; }
 *   seqEnd() { this.output += ')'; }
 * }
 *
 * console.log(stream(new Lisp(), { sizes: [1, 2] }).output); // ( ( "sizes" ( 1 2 ) ) )
 * ```
 */
export abstract class Stream {
  /** The absence of any other value. */
  abstract null(): void;

  /** A boolean. */
  abstract bool(value: boolean): void;

  /** A signed 64-bit integer. */
  abstract i64(value: bigint): void;

  /** Starts text: any number of fragments, then `textEnd`. `numBytes`, if given, is its exact length in UTF-8. */
  abstract textBegin(numBytes?: number): void;

  /** A piece of the open text. It does not end between the halves of a surrogate pair. */
  abstract textFragmentComputed(fragment: string): void;

  /** Completes the open text. */
  abstract textEnd(): void;

  /** Starts a sequence: any number of elements, then `seqEnd`. `numEntries`, if given, is their exact count. */
  abstract seqBegin(numEntries?: number): void;

  /** Starts an element: one complete value, then `seqValueEnd`. */
  abstract seqValueBegin(): void;

  /** Completes the open element. */
  abstract seqValueEnd(): void;

  /** Completes the open sequence. */
  abstract seqEnd(): void;

  /** Any `Value` or plain data, as the calls that describe it. */
  value(value: unknown): void {
    streamData(this, value);
  }

  /** As `value`, for data that was made for this call only. */
  valueComputed(value: unknown): void {
    this.value(value);
  }

  /**
   * Define this to go on after a part of a value fails its schema, as a value bag does. A schema passes each field and
   * element as `read`, which makes the calls for it. Run that, and return `undefined`. If it throws, take back the calls
   * that it made, and return the text that is to stand in the part's place. For plain data, override `value` instead.
   */
  recover?(read: () => void): string | undefined;

  /** Whole text in one call. */
  text(value: string): void {
    this.textBegin();
    this.textFragment(value);
    this.textEnd();
  }

  /** A piece of the open text. Strings are immutable, so this means the same as `textFragmentComputed`. */
  textFragment(fragment: string): void {
    this.textFragmentComputed(fragment);
  }

  /** Whole binary data in one call. */
  binary(value: Uint8Array): void {
    this.binaryBegin(value.length);
    this.binaryFragment(value);
    this.binaryEnd();
  }

  /** Starts binary data: any number of fragments, then `binaryEnd`. By default a sequence of `u8`. */
  binaryBegin(numBytes?: number): void {
    this.seqBegin(numBytes);
  }

  /** A piece of the open binary data, which stays unchanged until the root value is complete. */
  binaryFragment(fragment: Uint8Array): void {
    this.binaryFragmentComputed(fragment);
  }

  /** A piece of the open binary data, which the caller may overwrite after this call. */
  binaryFragmentComputed(fragment: Uint8Array): void {
    for (const byte of fragment) {
      this.seqValueBegin();
      this.u8(byte);
      this.seqValueEnd();
    }
  }

  /** Completes the open binary data. */
  binaryEnd(): void {
    this.seqEnd();
  }

  /** An unsigned 8-bit integer. By default `u16`. */
  u8(value: number): void {
    this.u16(value);
  }

  /** An unsigned 16-bit integer. By default `u32`. */
  u16(value: number): void {
    this.u32(value);
  }

  /** An unsigned 32-bit integer. By default `u64`. */
  u32(value: number): void {
    this.u64(BigInt(value));
  }

  /** An unsigned 64-bit integer. By default `i64` where it fits, and text tagged as a number otherwise. */
  u64(value: bigint): void {
    streamWide(this, value);
  }

  /** An unsigned 128-bit integer. By default `i64` where it fits, and text tagged as a number otherwise. */
  u128(value: bigint): void {
    streamWide(this, value);
  }

  /** A signed 8-bit integer. By default `i16`. */
  i8(value: number): void {
    this.i16(value);
  }

  /** A signed 16-bit integer. By default `i32`. */
  i16(value: number): void {
    this.i32(value);
  }

  /** A signed 32-bit integer. By default `i64`. */
  i32(value: number): void {
    this.i64(BigInt(value));
  }

  /** A signed 128-bit integer. By default `i64` where it fits, and text tagged as a number otherwise. */
  i128(value: bigint): void {
    streamWide(this, value);
  }

  /** A 32-bit float. By default `f64`. */
  f32(value: number): void {
    this.f64(value);
  }

  /** A 64-bit float. By default text tagged as a number. */
  f64(value: number): void {
    streamNumberText(this, floatText(value));
  }

  /** Starts a map: a key and a value for each entry, then `mapEnd`. By default a sequence of pairs. */
  mapBegin(numEntries?: number): void {
    this.seqBegin(numEntries);
  }

  /** Starts a key: one complete value, then `mapKeyEnd`. */
  mapKeyBegin(): void {
    this.seqValueBegin();
    this.seqBegin(2);
    this.seqValueBegin();
  }

  /** Completes the open key. `mapValueBegin` follows. */
  mapKeyEnd(): void {
    this.seqValueEnd();
  }

  /** Starts the value of the last key: one complete value, then `mapValueEnd`. */
  mapValueBegin(): void {
    this.seqValueBegin();
  }

  /** Completes the open entry. */
  mapValueEnd(): void {
    this.seqValueEnd();
    this.seqEnd();
    this.seqValueEnd();
  }

  /** Completes the open map. */
  mapEnd(): void {
    this.seqEnd();
  }

  /**
   * Starts an enum: its variant (a tag, tagged value, record, tuple or enum) or nothing, then `enumEnd`.
   * By default a variant that holds data is a map of one entry, from its label to that data.
   */
  enumBegin(tag?: Tag, label?: Label, index?: Index): void {
    this.taggedBegin(tag, label, index);
    awaitVariant(this);
  }

  /** Completes the open enum. By default an enum with no variant is a tag. */
  enumEnd(tag?: Tag, label?: Label, index?: Index): void {
    // A variant that went to an override was not seen here, and must not be taken for a missing one.
    const isEmpty = takeVariant(this) && VARIANT_METHODS.every((method) => this[method] === Stream.prototype[method]);
    if (isEmpty) this.tag(tag, label, index);
    this.taggedEnd(tag, label, index);
  }

  /** Starts a tagged value: one complete value, then `taggedEnd`. By default only that value is seen. */
  taggedBegin(_tag?: Tag, label?: Label, index?: Index): void {
    openTagged(this, label, index);
  }

  /** Completes the open tagged value. Override it together with `taggedBegin`. */
  taggedEnd(_tag?: Tag, _label?: Label, _index?: Index): void {
    closeTagged(this);
  }

  /** A tag that is a complete value. By default its label as text, or else its index, or else null. */
  tag(tag?: Tag, label?: Label, index?: Index): void {
    takeVariant(this);
    if (tags.none.equals(tag)) this.null();
    else if (label !== undefined) this.text(label);
    else if (index !== undefined) this.i64(BigInt(index.value));
    else this.null();
  }

  /** A hint, allowed at any point. It is not a value, and no result may depend on it. */
  tagHint(_tag: Tag): void {}

  /** Starts a record: any number of labelled fields, then `recordEnd`. By default a tagged map. */
  recordBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.taggedBegin(tag, label, index);
    this.mapBegin(numEntries);
  }

  /** Starts a field of a record: one complete value, then `recordValueEnd`. */
  recordValueBegin(_tag: Tag | undefined, label: Label): void {
    this.mapKeyBegin();
    this.text(label);
    this.mapKeyEnd();
    this.mapValueBegin();
  }

  /** Completes the open field of a record. */
  recordValueEnd(_tag: Tag | undefined, _label: Label): void {
    this.mapValueEnd();
  }

  /** Completes the open record. */
  recordEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.mapEnd();
    this.taggedEnd(tag, label, index);
  }

  /** Starts a tuple: any number of indexed fields, then `tupleEnd`. By default a tagged sequence. */
  tupleBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.taggedBegin(tag, label, index);
    this.seqBegin(numEntries);
  }

  /** Starts a field of a tuple: one complete value, then `tupleValueEnd`. */
  tupleValueBegin(_tag: Tag | undefined, _index: Index): void {
    this.seqValueBegin();
  }

  /** Completes the open field of a tuple. */
  tupleValueEnd(_tag: Tag | undefined, _index: Index): void {
    this.seqValueEnd();
  }

  /** Completes the open tuple. */
  tupleEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.seqEnd();
    this.taggedEnd(tag, label, index);
  }

  /** Starts a record whose fields have both a label and an index. By default a record. */
  recordTupleBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.recordBegin(tag, label, index, numEntries);
  }

  /** Starts a field of a record tuple: one complete value, then `recordTupleValueEnd`. */
  recordTupleValueBegin(tag: Tag | undefined, label: Label, _index: Index): void {
    this.recordValueBegin(tag, label);
  }

  /** Completes the open field of a record tuple. */
  recordTupleValueEnd(tag: Tag | undefined, label: Label, _index: Index): void {
    this.recordValueEnd(tag, label);
  }

  /** Completes the open record tuple. */
  recordTupleEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.recordEnd(tag, label, index);
  }

  static {
    brandClass(Stream, Symbol.for('@x/sval.Stream'));
  }
}

/**
 * Streams a {@link Value} or plain data, and returns the stream.
 *
 * @throws {@link SvalError} on a cycle, on nesting past `maxDepth`, and on a value that does not match its schema.
 */
export function stream<S extends Stream>(target: S, value: unknown, options?: StreamOptions): S {
  fromRoot(options, () => target.value(value));
  return target;
}
