import { replay, type Token } from '../buffer/token.js';
import { TokenStream } from '../buffer/token-stream.js';
import type { SvalError } from '../error.js';
import { brandClass } from '../format/brand.js';
import { expected, isWide, leafFault } from '../schema/leaf.js';
import type { LeafKind } from '../schema/node.js';
import type { Stream } from '../stream/stream.js';
import type { Index, Tag } from '../stream/tag.js';
import { errorHere, type StreamOptions } from '../stream/trail.js';
import { type Role, roleOf } from './role.js';
import { Stack } from './stack.js';

/** Something that a `…Begin` call opened. */
interface Frame {
  readonly role: Role;
  readonly begin: Token;
  /** Entries of a container, bytes of text or binary data, or values anywhere else. */
  count: number;
}

const invalid = (reason: string): SvalError => errorHere('INVALID_STRUCTURE', reason);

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
    if (open !== undefined) throw invalid(`${open.begin[0]} has no ${open.role.kind}End`);
    this.#stack.end();
    return this.#inner;
  }

  protected override token(token: Token): void {
    const role = roleOf(token[0]);
    if (role.step === 'begin') this.#begin(role, token);
    else if (role.step === 'end') this.#end(role, token);
    else if (role.step === 'fragment') this.#fragment(role.kind as LeafKind, token[1] as string | Uint8Array);
    else if (role.kind !== 'tagHint') {
      if (role.kind !== 'null' && role.kind !== 'tag') checkLeaf(role.kind as LeafKind, token[1]);
      this.#startValue(role, token[0]);
      this.#stack.primitive();
    }
    replay(token, this.#inner);
  }

  #inside(kind: string, method: string): Frame {
    const frame = this.#frames.at(-1);
    if (frame?.role.kind === kind) return frame;
    throw invalid(
      `${method} must be directly inside ${kind}Begin, but is ${frame ? `in ${frame.begin[0]}` : 'at the root'}`,
    );
  }

  #startValue({ isVariant }: Role, method: string): void {
    const frame = this.#frames.at(-1);
    if (frame === undefined) {
      if (this.#stack.canEnd()) throw invalid(`${method} follows the root value`);
      return;
    }
    if (frame.role.holds !== 'value') throw invalid(`${method} cannot be directly inside ${frame.begin[0]}`);
    if (frame.count > 0) throw invalid(`${method} is a second value inside ${frame.begin[0]}`);
    if (frame.role.kind === 'enum' && !isVariant) throw invalid(`${method} cannot be the variant of an enum`);
    frame.count++;
  }

  #fragment(kind: LeafKind, fragment: string | Uint8Array): void {
    const frame = this.#inside(kind, `${kind}Fragment`);
    checkLeaf(kind, fragment);
    if (frame.begin[1] === undefined) return;
    frame.count += typeof fragment === 'string' ? new TextEncoder().encode(fragment).length : fragment.length;
  }

  #begin(role: Role, begin: Token): void {
    if (role.entryOf !== undefined) {
      this.#beginEntry(role.kind, this.#inside(role.entryOf, begin[0]), begin);
    } else {
      this.#startValue(role, begin[0]);
      if (role.holds === 'bytes') this.#stack.primitive();
      else if (role.holds === 'pairs') this.#stack.mapBegin();
      else if (role.holds === 'elements') this.#stack.seqBegin();
    }
    this.#frames.push({ role, begin, count: 0 });
  }

  #beginEntry(kind: string, container: Frame, begin: Token): void {
    if (kind === 'mapKey') this.#stack.mapKey();
    else if (kind === 'mapValue') this.#stack.mapValue();
    else if (container.role.holds === 'elements') this.#stack.seqElem();
    else {
      checkLeaf('text', begin[2]);
      this.#stack.mapKey();
      this.#stack.primitive();
      this.#stack.mapValue();
    }
    if (kind !== 'mapKey') container.count++;
  }

  #end({ kind, holds }: Role, end: Token): void {
    const { begin, count } = this.#inside(kind, end[0]);
    for (let i = 1; i < end.length; i++) {
      if (end[i] === begin[i] || identity(end[i]) === identity(begin[i])) continue;
      throw invalid(`${end[0]} has another tag, label or index than ${begin[0]}`);
    }
    if (holds === 'value') {
      if (count === 0 && kind !== 'enum') throw invalid(`${begin[0]} holds no value`);
      if (count === 0) this.#stack.primitive();
    } else {
      // The hint is the one argument that the beginning has and the end has not.
      const hint = (begin as readonly unknown[])[end.length];
      if (hint !== undefined && hint !== count) {
        throw invalid(`${begin[0]} announced ${hint} ${holds === 'bytes' ? 'bytes' : 'entries'}, but ${count} came`);
      }
      if (holds === 'pairs') this.#stack.mapEnd();
      else if (holds === 'elements') this.#stack.seqEnd();
    }
    this.#frames.pop();
  }

  static {
    brandClass(ValidatingStream, Symbol.for('@x/sval.ValidatingStream'));
  }
}
