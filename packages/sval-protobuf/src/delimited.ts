import { ProtobufError } from '@x/anybuf';
import type { Infer, InferInput, Schema, StreamOptions } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { checkOptions, type FromProtobufOptions, fromProtobuf } from './decode/from-protobuf.js';
import { writeProtobuf } from './encode/to-protobuf.js';
import type { InferProtobuf } from './infer.js';
import { limitOf } from './limit.js';
import { finishWriter, takeWriter } from './scratch-writer.js';

const MAX_VARINT_BYTES = 10;
/** The same as that of `fromProtobuf`. */
const DEFAULT_MAX_BYTES = 128 * 1024 * 1024;

/**
 * Encodes a message after its length as a varint, so that several can follow each other in a file or on a socket.
 * These are the bytes of `writeDelimitedTo` in Java and of `protodelim` in Go.
 *
 * @throws ProtobufError as {@link toProtobuf} does.
 */
export function toDelimited<S extends Schema>(
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: StreamOptions,
): Uint8Array<ArrayBuffer> {
  const writer = takeWriter();
  const mark = writer.begin();
  writeProtobuf(writer, schema, value, options);
  return finishWriter(writer.end(mark));
}

/** Cuts chunks into messages, and holds at most the one that is incomplete. */
class Splitter {
  /** Where the current message starts in the whole input, with its length. */
  start = 0;
  /** How many bytes of the length have come. */
  lengthBytes = 0;
  readonly #maxBytes: number;
  #length = 0;
  #hasLength = false;
  #part = new Uint8Array(0);
  #filled = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** The messages that a chunk completes. Each is valid until the next is asked for. */
  *split(chunk: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < chunk.length; ) {
      while (!this.#hasLength && at < chunk.length) this.#addToLength(chunk[at++]!);
      if (!this.#hasLength) return;
      const piece = chunk.subarray(at, at + this.#length - this.#filled);
      at += piece.length;
      const isWhole = piece.length === this.#length;
      if (!isWhole && this.#keep(piece) < this.#length) return;
      yield isWhole ? piece : this.#part;
      this.start += this.lengthBytes + this.#length;
      this.lengthBytes = this.#length = this.#filled = 0;
      this.#hasLength = false;
      if (!isWhole) this.#part = new Uint8Array(0);
    }
  }

  /** Refuses an input that ends inside a message. */
  end(): void {
    if (this.lengthBytes === 0) return;
    const place = this.#hasLength ? `after ${this.#filled} of the ${this.#length} bytes` : 'inside the length';
    throw new ProtobufError('TRUNCATED', `the input ends ${place} of a message`, { offset: this.start });
  }

  #addToLength(byte: number): void {
    this.#length += (byte & 0x7f) * 2 ** (7 * this.lengthBytes++);
    this.#hasLength = byte < 0x80;
    if (this.#length > this.#maxBytes) {
      const size = `${this.#hasLength ? '' : 'at least '}${this.#length}`;
      const reason = `a message claims ${size} bytes, and maxBytes is ${this.#maxBytes}`;
      throw new ProtobufError('TOO_LARGE', reason, { offset: this.start });
    }
    if (this.#hasLength || this.lengthBytes < MAX_VARINT_BYTES) return;
    throw new ProtobufError('INVALID_VARINT', 'the length of a message takes more than 10 bytes', {
      offset: this.start,
    });
  }

  /** Copies, since a source may reuse its buffer. The room grows with what has come, not with what was claimed. */
  #keep(piece: Uint8Array): number {
    const filled = this.#filled + piece.length;
    if (filled > this.#part.length) {
      const larger = new Uint8Array(Math.min(2 * filled, this.#length));
      larger.set(this.#part);
      this.#part = larger;
    }
    this.#part.set(piece, this.#filled);
    this.#filled = filled;
    return filled;
  }
}

function asBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  const mend = typeof chunk === 'number' ? '. Put bytes that you already have in a list, as in [bytes]' : '';
  throw new ProtobufError('INVALID_ARGUMENT', `a chunk must be a Uint8Array, not ${describeValue(chunk)}${mend}`);
}

/** Decodes messages that each follow their length, and refuses an enum or a union with no case that the schema knows. */
export function readDelimited<S extends Schema>(
  schema: S,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: FromProtobufOptions & { readonly unknownCases: 'refuse' },
): AsyncGenerator<Infer<S>, void, undefined>;
/**
 * Decodes messages that each follow their length, as {@link toDelimited} writes them. Chunks may split anywhere, and are
 * taken only as messages are asked for. The limits hold for each message. Leaving the loop ends `chunks` too.
 *
 * @throws ProtobufError whose offset counts from the start of the whole input. If the input ends inside a message, the
 * code is `TRUNCATED` and the offset is where that message starts, which is the length of the intact part.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb, readDelimited, toDelimited } from '@x/sval-protobuf';
 *
 * const Tick = pb.message({ count: t.u32 });
 * const chunks = [toDelimited(Tick, { count: 1 }), toDelimited(Tick, { count: 2 })];
 * for await (const tick of readDelimited(Tick, chunks)) console.log(tick.count);
 * ```
 */
export function readDelimited<S extends Schema>(
  schema: S,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options?: FromProtobufOptions,
): AsyncGenerator<InferProtobuf<S>, void, undefined>;
export async function* readDelimited(
  schema: Schema,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options?: FromProtobufOptions,
): AsyncGenerator<unknown, void, undefined> {
  if (options !== undefined) checkOptions(options);
  const maxBytes = limitOf('maxBytes', options?.maxBytes, options?.maxLength ?? DEFAULT_MAX_BYTES);
  const splitter = new Splitter(Math.min(maxBytes, options?.maxLength ?? maxBytes));
  const decode = (message: Uint8Array): unknown => {
    try {
      return fromProtobuf(schema, message, options);
    } catch (error) {
      if (!(error instanceof ProtobufError)) throw error;
      const { code, reason, path, offset, cause } = error;
      const inside = offset === undefined ? 0 : splitter.lengthBytes + offset;
      throw new ProtobufError(code, reason, { path, offset: splitter.start + inside, cause });
    }
  };
  if (!(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks))) {
    throw new ProtobufError('INVALID_ARGUMENT', `expected an iterable of chunks, not ${describeValue(chunks)}`);
  }
  for await (const chunk of chunks) for (const message of splitter.split(asBytes(chunk))) yield decode(message);
  splitter.end();
}
