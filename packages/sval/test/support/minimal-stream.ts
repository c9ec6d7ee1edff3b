import { Stream, stream } from '@x/sval';

/** Implements the ten required methods only, and builds arrays, strings and bigints from them. */
export class MinimalStream extends Stream {
  readonly open: unknown[][] = [[]];
  #text = '';

  null() {
    this.open.at(-1)!.push(null);
  }
  bool(value: boolean) {
    this.open.at(-1)!.push(value);
  }
  i64(value: bigint) {
    if (BigInt.asIntN(64, value) !== value) throw new RangeError(`${value} is no i64`);
    this.open.at(-1)!.push(value);
  }
  textBegin() {
    this.#text = '';
  }
  textFragmentComputed(fragment: string) {
    this.#text += fragment;
  }
  textEnd() {
    this.open.at(-1)!.push(this.#text);
  }
  seqBegin() {
    this.open.push([]);
  }
  seqValueBegin() {}
  seqValueEnd() {}
  seqEnd() {
    const seq = this.open.pop();
    this.open.at(-1)!.push(seq);
  }
}

/** What a minimal stream sees of a value. */
export const minimal = (value: unknown): unknown => stream(new MinimalStream(), value).open[0]![0];
