import { setOwn } from '../data/own-property.js';
import { normalizeNumber } from '../format/number.js';
import { REDACTED } from '../format/secrets.js';
import { shortestF32 } from '../stream/float.js';
import { Stream, stream } from '../stream/stream.js';
import { type Index, type Label, type Tag, tags } from '../stream/tag.js';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An integer is a number if it is safe, and a string of digits otherwise. */
function integerJson(value: bigint | string): Json {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** Text that is tagged as a number stays text unless a number has the same digits. */
function numberTextJson(text: string): Json {
  const normal = normalizeNumber(text) ?? text;
  if (/^-?\d+$/.test(normal)) return integerJson(normal);
  const number = Number(normal);
  if (String(number) !== normal) return normal;
  return Number.isFinite(number) ? number : null;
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
  readonly wireFormat: string = 'json';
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
    this.#last = integerJson(value);
  }

  override u32(value: number): void {
    this.#last = value;
  }

  override i32(value: number): void {
    this.#last = value;
  }

  override f32(value: number): void {
    this.f64(shortestF32(value));
  }

  override f64(value: number): void {
    if (Number.isFinite(value)) this.#last = value;
    else this.#last = this.#openKeys > 0 ? String(value) : null;
  }

  override text(value: string): void {
    this.#last = this.#isNumber ? numberTextJson(value) : value;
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
    this.#takeKey(label);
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
    else if (tags.sensitive.equals(tag)) this.#last = REDACTED;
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
    setOwn(container, key, this.result);
  }
}

/** A value as data that `JSON.stringify` writes without loss or error. */
export function jsonData(value: unknown): unknown {
  return stream(new JsonBuilder(), value).result;
}
