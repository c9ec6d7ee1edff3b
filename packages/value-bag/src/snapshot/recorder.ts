import { isValue, Stream, SvalError, stream, type Token, ValidatingStream, type Value, ValueBuffer } from '@x/sval';
import { closeEarly } from './close.js';
import { markOf, startOf, TRUNCATED } from './mark.js';
import { standInFor } from './stand-in.js';

/** How much of a value a bag reads. Past a limit, a mark stands for the rest. */
export interface SnapshotLimits {
  /** How many containers and sval Values may be open at once. Default 128. */
  readonly maxDepth?: number | undefined;
  /** How many stream calls are recorded: three for a number in an array. Default 500,000. */
  readonly maxTokens?: number | undefined;
  /** How many characters are recorded in all, names included. A byte counts as four. Default 4,194,304. */
  readonly maxLength?: number | undefined;
}

/** The default of {@link SnapshotLimits.maxTokens}. */
export const DEFAULT_MAX_TOKENS = 500_000;
const DEFAULT_MAX_DEPTH = 128;
const DEFAULT_MAX_LENGTH = 4 * 1024 * 1024;
// A byte takes up to this many characters of JSON.
const LENGTH_OF_A_BYTE = 4;
const KEPT_OF_LONG_TEXT = 1024;

/** Refuses a limit that would silently be no limit, such as `NaN`. */
export function checkLimits({ maxDepth, maxTokens, maxLength }: SnapshotLimits = {}): void {
  for (const [name, limit = 0] of Object.entries({ maxDepth, maxTokens, maxLength })) {
    if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) continue;
    throw new SvalError('INVALID_ARGUMENT', `${name} must be a whole number from 0, or Infinity, not ${limit}`);
  }
}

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

/** Records anything: where reading a part throws, it takes back that part's tokens and records a mark instead. */
class Recorder extends ValueBuffer {
  isFull = false;
  readonly #prefersJson: boolean;
  /** One stand-in for each object, so that a cycle through it is still seen. */
  #standIns: Map<object, Value | string> | undefined;
  #tokensLeft: number;
  #lengthLeft: number;
  #isInsideValue = false;

  constructor(prefersJson: boolean, limits: SnapshotLimits) {
    super();
    this.#prefersJson = prefersJson;
    this.#tokensLeft = limits.maxTokens ?? DEFAULT_MAX_TOKENS;
    this.#lengthLeft = limits.maxLength ?? DEFAULT_MAX_LENGTH;
  }

  override value(value: unknown): void {
    const start = this.tokens.length;
    try {
      if (typeof value === 'symbol') this.text(String(value));
      else if (typeof value === 'object' ? value !== null : typeof value === 'function')
        this.#object(value as object, start);
      else super.value(value);
    } catch (error) {
      if (this.isFull) throw error;
      this.truncate(start);
      this.text(markOf(error, value));
    }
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
    this.#lengthLeft -= lengthOf(token);
    if (--this.#tokensLeft < 0 || this.#lengthLeft < 0) {
      this.isFull = true;
      throw new RangeError('the snapshot is full');
    }
    super.token(token);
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
