import { type Fd, ZvariantError } from '@x/zvariant';
import { codecsOf, Reader } from '@x/zvariant/wire';
import { strayValue } from '../errors/stray-value.js';
import type { ZbusError } from '../errors/zbus-error.js';
import { NO_FDS } from '../transport/transport.js';
import type { BodyReader } from './body.js';
import { callText, type Envelope } from './envelope.js';
import { type Header, LITTLE_ENDIAN, memberText } from './header.js';
import { type FutureHeader, malformed, readHeader } from './read-header.js';
import type { ReceivedFds } from './received-fds.js';

/** From this size on, a buffer is not kept alive for the next message. */
const LARGE = 0x10_0000;

let spare: Reader | undefined;

/** A reader that nobody else is using: a schema's conversion may read another message in the middle of this one. */
function borrowReader(): Reader {
  const reader = spare ?? new Reader();
  spare = undefined;
  return reader;
}

function returnReader(reader: Reader): void {
  // A kept reader would also keep unread descriptors from being collected.
  if (reader.bytes.length < LARGE && reader.fds.length === 0) spare = reader;
}

/** A view of the same memory with the same indices. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * One message where it lies, with its header read. The bytes are the transport's and last only for the dispatch:
 * whoever keeps the frame longer calls `retain`, and `release` afterwards.
 */
export class Frame {
  readonly header: Header;
  readonly size: number;
  /** The table that an `h` indexes. */
  fds: readonly Fd[] = NO_FDS;
  /** Who closes the descriptors, if they came off the wire. */
  received: ReceivedFds | undefined;
  /** What is wrong with a header that could still be read. Such a frame goes no further. */
  defect: ZbusError | undefined;
  /** The call that it answers, once that is known. */
  inReplyTo: Envelope | undefined;
  private bytes: Uint8Array;
  #view: DataView | undefined;
  private start: number;
  readonly #bodyAt: number;
  #owned: boolean;

  /** Reads the header of the `size` bytes at `start`. `owned` says that `bytes` is this message's alone. */
  constructor(bytes: Uint8Array, view: DataView, start: number, size: number, owned: boolean) {
    const reader = borrowReader();
    reader.reset(bytes, view, start, start, start + size, bytes[start] === LITTLE_ENDIAN, NO_FDS);
    this.header = readHeader(reader, this) as Header;
    this.#bodyAt = reader.offset - start;
    returnReader(reader);
    this.size = size;
    this.bytes = bytes;
    this.#view = view;
    this.start = start;
    this.#owned = owned;
  }

  /** Whether the message is of a later kind than the four. Such a frame goes no further. */
  get isFuture(): boolean {
    return (this.header as Header | FutureHeader).type === undefined;
  }

  get littleEndian(): boolean {
    return this.bytes[this.start] === LITTLE_ENDIAN;
  }

  /** The message's bytes, not copied. */
  get encoded(): Uint8Array {
    return this.bytes.subarray(this.start, this.start + this.size);
  }

  /** Makes the bytes outlive the dispatch, though not the descriptors. */
  detach(): this {
    if (!this.#owned) {
      this.bytes = new Uint8Array(this.encoded);
      this.#view = undefined;
      this.start = 0;
      this.#owned = true;
    }
    return this;
  }

  retain(): this {
    this.received?.hold();
    return this.detach();
  }

  release(): void {
    this.received?.release();
  }

  /** Decodes the body, which must have the codec's signature. Unless `peek` is set, its descriptors are taken. */
  read(body: BodyReader, peek = false): unknown {
    if (body.signature !== this.header.signature) throw this.mismatch(body.signature);
    const reader = this.#bodyReader();
    let value: unknown;
    try {
      value = body.read(reader);
    } catch (error) {
      if (!(error instanceof ZvariantError)) throw error;
      this.validate();
      // The bytes are sound, so a schema refused them: an unknown enum case, a missing key.
      const reason = `${this.name} does not fit its declared types: ${error.message}`;
      throw strayValue(this.#member, reason, { cause: error });
    }
    this.#checkEnd(reader);
    if (!peek) this.received?.take(reader.takenFds, reader.variantFds);
    returnReader(reader);
    return value;
  }

  /** The error for a body that does not have the signature `expected`. */
  mismatch(expected: string, options?: ErrorOptions): ZbusError {
    const reason = `${this.name} has the signature '${this.header.signature}', but '${expected}' is expected`;
    return strayValue(this.#member, reason, options);
  }

  /** Checks the body without building its values, and gives the heap that they would take. */
  validate(): number {
    const reader = this.#bodyReader();
    try {
      for (const codec of codecsOf(this.header.signature)) codec.skip(reader);
    } catch (error) {
      throw error instanceof ZvariantError ? malformed(`in the body of ${this.name}, ${error.message}`, error) : error;
    }
    this.#checkEnd(reader);
    returnReader(reader);
    return reader.decodedBytes;
  }

  /** The value at `index` if it is a string, or an object path where those count. A malformed body has none. */
  textArgument(index: number, orPath: boolean): string | undefined {
    const codecs = codecsOf(this.header.signature);
    const type = codecs[index]?.signature;
    if (type !== 's' && !(orPath && type === 'o')) return undefined;
    const reader = this.#bodyReader();
    try {
      for (let before = 0; before < index; before++) codecs[before]!.skip(reader);
      return reader.string();
    } catch {
      return undefined;
    } finally {
      returnReader(reader);
    }
  }

  /** What errors call the message. */
  get name(): string {
    if (this.header.member !== undefined) return memberText(this.header);
    return this.inReplyTo === undefined ? 'the reply' : `the reply to ${callText(this.inReplyTo)}`;
  }

  /** The method, signal or property that the message belongs to, on whichever object. */
  get #member(): string {
    return this.inReplyTo?.subject ?? memberText(this.inReplyTo ?? this.header);
  }

  #bodyReader(): Reader {
    const reader = borrowReader();
    const { bytes, start } = this;
    this.#view ??= viewOf(bytes);
    reader.reset(bytes, this.#view, start, start + this.#bodyAt, start + this.size, this.littleEndian, this.fds);
    return reader;
  }

  #checkEnd(reader: Reader): void {
    const left = reader.end - reader.offset;
    if (left !== 0) throw malformed(`the body of ${this.name} has ${left} bytes after its last value`);
  }
}
