import { brandClass } from '../format/brand.js';
import { jsonData } from '../json/data.js';
import { type Stream, stream } from '../stream/stream.js';
import type { StreamOptions } from '../stream/trail.js';
import type { Value } from '../stream/value.js';
import { ValidatingStream } from '../validate/validating-stream.js';
import { revive } from './revive.js';
import { replay, type Token } from './token.js';
import { TokenStream } from './token-stream.js';

function joinBytes(fragments: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(fragments.reduce((length, fragment) => length + fragment.length, 0));
  let offset = 0;
  for (const fragment of fragments) {
    bytes.set(fragment, offset);
    offset += fragment.length;
  }
  return bytes;
}

/**
 * A stream that records a value as flat tokens, and a {@link Value} that replays them any number of times.
 * It keeps no reference to the data. Fragments are joined into one `text` or `binary` token.
 */
export class ValueBuffer extends TokenStream implements Value {
  readonly #tokens: Token[] = [];
  #fragmentsFrom = 0;

  /** Records a {@link Value} or plain data. */
  static from(value: unknown, options?: StreamOptions): ValueBuffer {
    return stream(new ValueBuffer(), value, options);
  }

  /**
   * Rebuilds a buffer from its `tokens`, also after `structuredClone` or `postMessage`.
   *
   * @throws {@link SvalError} unless they are exactly one well-formed value.
   */
  static fromTokens(tokens: readonly Token[]): ValueBuffer {
    const validator = new ValidatingStream(new ValueBuffer(), { maxDepth: Infinity });
    for (let position = 0; position < tokens.length; position++) replay(revive(tokens[position], position), validator);
    return validator.end();
  }

  /** The calls received so far. */
  get tokens(): readonly Token[] {
    return this.#tokens;
  }

  /** Forgets every token past the first `length`: all of them by default, so that the buffer can be used again. */
  truncate(length = 0): void {
    this.#tokens.splice(length);
  }

  /** Replays the recorded calls. */
  streamTo(target: Stream): void {
    const { length } = this.#tokens;
    for (let position = 0; position < length; position++) replay(this.#tokens[position]!, target);
  }

  /** The value as data for `JSON.stringify`. An integer is a number when it is safe, and a string of digits otherwise. */
  toJSON(): unknown {
    return jsonData(this);
  }

  protected override token(token: Token): void {
    switch (token[0]) {
      case 'textBegin':
      case 'binaryBegin':
        this.#fragmentsFrom = this.#tokens.push(token) - 1;
        break;
      case 'binary':
      case 'binaryFragmentComputed':
        this.#tokens.push([token[0], new Uint8Array(token[1])]);
        break;
      case 'textEnd':
        this.#join(token, 'textBegin', 'textFragmentComputed');
        break;
      case 'binaryEnd':
        this.#join(token, 'binaryBegin', 'binaryFragmentComputed');
        break;
      default:
        this.#tokens.push(token);
    }
  }

  // Calls that are out of order stay as they came, for a validator to find.
  #join(end: Token, begin: Token[0], fragment: Token[0]): void {
    const [first, ...rest] = this.#tokens.slice(this.#fragmentsFrom);
    if (first?.[0] !== begin || rest.some(([method]) => method !== fragment)) {
      this.#tokens.push(end);
      return;
    }
    const pieces = rest.map((token) => token[1]);
    this.truncate(this.#fragmentsFrom);
    this.#tokens.push(
      begin === 'textBegin' ? ['text', pieces.join('')] : ['binary', joinBytes(pieces as Uint8Array[])],
    );
  }

  static {
    brandClass(ValueBuffer, Symbol.for('@x/sval.ValueBuffer'));
  }
}
