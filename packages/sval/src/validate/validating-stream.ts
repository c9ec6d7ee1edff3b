import { replay, type Token } from '../buffer/token.js';
import { TokenStream } from '../buffer/token-stream.js';
import type { SvalError } from '../error.js';
import { expected, isWide, leafFault } from '../schema/leaf.js';
import type { LeafKind } from '../schema/node.js';
import type { Stream } from '../stream/stream.js';
import type { Index, Tag } from '../stream/tag.js';
import { errorHere, type StreamOptions } from '../stream/trail.js';
import { Stack } from './stack.js';

/** Something that a `…Begin` call opened. */
interface Frame {
  /** The name of that call without `Begin`. */
  readonly kind: string;
  readonly begin: Token;
  /** Entries of a container, bytes of text or binary data, or values anywhere else. */
  count: number;
}

const HOLDS_ONE_VALUE = /^(tagged|enum|mapKey|.*Value)$/;
const ENUM_VARIANT = /^(tag|(tagged|record|tuple|recordTuple|enum)Begin)$/;

const invalid = (reason: string): SvalError => errorHere('INVALID_STRUCTURE', reason);
const isKeyed = (kind: string): boolean => kind === 'map' || kind.startsWith('record');

function checkLeaf(kind: LeafKind, value: unknown): void {
  const fault =
    isWide(kind) && typeof value !== 'bigint' ? expected(`a bigint for ${kind}`, value) : leafFault(kind, value);
  if (fault !== undefined) throw errorHere('INVALID_VALUE', fault);
}

/** Tags and indexes are told by their properties, because they may come from another copy of the package. */
function identity(argument: unknown): unknown {
  return typeof argument === 'object' && argument !== null
    ? ((argument as Tag).name ?? (argument as Index).value)
    : argument;
}

/**
 * Checks every call before it passes it on: the order of calls, that each end matches its beginning, that length
 * hints were exact, and that numbers fit their width. Call `end` to check that the value is complete.
 */
export class ValidatingStream<S extends Stream = Stream> extends TokenStream {
  readonly #inner: S;
  readonly #stack: Stack;
  readonly #frames: Frame[] = [];

  /** Wraps a stream. `maxDepth` limits the open sequences, maps, records and tuples. */
  constructor(inner: S, options?: StreamOptions) {
    super();
    this.#inner = inner;
    this.#stack = new Stack(options);
  }

  /** Checks that one complete value has passed, and returns the wrapped stream. Another value may follow. */
  end(): S {
    const open = this.#frames.at(-1);
    if (open !== undefined) throw invalid(`${open.kind}Begin has no ${open.kind}End`);
    this.#stack.end();
    return this.#inner;
  }

  protected override token(token: Token): void {
    const [method] = token;
    if (method.endsWith('Begin')) this.#begin(method.slice(0, -'Begin'.length), token);
    else if (method.endsWith('End')) this.#end(method.slice(0, -'End'.length), token);
    else if (token[0] === 'textFragmentComputed') this.#fragment('text', token[1]);
    else if (token[0] === 'binaryFragmentComputed') this.#fragment('binary', token[1]);
    else if (method !== 'tagHint') {
      if (method !== 'null' && method !== 'tag') checkLeaf(method as LeafKind, token[1]);
      this.#startValue(method);
      this.#stack.primitive();
    }
    replay(token, this.#inner);
  }

  #inside(kind: string, method: string): Frame {
    const frame = this.#frames.at(-1);
    if (frame?.kind === kind) return frame;
    throw invalid(
      `${method} must be directly inside ${kind}Begin, but is ${frame ? `in ${frame.kind}Begin` : 'at the root'}`,
    );
  }

  #startValue(method: string): void {
    const frame = this.#frames.at(-1);
    if (frame === undefined) {
      if (this.#stack.canEnd()) throw invalid(`${method} follows the root value`);
      return;
    }
    if (!HOLDS_ONE_VALUE.test(frame.kind)) throw invalid(`${method} cannot be directly inside ${frame.kind}Begin`);
    if (frame.count > 0) throw invalid(`${method} is a second value inside ${frame.kind}Begin`);
    if (frame.kind === 'enum' && !ENUM_VARIANT.test(method))
      throw invalid(`${method} cannot be the variant of an enum`);
    frame.count++;
  }

  #fragment(kind: 'text' | 'binary', fragment: string | Uint8Array): void {
    const frame = this.#inside(kind, `${kind}Fragment`);
    checkLeaf(kind, fragment);
    if (frame.begin[1] === undefined) return;
    frame.count += typeof fragment === 'string' ? new TextEncoder().encode(fragment).length : fragment.length;
  }

  #begin(kind: string, begin: Token): void {
    if (kind === 'mapKey' || kind.endsWith('Value')) {
      this.#beginEntry(kind, begin);
    } else {
      this.#startValue(begin[0]);
      if (kind === 'text' || kind === 'binary') this.#stack.primitive();
      else if (isKeyed(kind)) this.#stack.mapBegin();
      else if (kind === 'seq' || kind === 'tuple') this.#stack.seqBegin();
    }
    this.#frames.push({ kind, begin, count: 0 });
  }

  #beginEntry(kind: string, begin: Token): void {
    const container = this.#inside(kind.replace(/Key|Value/, ''), begin[0]);
    if (kind === 'mapKey') this.#stack.mapKey();
    else if (kind === 'mapValue') this.#stack.mapValue();
    else if (!isKeyed(container.kind)) this.#stack.seqElem();
    else {
      checkLeaf('text', begin[2]);
      this.#stack.mapKey();
      this.#stack.primitive();
      this.#stack.mapValue();
    }
    if (kind !== 'mapKey') container.count++;
  }

  #end(kind: string, end: Token): void {
    const { begin, count } = this.#inside(kind, end[0]);
    for (let i = 1; i < end.length; i++) {
      if (identity(end[i]) !== identity(begin[i]))
        throw invalid(`${end[0]} has another tag, label or index than ${begin[0]}`);
    }
    if (HOLDS_ONE_VALUE.test(kind)) {
      if (count === 0 && kind !== 'enum') throw invalid(`${begin[0]} holds no value`);
      if (count === 0) this.#stack.primitive();
    } else {
      const isBytes = kind === 'text' || kind === 'binary';
      // The hint is the one argument that the beginning has and the end has not.
      const hint = (begin as readonly unknown[])[end.length];
      if (hint !== undefined && hint !== count) {
        throw invalid(`${begin[0]} announced ${hint} ${isBytes ? 'bytes' : 'entries'}, but ${count} came`);
      }
      if (isKeyed(kind)) this.#stack.mapEnd();
      else if (!isBytes) this.#stack.seqEnd();
    }
    this.#frames.pop();
  }
}
