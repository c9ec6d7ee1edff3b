import { brandClass } from '../format/brand.js';
import { Stream } from '../stream/stream.js';
import type { Index, Label, Tag } from '../stream/tag.js';
import type { Token } from './token.js';

/** A stream that gets every call, with no default applied, through one method. It suits filters and recorders. */
export abstract class TokenStream extends Stream {
  /** Receives one call. Bytes in it may be overwritten once it returns. */
  protected abstract token(token: Token): void;

  override null(): void {
    this.token(['null']);
  }

  override bool(value: boolean): void {
    this.token(['bool', value]);
  }

  override u8(value: number): void {
    this.token(['u8', value]);
  }

  override u16(value: number): void {
    this.token(['u16', value]);
  }

  override u32(value: number): void {
    this.token(['u32', value]);
  }

  override u64(value: bigint): void {
    this.token(['u64', value]);
  }

  override u128(value: bigint): void {
    this.token(['u128', value]);
  }

  override i8(value: number): void {
    this.token(['i8', value]);
  }

  override i16(value: number): void {
    this.token(['i16', value]);
  }

  override i32(value: number): void {
    this.token(['i32', value]);
  }

  override i64(value: bigint): void {
    this.token(['i64', value]);
  }

  override i128(value: bigint): void {
    this.token(['i128', value]);
  }

  override f32(value: number): void {
    this.token(['f32', value]);
  }

  override f64(value: number): void {
    this.token(['f64', value]);
  }

  override text(value: string): void {
    this.token(['text', value]);
  }

  override textBegin(numBytes?: number): void {
    this.token(['textBegin', numBytes]);
  }

  override textFragmentComputed(fragment: string): void {
    this.token(['textFragmentComputed', fragment]);
  }

  override textEnd(): void {
    this.token(['textEnd']);
  }

  override binary(value: Uint8Array): void {
    this.token(['binary', value]);
  }

  override binaryBegin(numBytes?: number): void {
    this.token(['binaryBegin', numBytes]);
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    this.token(['binaryFragmentComputed', fragment]);
  }

  override binaryEnd(): void {
    this.token(['binaryEnd']);
  }

  override seqBegin(numEntries?: number): void {
    this.token(['seqBegin', numEntries]);
  }

  override seqValueBegin(): void {
    this.token(['seqValueBegin']);
  }

  override seqValueEnd(): void {
    this.token(['seqValueEnd']);
  }

  override seqEnd(): void {
    this.token(['seqEnd']);
  }

  override mapBegin(numEntries?: number): void {
    this.token(['mapBegin', numEntries]);
  }

  override mapKeyBegin(): void {
    this.token(['mapKeyBegin']);
  }

  override mapKeyEnd(): void {
    this.token(['mapKeyEnd']);
  }

  override mapValueBegin(): void {
    this.token(['mapValueBegin']);
  }

  override mapValueEnd(): void {
    this.token(['mapValueEnd']);
  }

  override mapEnd(): void {
    this.token(['mapEnd']);
  }

  override enumBegin(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['enumBegin', tag, label, index]);
  }

  override enumEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['enumEnd', tag, label, index]);
  }

  override taggedBegin(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['taggedBegin', tag, label, index]);
  }

  override taggedEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['taggedEnd', tag, label, index]);
  }

  override tag(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['tag', tag, label, index]);
  }

  override tagHint(tag: Tag): void {
    this.token(['tagHint', tag]);
  }

  override recordBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.token(['recordBegin', tag, label, index, numEntries]);
  }

  override recordValueBegin(tag: Tag | undefined, label: Label): void {
    this.token(['recordValueBegin', tag, label]);
  }

  override recordValueEnd(tag: Tag | undefined, label: Label): void {
    this.token(['recordValueEnd', tag, label]);
  }

  override recordEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['recordEnd', tag, label, index]);
  }

  override tupleBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.token(['tupleBegin', tag, label, index, numEntries]);
  }

  override tupleValueBegin(tag: Tag | undefined, index: Index): void {
    this.token(['tupleValueBegin', tag, index]);
  }

  override tupleValueEnd(tag: Tag | undefined, index: Index): void {
    this.token(['tupleValueEnd', tag, index]);
  }

  override tupleEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['tupleEnd', tag, label, index]);
  }

  override recordTupleBegin(tag?: Tag, label?: Label, index?: Index, numEntries?: number): void {
    this.token(['recordTupleBegin', tag, label, index, numEntries]);
  }

  override recordTupleValueBegin(tag: Tag | undefined, label: Label, index: Index): void {
    this.token(['recordTupleValueBegin', tag, label, index]);
  }

  override recordTupleValueEnd(tag: Tag | undefined, label: Label, index: Index): void {
    this.token(['recordTupleValueEnd', tag, label, index]);
  }

  override recordTupleEnd(tag?: Tag, label?: Label, index?: Index): void {
    this.token(['recordTupleEnd', tag, label, index]);
  }

  static {
    brandClass(TokenStream, Symbol.for('@x/sval.TokenStream'));
  }
}
