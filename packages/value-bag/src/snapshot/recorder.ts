import {
  type Index,
  isValue,
  Stream,
  stream,
  type Tag,
  type Token,
  tags,
  ValidatingStream,
  type Value,
  ValueBuffer,
} from '@x/sval';
import { normalizeNumber, REDACTED } from '@x/sval/format';
import { closeEarly } from './close.js';
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_LENGTH, DEFAULT_MAX_TOKENS, type SnapshotLimits } from './limits.js';
import { isWellFormed, markOf, startOf, TRUNCATED, wellFormed } from './mark.js';
import { standInFor } from './stand-in.js';

// A byte takes up to this many characters of JSON.
const LENGTH_OF_A_BYTE = 4;
const KEPT_OF_LONG_TEXT = 1024;

/** Takes any calls, for a validator that has nothing to pass them on to. */
class NoStream extends Stream {
  null(): void {}
  bool(): void {}
  i64(): void {}
  textBegin(): void {}
  textFragmentComputed(): void {}
  textEnd(): void {}
  seqBegin(): void {}
  seqValueBegin(): void {}
  seqValueEnd(): void {}
  seqEnd(): void {}
  override binary(): void {}
  override f64(): void {}
  override i32(): void {}
  override u32(): void {}
  override recordValueBegin(): void {}
  override recordValueEnd(): void {}
}

function play(tokens: readonly Token[], target: Stream): void {
  for (const token of tokens)
    (target[token[0]] as (...args: unknown[]) => void)(token[1], token[2], token[3], token[4]);
}

function lengthOf({ 1: data, 2: label }: Token): number {
  if (typeof label === 'string') return label.length;
  if (typeof data === 'string') return data.length;
  return ArrayBuffer.isView(data) ? data.byteLength * LENGTH_OF_A_BYTE : 0;
}

/** The token with U+FFFD for each lone surrogate in its label or its whole text. */
function mended(token: Token): Token {
  const position = token[0] === 'text' ? 1 : 2;
  const text = token[position];
  if (typeof text !== 'string' || isWellFormed(text)) return token;
  return (token as readonly unknown[]).with(position, wellFormed(text)) as unknown as Token;
}

/** Records anything: where reading a part throws, it takes back that part's tokens and records a mark instead. */
class Recorder extends ValueBuffer {
  isFull = false;
  readonly #prefersJson: boolean;
  /** One stand-in for each object, so that a cycle through it is still seen. */
  #standIns: Map<object, Value | string> | undefined;
  #tokensLeft: number;
  #lengthLeft: number;
  #isInsideValue = false;
  /** How many `tags.sensitive` are open. Nothing inside one is recorded. */
  #openSecrets = 0;

  constructor(prefersJson: boolean, limits: SnapshotLimits) {
    super();
    this.#prefersJson = prefersJson;
    this.#tokensLeft = limits.maxTokens ?? DEFAULT_MAX_TOKENS;
    this.#lengthLeft = limits.maxLength ?? DEFAULT_MAX_LENGTH;
  }

  override value(value: unknown): void {
    if (this.#openSecrets > 0) return;
    const start = this.tokens.length;
    try {
      if (typeof value === 'symbol') this.text(String(value));
      else if (typeof value === 'object' ? value !== null : typeof value === 'function')
        this.#object(value as object, start);
      else super.value(value);
    } catch (error) {
      this.text(this.#takeBack(start, error, value));
    }
  }

  override recover(read: () => void): string | undefined {
    if (this.#openSecrets > 0) return undefined;
    const start = this.tokens.length;
    try {
      read();
      return undefined;
    } catch (error) {
      return this.#takeBack(start, error);
    }
  }

  override taggedBegin(tag?: Tag, label?: string, index?: Index): void {
    super.taggedBegin(tag, label, index);
    if (tags.sensitive.equals(tag)) this.#openSecrets++;
  }

  override taggedEnd(tag?: Tag, label?: string, index?: Index): void {
    if (this.#openSecrets > 0 && tags.sensitive.equals(tag) && --this.#openSecrets === 0) this.text(REDACTED);
    // Formats refuse text that is wrongly tagged as a number, so it loses that tag.
    const [begin, text] = tags.number.equals(tag) ? this.tokens.slice(-2) : [];
    if (begin?.[0] !== 'taggedBegin' || text?.[0] !== 'text' || normalizeNumber(text[1]) !== undefined) {
      super.taggedEnd(tag, label, index);
      return;
    }
    this.truncate(this.tokens.length - 2);
    this.taggedBegin(undefined, label, index);
    this.text(text[1]);
    super.taggedEnd(undefined, label, index);
  }

  // One huge string or buffer should not cost a log record the fields that follow it.
  override text(value: string): void {
    const fits = value.length <= Math.max(this.#lengthLeft, KEPT_OF_LONG_TEXT);
    super.text(fits ? value : startOf(value, KEPT_OF_LONG_TEXT) + TRUNCATED);
  }

  override binary(value: Uint8Array): void {
    if (value.length * LENGTH_OF_A_BYTE <= this.#lengthLeft) super.binary(value);
    else super.text(TRUNCATED);
  }

  protected override token(token: Token): void {
    const isSecret = this.#openSecrets > 0;
    if (!isSecret) this.#lengthLeft -= lengthOf(token);
    if (--this.#tokensLeft < 0 || this.#lengthLeft < 0) {
      this.isFull = true;
      throw new RangeError('the snapshot is full');
    }
    if (isSecret) return;
    super.token(mended(token));
    if (token[0] !== 'textEnd') return;
    // Fragments have just been joined, and only now does it show whether a surrogate stands alone.
    const joined = this.tokens.at(-1)!;
    if (mended(joined) === joined) return;
    this.truncate(this.tokens.length - 1);
    super.token(mended(joined));
  }

  /** Forgets the tokens from `start`, because reading `value` threw, and returns the mark for that. */
  #takeBack(start: number, error: unknown, value?: unknown): string {
    if (this.isFull) throw error;
    this.truncate(start);
    this.#openSecrets = 0;
    return markOf(error, value);
  }

  #object(value: object, start: number): void {
    const standIn = this.#standIns?.get(value) ?? standInFor(value, this.#prefersJson);
    if (standIn !== undefined) {
      this.#standIns ??= new Map();
      this.#standIns.set(value, standIn);
    }
    if (standIn !== undefined || this.#isInsideValue || !isValue(value)) {
      super.value(standIn ?? value);
      return;
    }
    // A hand-written Value can make any calls. Checking the outermost one checks those inside it too.
    this.#isInsideValue = true;
    try {
      super.value(value);
    } finally {
      this.#isInsideValue = false;
    }
    if (!this.isFull) this.#check(start);
  }

  #check(start: number): void {
    const validator = new ValidatingStream(new NoStream(), { maxDepth: Infinity });
    play(this.tokens.slice(start), validator);
    validator.end();
  }
}

/** Records a value as one well-formed series of tokens, with a mark at each place that could not be read. */
export function record(value: unknown, prefersJson: boolean, limits: SnapshotLimits = {}): ValueBuffer {
  const recorder = new Recorder(prefersJson, limits);
  try {
    stream(recorder, value, { maxDepth: limits.maxDepth ?? DEFAULT_MAX_DEPTH });
  } catch (error) {
    if (!recorder.isFull) throw error;
  }
  if (!recorder.isFull) return recorder;
  const closed = new ValueBuffer();
  play(closeEarly(recorder.tokens), closed);
  return closed;
}
