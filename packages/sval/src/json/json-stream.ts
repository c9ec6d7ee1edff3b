import { checkNumberText } from '../data/number.js';
import { SvalError } from '../error.js';
import { brandClass } from '../format/brand.js';
import { shortestF32 } from '../stream/float.js';
import { forEachPiece } from '../stream/pieces.js';
import { Stream } from '../stream/stream.js';
import { type Index, type Label, type Tag, tags } from '../stream/tag.js';
import { errorHere, type StreamOptions } from '../stream/trail.js';
import { escapeText, keyText } from './quote.js';

/** Takes JSON text piece by piece: a function, or an object such as a Node stream. It is called synchronously. */
export type JsonSink = ((chunk: string) => unknown) | { write(chunk: string): unknown };

/** How JSON goes to a sink. */
export interface JsonStreamOptions extends StreamOptions {
  /** How many characters are gathered before the sink is called. Default 16,384. */
  readonly chunkSize?: number | undefined;
}

const DEFAULT_CHUNK_SIZE = 16_384;

/** A stream that writes one value as JSON to a sink. Call `flush` after the value. */
export class JsonStream extends Stream {
  /** @internal Picks the carrier of a custom schema that has one for each format. */
  readonly wireFormat: string = 'json';
  readonly #sink: JsonSink;
  readonly #chunkSize: number;
  #output = '';
  #needsComma = false;
  /** The field whose name is held back until it is known not to be absent. */
  #field: Label | undefined;
  #inKey = false;
  /** The text so far, while inside `tags.number`. */
  #number: string | undefined;
  /** Set between `enumBegin` and the start of its variant. */
  #awaitsVariant = false;
  /** For each open enum, whether its variant opened an object. */
  readonly #enums: boolean[] = [];

  /** Creates a stream that writes to `sink`. */
  constructor(sink: JsonSink, { chunkSize = DEFAULT_CHUNK_SIZE }: Pick<JsonStreamOptions, 'chunkSize'> = {}) {
    super();
    if (!(chunkSize >= 1)) throw new SvalError('INVALID_ARGUMENT', `chunkSize must be at least 1, not ${chunkSize}`);
    this.#sink = sink;
    this.#chunkSize = Math.floor(chunkSize);
  }

  /** Hands the sink whatever has been written and not yet passed on. */
  flush(): void {
    const chunk = this.#output;
    if (chunk === '') return;
    this.#output = '';
    if (typeof this.#sink === 'function') this.#sink(chunk);
    else this.#sink.write(chunk);
  }

  override null(): void {
    this.#literal('null');
  }

  override bool(value: boolean): void {
    this.#literal(`${value}`);
  }

  override u32(value: number): void {
    this.f64(value);
  }

  override i32(value: number): void {
    this.f64(value);
  }

  override i64(value: bigint): void {
    this.#literal(`${value}`);
  }

  override f32(value: number): void {
    this.f64(shortestF32(value));
  }

  override f64(value: number): void {
    this.#literal(this.#inKey || Number.isFinite(value) ? `${value}` : 'null');
  }

  override textBegin(): void {
    if (this.#number === undefined) this.#start('"');
    else this.#number = '';
  }

  override textFragmentComputed(fragment: string): void {
    if (this.#number !== undefined) this.#number += fragment;
    else forEachPiece(fragment, this.#chunkSize, (piece) => this.#write(escapeText(piece)));
  }

  override textEnd(): void {
    const number = this.#number === undefined ? undefined : checkNumberText(this.#number);
    if (number === undefined) this.#write('"');
    else if (typeof number === 'string') this.#literal(number);
    else this.f64(number);
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    for (let start = 0; start < fragment.length; start += this.#chunkSize) {
      this.#start(fragment.subarray(start, start + this.#chunkSize).join());
    }
  }

  override seqBegin(): void {
    this.#open('[');
  }

  override seqValueBegin(): void {}

  override seqValueEnd(): void {}

  override seqEnd(): void {
    this.#close(']');
  }

  override mapBegin(): void {
    this.#open('{');
  }

  override mapKeyBegin(): void {
    this.#inKey = true;
  }

  override mapKeyEnd(): void {
    this.#inKey = false;
    this.#needsComma = false;
    this.#write(':');
  }

  override mapEnd(): void {
    this.#close('}');
  }

  override mapValueEnd(): void {}

  override enumBegin(tag?: Tag, label?: Label, index?: Index): void {
    this.taggedBegin(tag, label, index);
    this.#enums.push(false);
    this.#awaitsVariant = true;
  }

  override enumEnd(tag?: Tag, label?: Label, index?: Index): void {
    if (this.#awaitsVariant) this.tag(tag, label, index);
    if (this.#enums.pop()) this.#close('}');
  }

  override taggedBegin(tag?: Tag, label?: Label, index?: Index): void {
    if (tag !== undefined) {
      if (tags.number.equals(tag)) this.#number = '';
      // What a present option holds is written even if that is absent.
      else if (tags.some.equals(tag) && this.#field !== undefined) this.#nameField();
    }
    if (!this.#awaitsVariant) return;
    this.#awaitsVariant = false;
    const name = label ?? index?.value;
    if (name === undefined) return;
    this.#open('{');
    this.#write(keyText(String(name)).first);
    this.#enums[this.#enums.length - 1] = true;
  }

  override taggedEnd(): void {
    this.#number = undefined;
  }

  override tag(tag?: Tag, label?: Label, index?: Index): void {
    this.#awaitsVariant = false;
    if (this.#field !== undefined && tags.none.equals(tag)) this.#field = undefined;
    else super.tag(tag, label, index);
  }

  override recordValueBegin(tag: Tag | undefined, label: Label): void {
    this.#field = label;
    // The name of a case is data, even if its value is absent.
    if (tags.case.equals(tag)) this.#nameField();
  }

  #nameField(): void {
    const { first, later } = keyText(this.#field!);
    this.#output += this.#needsComma ? later : first;
    this.#field = undefined;
    this.#needsComma = false;
  }

  #start(text: string): void {
    if (this.#field !== undefined) this.#nameField();
    else if (this.#needsComma) this.#output += ',';
    this.#needsComma = true;
    this.#write(text);
  }

  #literal(text: string): void {
    this.#start(this.#inKey ? `"${text}"` : text);
  }

  #open(bracket: string): void {
    if (this.#inKey) {
      throw errorHere('INVALID_VALUE', 'a key in JSON must be text, a number or a boolean. Use a sequence of pairs.');
    }
    this.#start(bracket);
    this.#needsComma = false;
  }

  #close(bracket: string): void {
    this.#needsComma = true;
    this.#write(bracket);
  }

  #write(text: string): void {
    this.#output += text;
    if (this.#output.length >= this.#chunkSize) this.flush();
  }

  static {
    brandClass(JsonStream, Symbol.for('@x/sval.JsonStream'));
  }
}
