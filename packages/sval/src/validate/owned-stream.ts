import { brandClass } from '../format/brand.js';
import { type Stream, stream } from '../stream/stream.js';
import type { StreamOptions } from '../stream/trail.js';
import { ValidatingStream } from './validating-stream.js';

type Place = 'seqValue' | 'mapKey' | 'mapValue';

/**
 * Holds on to a stream and builds one value in it over several calls, each of which is checked.
 * A key, value or element is completed by the data that follows it. After a call has thrown, discard the stream.
 *
 * @example
 * ```ts
 * import { OwnedStream, ValueBuffer } from '@x/sval';
 * import { toJson } from '@x/sval/json';
 *
 * const entries = new OwnedStream(new ValueBuffer()).mapBegin();
 * entries.mapKey('a').mapValue(42);
 * entries.mapKey('b').mapValueBegin().seqBegin().seqElem(17).seqEnd();
 * console.log(toJson(entries.mapEnd().end())); // {"a":42,"b":[17]}
 * ```
 */
export class OwnedStream<S extends Stream> {
  readonly #validator: ValidatingStream<S>;
  readonly #options: StreamOptions | undefined;
  readonly #places: Place[] = [];

  /** Takes over a stream. */
  constructor(inner: S, options?: StreamOptions) {
    this.#validator = new ValidatingStream(inner, options);
    this.#options = options;
  }

  /** Streams a whole {@link Value} or plain data: as the root, or after one of the calls that begin an entry. */
  value(value: unknown): this {
    stream(this.#validator, value, this.#options);
    return this.#complete();
  }

  /** Opens a map. `numEntries`, if given, must be exact. */
  mapBegin(numEntries?: number): this {
    this.#validator.mapBegin(numEntries);
    return this;
  }

  /** Streams a whole key. */
  mapKey(key: unknown): this {
    return this.mapKeyBegin().value(key);
  }

  /** Starts a key that further calls build. */
  mapKeyBegin(): this {
    return this.#start('mapKey');
  }

  /** Streams the whole value of the last key. */
  mapValue(value: unknown): this {
    return this.mapValueBegin().value(value);
  }

  /** Starts a value that further calls build. */
  mapValueBegin(): this {
    return this.#start('mapValue');
  }

  /** Closes the innermost map. */
  mapEnd(): this {
    this.#validator.mapEnd();
    return this.#complete();
  }

  /** Opens a sequence. `numEntries`, if given, must be exact. */
  seqBegin(numEntries?: number): this {
    this.#validator.seqBegin(numEntries);
    return this;
  }

  /** Streams a whole element. */
  seqElem(element: unknown): this {
    return this.seqElemBegin().value(element);
  }

  /** Starts an element that further calls build. */
  seqElemBegin(): this {
    return this.#start('seqValue');
  }

  /** Closes the innermost sequence. */
  seqEnd(): this {
    this.#validator.seqEnd();
    return this.#complete();
  }

  /** Checks that the value is complete, and hands the stream back. */
  end(): S {
    return this.#validator.end();
  }

  #start(place: Place): this {
    this.#validator[`${place}Begin`]();
    this.#places.push(place);
    return this;
  }

  #complete(): this {
    const place = this.#places.pop();
    if (place !== undefined) this.#validator[`${place}End`]();
    return this;
  }

  static {
    brandClass(OwnedStream, Symbol.for('@x/sval.OwnedStream'));
  }
}
