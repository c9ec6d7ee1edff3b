import { checkNumberText } from '../data/number.js';
import { REDACTED } from '../format/secrets.js';
import { shortestF32 } from '../stream/float.js';
import { Stream } from '../stream/stream.js';
import { type Index, type Label, type Tag, tags } from '../stream/tag.js';
import { floatLiteral, labelText, quoted } from './literal.js';

/** An open pair of brackets. The opening one waits for the first entry, because Rust prints `Name {}` as `Name`. */
interface Group {
  readonly open: string;
  readonly close: string;
  readonly empty: string;
  entries: number;
}

/** Writes a value as Rust's `{:?}` or `{:#?}` would. */
export class DebugStream extends Stream {
  output = '';
  readonly #pretty: boolean;
  readonly #groups: Group[] = [];
  #fragments = '';
  #textAs: 'string' | 'char' | 'number' = 'string';
  #enumStart = -1;
  /** The output before each open `tags.sensitive`. */
  readonly #secrets: string[] = [];

  constructor(pretty: boolean) {
    super();
    this.#pretty = pretty;
  }

  override null(): void {
    this.output += 'null';
  }

  override bool(value: boolean): void {
    this.output += value;
  }

  override i64(value: bigint): void {
    this.output += value;
  }

  override i32(value: number): void {
    this.output += value;
  }

  override f32(value: number): void {
    this.f64(shortestF32(value));
  }

  override f64(value: number): void {
    this.output += floatLiteral(value);
  }

  override textBegin(): void {
    this.#fragments = '';
  }

  override textFragmentComputed(fragment: string): void {
    this.#fragments += fragment;
  }

  override textEnd(): void {
    const text = this.#fragments;
    const number = this.#textAs === 'number' && this.#secrets.length === 0 ? checkNumberText(text) : undefined;
    if (number === undefined) this.output += quoted(text, this.#textAs === 'char' ? "'" : '"');
    else this.output += typeof number === 'string' ? text : floatLiteral(number);
  }

  override binaryFragmentComputed(fragment: Uint8Array): void {
    if (fragment.length === 0) return;
    this.seqValueBegin();
    this.output += fragment.join(this.#pretty ? `,${this.#newLine()}` : ', ');
  }

  override seqBegin(): void {
    this.#open('[', ']', '[]');
  }

  override seqValueBegin(): void {
    const group = this.#groups.at(-1)!;
    const start = group.entries++ === 0 ? group.open : ', ';
    this.output += this.#pretty ? start.trimEnd() + this.#newLine() : start;
  }

  override seqValueEnd(): void {}

  override seqEnd(): void {
    const { close, empty, entries } = this.#groups.pop()!;
    if (entries === 0) this.output += empty;
    else this.output += this.#pretty ? `,${this.#newLine()}${close.trimStart()}` : close;
  }

  override mapBegin(): void {
    this.#open('{', '}', '{}');
  }

  override mapKeyBegin(): void {
    this.seqValueBegin();
  }

  override mapValueBegin(): void {
    this.output += ': ';
  }

  override mapValueEnd(): void {}

  override enumBegin(): void {
    this.#enumStart = this.output.length;
  }

  override enumEnd(tag?: Tag, label?: Label, index?: Index): void {
    if (this.#enumStart === this.output.length) this.tag(tag, label, index);
  }

  override taggedBegin(tag?: Tag, label?: Label): void {
    if (tags.number.equals(tag)) this.#textAs = 'number';
    else if (tags.char.equals(tag)) this.#textAs = 'char';
    if (label !== undefined) {
      this.tupleBegin(tag, label);
      this.seqValueBegin();
    }
    if (tags.sensitive.equals(tag)) this.#secrets.push(this.output);
  }

  override taggedEnd(tag?: Tag, label?: Label): void {
    if (tags.sensitive.equals(tag)) this.output = this.#secrets.pop() + REDACTED;
    this.#textAs = 'string';
    if (label !== undefined) this.seqEnd();
  }

  override tag(tag?: Tag, label?: Label, index?: Index): void {
    if (tags.none.equals(tag)) this.output += 'None';
    else this.output += label === undefined ? (index?.value ?? '()') : labelText(label);
  }

  override recordBegin(_tag?: Tag, label?: Label): void {
    if (label === undefined) this.#open('{ ', ' }', '{}');
    else this.#open(`${labelText(label)} { `, ' }', labelText(label));
  }

  override recordValueBegin(_tag: Tag | undefined, label: Label): void {
    this.seqValueBegin();
    this.output += `${labelText(label)}: `;
  }

  override recordEnd(): void {
    this.seqEnd();
  }

  override tupleBegin(_tag?: Tag, label?: Label): void {
    if (label === undefined) this.#open('(', ')', '()');
    else this.#open(`${labelText(label)}(`, ')', labelText(label));
  }

  override tupleEnd(_tag?: Tag, label?: Label): void {
    if (label === undefined && !this.#pretty && this.#groups.at(-1)!.entries === 1) this.output += ',';
    this.seqEnd();
  }

  #open(open: string, close: string, empty: string): void {
    this.#groups.push({ open, close, empty, entries: 0 });
  }

  #newLine(): string {
    return `\n${'    '.repeat(this.#groups.length)}`;
  }
}
