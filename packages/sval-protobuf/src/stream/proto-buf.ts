import { ProtobufError } from '@x/anybuf';
import type { Stream, Value } from '@x/sval';
import { brandClass } from '@x/sval/format';
import { ENCODED } from '../tags.js';

/**
 * An encoded message. As part of another value it is embedded as it is, without being parsed. In a schema, declare
 * such a field as `t.binary`: bytes and a nested message are the same on the wire.
 */
export class ProtoBuf<B extends ArrayBufferLike = ArrayBufferLike> implements Value {
  readonly #bytes: Uint8Array<B>;

  /** Takes bytes that are a whole message already. They are neither copied nor checked. */
  constructor(bytes: Uint8Array<B>) {
    if (!ArrayBuffer.isView(bytes) || bytes[Symbol.toStringTag] !== 'Uint8Array') {
      throw new ProtobufError('INVALID_ARGUMENT', 'an encoded message is a Uint8Array');
    }
    this.#bytes = bytes;
  }

  /** The length of the message, in bytes. */
  get length(): number {
    return this.#bytes.length;
  }

  /** The message. Each call returns the same array. */
  toBytes(): Uint8Array<B> {
    return this.#bytes;
  }

  /** Streams the message as binary data. */
  streamTo(stream: Stream): void {
    stream.taggedBegin(ENCODED);
    stream.binary(this.#bytes);
    stream.taggedEnd(ENCODED);
  }

  static {
    brandClass(ProtoBuf, Symbol.for('@x/sval-protobuf.ProtoBuf'));
  }
}
