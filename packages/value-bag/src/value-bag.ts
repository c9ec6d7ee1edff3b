import { type Stream, SvalError, type Value, ValueBuffer } from '@x/sval';
import { hasBrand } from '@x/sval/format';
import { type Capture, type CaptureKind, captureOf, guarded } from './capture.js';
import { Castable } from './castable.js';
import { debugText } from './read/debug.js';
import { elementsOf } from './read/elements.js';
import { errorFrom, errorLine, errorReport, isErrorSnapshot } from './read/error.js';
import { type Json, jsonOf, primitiveJson } from './read/json.js';
import { type Primitive, scalarOf } from './read/scalar.js';
import { type Quoting, simpleJson, simpleJsonText } from './read/simple-json.js';
import { drain } from './snapshot/drain.js';
import { checkLimits, type SnapshotLimits } from './snapshot/limits.js';
import { CIRCULAR, TOO_DEEP, wellFormed } from './snapshot/mark.js';
import { takeSnapshot } from './snapshot/snapshot.js';
import type { Visitor } from './visitor.js';

const BRAND = Symbol.for('@x/value-bag.ValueBag');
const KINDS: readonly unknown[] = ['primitive', 'display', 'debug', 'error', 'sval', 'json'] satisfies CaptureKind[];
const MAX_LAZY_CHAIN = 128;

/** Stands for text that was formatted from an object, which no cast gives back. */
const OPAQUE = Symbol('formatted');

/**
 * An anonymous value, whose producer and consumer need not agree on a type or a format.
 *
 * Capturing keeps a reference and reads nothing. Reading never throws because of the value: a place that cannot be
 * read becomes a mark such as `[Circular]`. One read may run a getter twice.
 *
 * @example
 * ```ts
 * import { ValueBag } from '@x/value-bag';
 *
 * const bag = ValueBag.from({ id: 2n ** 64n, query: new URLSearchParams('page=2') });
 * console.log(JSON.stringify(bag)); // {"id":"18446744073709551616","query":{"page":"2"}}
 * console.log(ValueBag.from(300).toU8()); // undefined, because a cast never loses anything
 * ```
 */
export class ValueBag extends Castable implements Value {
  #asked: CaptureKind | 'lazy' | undefined;
  #value: unknown;
  /** Set on an owned bag, which has only this or a primitive. */
  #owned: ValueBuffer | undefined;

  private constructor(asked: CaptureKind | 'lazy' | undefined, value: unknown) {
    super();
    this.#asked = asked;
    this.#value = value;
  }

  /** Captures anything: a primitive as itself, an `Error` as an error, and the rest by its structure. */
  static from(value: unknown): ValueBag {
    return new ValueBag(undefined, value);
  }

  /** Captures an object as the text of its `toString`. */
  static captureDisplay(value: unknown): ValueBag {
    return new ValueBag('display', value);
  }

  /** Captures an object as the text of `util.inspect`, or as sval's debug text where the runtime has none. */
  static captureDebug(value: unknown): ValueBag {
    return new ValueBag('debug', value);
  }

  /** Captures an error with its name, message, stack and causes. Anything else that was thrown is taken as by `from`. */
  static captureError(error: unknown): ValueBag {
    return new ValueBag('error', error);
  }

  /** Captures an sval `Value` or plain data by its structure. */
  static captureSval(value: unknown): ValueBag {
    return new ValueBag('sval', value);
  }

  /** Captures data by its structure, and asks every object for its `toJSON` before anything else. */
  static captureJson(value: unknown): ValueBag {
    return new ValueBag('json', value);
  }

  /** Captures a sequence, whose elements may be bags. Any iterable but an array or a `Set` is read once, on demand. */
  static captureSeq(elements: Iterable<unknown>): ValueBag {
    return ValueBag.lazy(() => (Array.isArray(elements) || elements instanceof Set ? elements : drain(elements)));
  }

  /** Captures what `compute` returns, which may be a bag. It is called at the first read, and at most once. */
  static lazy(compute: () => unknown): ValueBag {
    return new ValueBag('lazy', compute);
  }

  /**
   * Makes a bag again of an owned one that went through `postMessage` or `structuredClone`.
   *
   * @throws `SvalError` if `message` is anything else.
   */
  static restore(message: unknown): ValueBag {
    const { version, kind, data } = Object(Object(message).snapshot);
    const isIntact = kind === 'primitive' ? Object(data) !== data : Array.isArray(data);
    if (version !== 1 || !KINDS.includes(kind) || !isIntact) {
      throw new SvalError('INVALID_ARGUMENT', 'this is not an owned ValueBag. Call toOwned() before sending a bag.');
    }
    return ValueBag.#own(kind, kind === 'primitive' ? data : ValueBuffer.fromTokens(data));
  }

  /** Recognises the bags of every copy of this package. */
  static override [Symbol.hasInstance](value: unknown): value is ValueBag {
    return hasBrand(value, BRAND);
  }

  static #own(kind: CaptureKind, value: unknown): ValueBag {
    const bag = new ValueBag(kind, value);
    if (kind !== 'primitive') bag.#owned = value as ValueBuffer;
    // Cloning copies own enumerable properties and nothing else. A getter hands it a copy that cannot change the bag.
    const data = (): unknown => (bag.#owned ? ValueBuffer.fromTokens(bag.#owned.tokens).tokens : value);
    return Object.defineProperty(bag, 'snapshot', {
      enumerable: true,
      get: () => ({ version: 1, kind, data: data() }),
    });
  }

  /** How the value is read. Asking computes a lazy value. */
  get kind(): CaptureKind {
    return this.#capture().kind;
  }

  /** The captured object, if it is an instance of `type`. An owned bag holds no object. */
  downcast<T>(type: abstract new (...args: never[]) => T): T | undefined {
    const { value } = this.#capture();
    try {
      return this.#owned === undefined && value instanceof type ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /** The captured error. An owned bag builds an `Error` with the same name, message, stack and causes. */
  toError(): Error | undefined {
    const { kind, value } = this.#capture();
    if (kind === 'error' && this.#owned !== undefined) return errorFrom(this.toJSON());
    return kind === 'error' ? (value as Error) : this.downcast(Error);
  }

  /** Calls the method of `visitor` that fits the value, and returns its result. */
  visit<Result>(visitor: Visitor<Result>): Result {
    const { kind } = this;
    if (kind === 'error') return visitor.error ? visitor.error(this.toError()!) : visitor.any(this);
    const scalar = scalarOf(this.castSource());
    const isWhole = kind === 'primitive' && Number.isSafeInteger(scalar) && !Object.is(scalar, -0);
    if (isWhole || typeof scalar === 'bigint') {
      return visitor.integer ? visitor.integer(BigInt(scalar as number)) : visitor.any(this);
    }
    if (scalar === null && visitor.empty) return visitor.empty();
    if (typeof scalar === 'boolean' && visitor.bool) return visitor.bool(scalar);
    if (typeof scalar === 'number' && visitor.float) return visitor.float(scalar);
    if (typeof scalar === 'string' && visitor.text) return visitor.text(wellFormed(scalar));
    if (ArrayBuffer.isView(scalar) && visitor.binary) return visitor.binary(new Uint8Array(scalar));
    const elements = scalar === undefined && visitor.seq ? elementsOf(this.#snapshot()) : undefined;
    if (elements === undefined) return visitor.any(this);
    return visitor.seq!(elements.map((element) => ValueBag.#own(isErrorSnapshot(element) ? 'error' : 'sval', element)));
  }

  /**
   * A snapshot that later changes to the data do not reach. Send it with `postMessage`, and call
   * {@link ValueBag.restore} on the other side. A bag that is owned already stays as it was read, whatever `limits` says.
   */
  toOwned(limits?: SnapshotLimits): ValueBag {
    checkLimits(limits);
    const capture = this.#capture();
    if (typeof capture.value === 'symbol') return ValueBag.#own('display', this.#snapshot());
    return ValueBag.#own(capture.kind, capture.kind === 'primitive' ? capture.value : this.#snapshot(limits));
  }

  /** Text and primitives as `String` gives them, an error as `name: message`, and structure as sval's debug text. */
  override toString(): string {
    const { kind, value } = this.#capture();
    if (kind === 'primitive') return wellFormed(String(value));
    const snapshot = this.#snapshot();
    if (kind === 'error') return errorLine(jsonOf(snapshot));
    const scalar = scalarOf(snapshot);
    return typeof scalar === 'string' ? scalar : debugText(snapshot);
  }

  /**
   * The value as JSON data. An integer is a number when it is safe, and a string of digits otherwise. A map's key that
   * is a container becomes JSON text, and a key whose text is taken gets a number, as in `"{} (2)"`.
   */
  toJSON(): Json {
    const capture = this.#capture();
    const { kind, value } = capture;
    if (kind !== 'primitive') return simpleJson(capture) ?? jsonOf(this.#snapshot());
    return primitiveJson(typeof value === 'symbol' ? String(value) : ((value ?? null) as Primitive));
  }

  /** Streams the value to any sval stream, with marks where it cannot be read. */
  streamTo(stream: Stream): void {
    const { kind, value } = this.#capture();
    if (kind === 'primitive' && typeof value !== 'symbol')
      stream.value(typeof value === 'string' ? wellFormed(value) : value);
    else this.#snapshot().streamTo(stream);
  }

  protected override castSource(): unknown {
    const { kind, value } = this.#capture();
    if (kind === 'primitive' || kind === 'sval') return value;
    return kind === 'json' ? this.#snapshot() : OPAQUE;
  }

  #inspect(): string {
    const { kind, value } = this.#capture();
    if (kind === 'error') return errorReport(this.toJSON());
    const isStructure = kind === 'sval' || kind === 'json' || typeof value === 'string';
    return isStructure ? debugText(this.#snapshot()) : this.toString();
  }

  #snapshot(limits?: SnapshotLimits): ValueBuffer {
    const capture = this.#capture();
    return this.#owned ?? takeSnapshot(capture, limits);
  }

  /** Computes a lazy value, and takes over the contents of a bag that this one holds. */
  #capture(): Capture {
    for (let computed = 0; this.#asked === 'lazy' || ValueBag.#isBag(this.#value); ) {
      let innermost: ValueBag = this;
      while (ValueBag.#isBag(innermost.#value)) innermost = innermost.#value;
      if (innermost.#asked !== 'lazy') {
        [this.#asked, this.#value, this.#owned] = [innermost.#asked, innermost.#value, innermost.#owned];
      } else if (computed++ < MAX_LAZY_CHAIN) {
        innermost.#compute();
      } else {
        [this.#asked, this.#value] = [undefined, TOO_DEEP];
      }
    }
    if (this.#owned !== undefined) return { kind: this.#asked as CaptureKind, value: this.#owned };
    return captureOf(this.#asked, this.#value);
  }

  #compute(): void {
    const compute = this.#value as () => unknown;
    // What the bag reads as if the computation comes back to it.
    [this.#asked, this.#value] = [undefined, CIRCULAR];
    const result = guarded<unknown>({ kind: 'sval', value: this }, compute, (mark) => mark);
    for (let held = result; ValueBag.#isBag(held); held = held.#value) if (held === this) return;
    this.#value = result;
  }

  static #isBag(value: unknown): value is ValueBag {
    return typeof value === 'object' && value !== null && #value in value;
  }

  static {
    Object.defineProperties(ValueBag.prototype, {
      [BRAND]: { value: true },
      // sval's `toJson` asks for this before it streams a value.
      [Symbol.for('@x/sval.ownJson')]: {
        value(this: ValueBag, maxDepth: number, quoting: Quoting): string | undefined {
          return simpleJsonText(this.#capture(), maxDepth, quoting);
        },
      },
      [Symbol.for('nodejs.util.inspect.custom')]: {
        value(this: ValueBag): string {
          return this.#inspect();
        },
      },
    });
  }
}
