import { ProtobufError } from '@x/anybuf';
import { defaultOf, makeTag, type ScalarType, type WireType, type WireWriter, wireTypeOf } from '@x/anybuf/wire';
import type { Tag } from '@x/sval';
import { INLINE, numberTaken } from '../field-number.js';
import {
  type Encoding,
  GROUP,
  notPackable,
  ofElements,
  PACKED,
  PLAIN,
  requirePlain,
  SKIPS_ZERO,
  withTag,
} from '../tags.js';
import { END_GROUP, LEN, START_GROUP, VARINT } from '../wire-types.js';

/** Stands for the place of an element in a packed field, which has no tag. */
const IN_PACKED = -1;

/** The place that the next value goes to. */
export interface Slot {
  /** A field number, `INLINE` or `IN_PACKED`. */
  readonly number: number;
  /** Whether exactly one occurrence must be written, so that what could be missing or repeated is wrapped. */
  readonly isSingle: boolean;
  readonly encoding: Encoding;
}

const slotAt = (number: number, isSingle: boolean, encoding = PLAIN): Slot => ({ number, isSingle, encoding });

export const ROOT: Slot = /* @__PURE__ */ slotAt(INLINE, false);

type FrameKind = 'message' | 'sequence' | 'packed' | 'map' | 'entry' | 'enum' | 'tagged' | 'binary' | 'text';

/** Something that has begun and not yet ended. */
interface Frame {
  readonly kind: FrameKind;
  /** The length-delimited value that ends with this frame, or 0. */
  mark: number;
  /** Where each element or entry goes. */
  slot: Slot;
  /** How many fields, elements or entries have begun. */
  count: number;
  /** The child that is being written, for the path in an error. */
  step: string | number | undefined;
  /** Where the tag starts, for a field that is taken back if it stays empty, or -1. */
  start: number;
  /** The field numbers so far, and beside each its field's name. */
  readonly owners: (string | number)[];
  highest: number;
  /** The field number of the group that ends with this frame, or 0. */
  group: number;
}

/** The position of a stream in the message that it writes: what is open, and where the next value goes. */
export class Cursor {
  readonly #writer: WireWriter;
  readonly #frames: Frame[] = [];
  #slot: Slot | undefined;

  constructor(writer: WireWriter, slot: Slot) {
    this.#writer = writer;
    this.#slot = slot;
  }

  get #last(): Frame | undefined {
    return this.#frames.at(-1);
  }

  /** Whether one whole value has been written. */
  get isComplete(): boolean {
    return this.#slot === undefined && this.#frames.length === 0;
  }

  /** Whether an enum has begun and its variant has not. */
  get awaitsVariant(): boolean {
    return this.#slot !== undefined && this.#last?.kind === 'enum' && this.#last.count === 0;
  }

  /** The place of the next value. */
  get slot(): Slot {
    if (this.#slot !== undefined) return this.#slot;
    throw new ProtobufError('INVALID_STRUCTURE', 'a value came where none was expected. A stream takes one at a time');
  }

  get path(): (string | number)[] {
    return this.#frames.flatMap((frame) => frame.step ?? []);
  }

  /** Applies a tag to the next value. */
  encodeAs(tag: Tag | undefined): void {
    const encoding = withTag(this.slot.encoding, tag);
    if (encoding !== this.slot.encoding) this.#slot = { ...this.slot, encoding };
  }

  /** Writes the tag of the next value, and returns the writer for the value itself. */
  #tag(wireType: WireType): WireWriter {
    const { number } = this.slot;
    this.#slot = undefined;
    if (number !== IN_PACKED) return this.#writer.tag(number === INLINE ? 1 : number, wireType);
    if (wireType === LEN || wireType === START_GROUP) throw notPackable();
    return this.#writer;
  }

  scalar(type: ScalarType, value: unknown): void {
    if (this.slot.encoding & SKIPS_ZERO && Object.is(value, defaultOf(type))) this.#slot = undefined;
    else this.#tag(wireTypeOf(type))[type](value as never);
  }

  /** Writes the absence of a value. */
  nothing(): void {
    if (this.slot.isSingle) this.#tag(LEN).uint32(0);
    this.#slot = undefined;
  }

  /** Begins a frame, and writes nothing. */
  begin(kind: FrameKind, mark = 0): Frame {
    const frame = { kind, mark, slot: ROOT, count: 0, step: undefined, start: -1, owners: [], highest: 0, group: 0 };
    this.#frames.push(frame);
    return frame;
  }

  /** Begins a frame whose value is written in pieces. An encoded message at the root is the message itself. */
  beginDelimited(kind: 'message' | 'binary' | 'text', isMessage: boolean): void {
    const frame = this.begin(kind);
    if (!isMessage && this.slot.encoding & SKIPS_ZERO) frame.start = this.#writer.length;
    if (!isMessage || this.slot.number !== INLINE) this.#open(frame);
    this.#slot = undefined;
  }

  /** Starts the next value as a group or with a length, which ends with `frame`. */
  #open(frame: Frame): void {
    const { number, encoding } = this.slot;
    if (encoding & GROUP) {
      this.#tag(START_GROUP);
      frame.group = number;
    } else frame.mark = this.#tag(LEN).begin();
  }

  /** Puts the next value into field 1 of a message of its own, if its place needs that. It ends with the open frame. */
  #wrapIfSingle(): number {
    const { isSingle, encoding } = this.slot;
    if (!isSingle) return 0;
    const mark = this.#tag(LEN).begin();
    this.#slot = slotAt(1, false, encoding);
    return mark;
  }

  /** Begins a present option. */
  beginSome(): void {
    this.begin('tagged', this.#wrapIfSingle());
  }

  /** Notes that the open enum has its variant. With a field number, the enum is a message that holds one case. */
  variant(number?: number): void {
    const frame = this.#last!;
    frame.count = 1;
    if (number === undefined) return;
    requirePlain(this.slot.encoding, 'a union', GROUP);
    frame.step = 'value';
    makeTag(number, VARINT);
    if (this.slot.number !== INLINE) this.#open(frame);
    this.#slot = slotAt(number, true);
  }

  /** Begins a field of the open message. With no number, it has the number of its position. */
  field(number: number | undefined, name: string | undefined, isSingle: boolean): void {
    const frame = this.top('message');
    const step = name ?? frame.count;
    const chosen = number ?? frame.count + 1;
    frame.count++;
    frame.step = step;
    makeTag(chosen, VARINT);
    const { owners } = frame;
    // Numbers mostly rise, and then there is nothing to search for.
    if (chosen > frame.highest) frame.highest = chosen;
    else
      for (let at = 0; at < owners.length; at += 2)
        if (owners[at] === chosen) throw numberTaken(chosen, owners[at + 1]!);
    owners.push(chosen, step);
    this.#slot = slotAt(chosen, isSingle);
  }

  beginCollection(kind: 'sequence' | 'map'): void {
    const frame = this.begin(kind, this.#wrapIfSingle());
    const { number, encoding } = this.slot;
    if (kind === 'map') requirePlain(encoding, 'a map');
    frame.slot = slotAt(number, true, ofElements(encoding));
    if (encoding & PACKED) {
      const start = this.#writer.length;
      const packed = this.begin('packed', this.#tag(LEN).begin());
      packed.start = start;
      packed.slot = { ...frame.slot, number: IN_PACKED };
    }
    this.#slot = undefined;
  }

  /** Begins an element of the open sequence. */
  element(): void {
    const frame = this.top(this.#last?.kind === 'packed' ? 'packed' : 'sequence');
    frame.step = frame.count++;
    // A sequence at the root is field 1, and its elements are not the root.
    this.#slot = frame.slot.number === INLINE ? { ...frame.slot, number: 1 } : frame.slot;
  }

  endSequence(): void {
    if (this.#last?.kind === 'packed') this.end('packed');
    this.end('sequence');
  }

  /** Begins an entry of the open map, and its key. */
  key(): void {
    const frame = this.top('map');
    frame.step = frame.count++;
    this.#slot = frame.slot;
    this.begin('entry', this.#tag(LEN).begin());
    this.#slot = slotAt(1, true);
  }

  /** Begins the value of the open entry. */
  entryValue(): void {
    this.top('entry');
    this.#slot = slotAt(2, true);
  }

  /** The innermost frame, which must be of this kind and have no value pending. */
  top(kind: FrameKind): Frame {
    const frame = this.#last;
    if (frame?.kind === kind && this.#slot === undefined) return frame;
    const found =
      this.#slot === undefined ? `the innermost open item is: ${frame?.kind ?? 'none'}` : 'a value is missing';
    throw new ProtobufError('INVALID_STRUCTURE', `this call needs an open ${kind}, but ${found}`);
  }

  end(kind: FrameKind): void {
    const { mark, group, start } = this.top(kind);
    this.#frames.pop();
    if (start >= 0 && mark === this.#writer.length) this.#writer.reset(start);
    else if (mark > 0) this.#writer.end(mark);
    if (group > 0) this.#writer.tag(group, END_GROUP);
  }
}
