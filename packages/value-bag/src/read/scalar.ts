import { Stream, stream, type Tag, tags } from '@x/sval';
import { normalizeNumber } from '@x/sval/format';

/** A value with no parts, as JavaScript holds it. An integer from a stream is a `bigint`, and absence is `null`. */
export type Scalar = Primitive | Uint8Array;

/** A scalar that is not bytes. */
export type Primitive = null | boolean | number | bigint | string;

const WHOLE_NUMBER = /^-?\d+$/;

/** The number in text that is tagged as one, if JavaScript holds it with the same digits. */
function numberOf(text: string): number | bigint | undefined {
  const normal = normalizeNumber(text);
  if (normal === undefined) return undefined;
  if (normal === '-0') return -0;
  if (WHOLE_NUMBER.test(normal)) return BigInt(normal);
  return String(Number(normal)) === normal ? Number(normal) : undefined;
}

/** Stops a value that turns out to have more structure than was asked for, before the rest of it is read. */
const STOP = Symbol('not flat');

/** Gathers one scalar, or one sequence of at most `maxElements` scalars. */
class FlatStream extends Stream {
  readonly scalars: Scalar[] = [];
  isSeq = false;
  readonly #maxElements: number;
  readonly #prefersText: boolean;
  #text = '';
  #isNumber = false;
  #bytes: number[] | undefined;
  #inEnum = false;

  constructor(maxElements: number, prefersText: boolean) {
    super();
    this.#maxElements = maxElements;
    this.#prefersText = prefersText;
  }

  override value(value: unknown): void {
    if (typeof value === 'symbol' || typeof value === 'function') throw STOP;
    if (typeof value === 'bigint') this.scalars.push(value);
    else super.value(value);
  }

  null(): void {
    this.scalars.push(null);
  }

  bool(value: boolean): void {
    this.scalars.push(value);
  }

  i64(value: bigint): void {
    this.scalars.push(value);
  }

  override u64(value: bigint): void {
    this.scalars.push(value);
  }

  override u128(value: bigint): void {
    this.scalars.push(value);
  }

  override i128(value: bigint): void {
    this.scalars.push(value);
  }

  override f64(value: number): void {
    this.scalars.push(value);
  }

  textBegin(): void {
    this.#text = '';
  }

  textFragmentComputed(fragment: string): void {
    this.#text += fragment;
  }

  textEnd(): void {
    this.scalars.push((this.#isNumber && !this.#prefersText ? numberOf(this.#text) : undefined) ?? this.#text);
  }

  override binary(value: Uint8Array): void {
    this.scalars.push(value);
  }

  override binaryBegin(): void {
    this.#bytes = [];
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    for (const byte of fragment) this.#bytes?.push(byte);
  }

  override binaryEnd(): void {
    this.binary(Uint8Array.from(this.#bytes ?? []));
  }

  seqBegin(): void {
    if (this.isSeq || this.#maxElements === 0) throw STOP;
    this.isSeq = true;
  }

  seqValueBegin(): void {
    if (this.scalars.length >= this.#maxElements) throw STOP;
  }

  seqValueEnd(): void {}

  seqEnd(): void {}

  override mapBegin(): void {
    throw STOP;
  }

  override enumBegin(): void {
    this.#inEnum = true;
  }

  override enumEnd(): void {
    this.#inEnum = false;
  }

  override taggedBegin(tag?: Tag): void {
    // A variant's payload alone would lose which variant it is, and no cast gives out a secret.
    if (this.#inEnum || tags.sensitive.equals(tag)) throw STOP;
    if (tags.number.equals(tag)) this.#isNumber = true;
  }

  override taggedEnd(): void {
    this.#isNumber = false;
  }
}

function flatten(value: unknown, maxElements: number, prefersText: boolean): FlatStream | undefined {
  try {
    return stream(new FlatStream(maxElements, prefersText), value);
  } catch {
    return undefined;
  }
}

/** The one scalar that a value streams as, if it does. With `prefersText`, text that is tagged as a number stays text. */
export function scalarOf(value: unknown, prefersText = false): Scalar | undefined {
  if (value === undefined || value === null) return null;
  if (typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' && typeof value !== 'function') return value as Scalar;
  const scalars = flatten(value, 0, prefersText)?.scalars;
  return scalars?.length === 1 ? scalars[0] : undefined;
}

// An array can claim billions of holes and cost no memory until it is read.
const MAX_ELEMENTS = 2 ** 22;

/** The elements of a value that streams as a sequence of scalars, or as bytes. */
export function scalarsOf(value: unknown, prefersText: boolean): readonly Scalar[] | undefined {
  const flat = flatten(value, MAX_ELEMENTS, prefersText);
  if (flat === undefined || flat.isSeq) return flat?.scalars;
  const [bytes] = flat.scalars;
  return ArrayBuffer.isView(bytes) && bytes.length <= MAX_ELEMENTS ? [...bytes] : undefined;
}
