import { type Index, type Label, Stream, type Tag, tags, type ValueBuffer, v } from '@x/sval';
import { toJson } from '@x/sval/json';
import { numberOf, type Primitive } from './scalar.js';

/** What `JSON.parse` can return. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A primitive as JSON data: an integer is a number if it is safe, and a string of digits otherwise. */
export function primitiveJson(value: Primitive): Json {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? null : value;
}

/** An open container, and the key whose value comes next. */
interface Frame {
  readonly container: Json[] | { [key: string]: Json };
  key: string;
  /** How many keys have had to be numbered. */
  repeats: number;
}

/** Builds the data that sval's JSON would parse to, except where that would round a number or refuse a key. */
class JsonBuilder extends Stream {
  /** The value that was completed last. `undefined` stands for an absent one. */
  #last: Json | undefined;
  readonly #frames: Frame[] = [];
  #isNumber = false;
  #text = '';
  /** How many map keys are open. A map inside a key is a sequence of pairs, so that no key is quoted twice. */
  #openKeys = 0;

  get result(): Json {
    return this.#last ?? null;
  }

  null(): void {
    this.#last = null;
  }

  bool(value: boolean): void {
    this.#last = value;
  }

  i64(value: bigint): void {
    this.#last = primitiveJson(value);
  }

  override u32(value: number): void {
    this.#last = value;
  }

  override i32(value: number): void {
    this.#last = value;
  }

  override f32(value: number): void {
    this.#last = JSON.parse(toJson(v.f32(value)));
  }

  override f64(value: number): void {
    this.#last = this.#openKeys > 0 && !Number.isFinite(value) ? String(value) : primitiveJson(value);
  }

  override text(value: string): void {
    this.#last = this.#isNumber ? primitiveJson(numberOf(value) ?? value) : value;
  }

  textBegin(): void {
    this.#text = '';
  }

  textFragmentComputed(fragment: string): void {
    this.#text += fragment;
  }

  textEnd(): void {
    this.text(this.#text);
  }

  override binary(value: Uint8Array): void {
    this.#last = Array.from(value);
  }

  seqBegin(): void {
    this.#frames.push({ container: [], key: '', repeats: 0 });
  }

  seqValueBegin(): void {
    this.#last = null;
  }

  seqValueEnd(): void {
    (this.#frames.at(-1)!.container as Json[]).push(this.result);
  }

  seqEnd(): void {
    this.#last = this.#frames.pop()!.container;
  }

  override mapBegin(): void {
    if (this.#openKeys > 0) this.seqBegin();
    else this.#frames.push({ container: {}, key: '', repeats: 0 });
  }

  override mapKeyBegin(): void {
    this.#last = null;
    if (this.#openKeys++ > 0) super.mapKeyBegin();
  }

  override mapKeyEnd(): void {
    if (--this.#openKeys > 0) super.mapKeyEnd();
    else this.#takeKey(typeof this.#last === 'string' ? this.#last : JSON.stringify(this.result));
  }

  override mapValueEnd(): void {
    if (this.#openKeys > 0) super.mapValueEnd();
    else this.#setProperty();
  }

  override recordBegin(tag?: Tag, label?: Label, index?: Index): void {
    this.taggedBegin(tag, label, index);
    this.#frames.push({ container: {}, key: '', repeats: 0 });
  }

  override recordValueBegin(_tag: Tag | undefined, label: Label): void {
    this.#last = null;
    this.#frames.at(-1)!.key = label;
  }

  override recordValueEnd(tag: Tag | undefined): void {
    if (this.#last !== undefined || tags.case.equals(tag)) this.#setProperty();
  }

  override taggedBegin(tag?: Tag, label?: Label, index?: Index): void {
    if (tags.number.equals(tag)) this.#isNumber = true;
    super.taggedBegin(tag, label, index);
  }

  override taggedEnd(tag?: Tag): void {
    this.#isNumber = false;
    if (tags.some.equals(tag)) this.#last ??= null;
    super.taggedEnd();
  }

  override tag(tag?: Tag, label?: Label, index?: Index): void {
    super.tag(tag, label, index);
    if (tags.none.equals(tag)) this.#last = undefined;
  }

  /** Different keys of a map can have one text, as `1` and `'1'` or two empty objects do. The later ones get a number. */
  #takeKey(text: string): void {
    const frame = this.#frames.at(-1)!;
    frame.key = text;
    while (Object.hasOwn(frame.container, frame.key)) frame.key = `${text} (${++frame.repeats + 1})`;
  }

  #setProperty(): void {
    const { container, key } = this.#frames.at(-1)!;
    const value = this.result;
    // Assigning to `__proto__`, or to any name of a frozen prototype, would not make an own property.
    if (key in Object.prototype)
      Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
    else (container as Record<string, Json>)[key] = value;
  }
}

/** A snapshot as data that `JSON.stringify` writes without loss or error. */
export function jsonOf(snapshot: ValueBuffer): Json {
  const builder = new JsonBuilder();
  snapshot.streamTo(builder);
  return builder.result;
}
