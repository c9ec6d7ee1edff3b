import {
  type Decoded,
  type DecodedBody,
  type Encodable,
  type EncodableBody,
  type WireType,
  ZvariantError,
} from '@x/zvariant';
import { type Codec, codecOf, codecsOf, Reader, Writer } from '@x/zvariant/wire';
import { invalidArgument } from '../errors/invalid-argument.js';

/** The types of a body's values: one signature for them all, a schema for a single value, or a list with one each. */
export type BodyType = WireType | readonly WireType[];

/** The values that a body of type `T` is written from. */
export type BodyInput<T extends BodyType> = T extends string
  ? EncodableBody<T>
  : T extends readonly WireType[]
    ? { readonly [Index in keyof T]: Encodable<Extract<T[Index], WireType>> }
    : readonly [Encodable<Extract<T, WireType>>];

/** The values that a body of type `T` is read as. */
export type BodyOutput<T extends BodyType> = T extends string
  ? DecodedBody<T>
  : T extends readonly WireType[]
    ? { -readonly [Index in keyof T]: Decoded<Extract<T[Index], WireType>> }
    : [Decoded<Extract<T, WireType>>];

/** A body as the program gives it. */
export interface Body<T extends BodyType = BodyType> {
  /** The types of the values. */
  readonly signature?: T;
  /** The values. */
  readonly body?: NoInfer<Readonly<BodyInput<T>>>;
}

/** Turns the values of a body into one JavaScript value. */
export interface BodyReader {
  readonly signature: string;
  /** Whether the schema of a value has a sensitive part. */
  readonly sensitive?: boolean | undefined;
  read(reader: Reader): unknown;
}

/** Turns the values of a body into one JavaScript value, and back. */
export interface BodyCodec extends BodyReader {
  write(writer: Writer, value: unknown): void;
}

function within(error: unknown, segment: string | number): unknown {
  return error instanceof ZvariantError ? error.within(segment) : error;
}

const isSensitive = (codec: Codec): boolean => codec.sensitive === true;

function signatureOfAll(codecs: readonly Codec[]): string {
  const signature = codecs.map((codec) => codec.signature).join('');
  if (signature.length > 255) throw invalidArgument(`a signature has at most 255 characters, not ${signature.length}`);
  return signature;
}

/** A reader of `value` as `codec` encodes it. Encoding is the one way through a value that knows every schema. */
export function readerOf(codec: BodyCodec, value: unknown): Reader {
  const [writer, reader] = [new Writer(), new Reader()];
  codec.write(writer, value);
  reader.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, writer.fds);
  return reader;
}

/** A body with no values. */
export const NO_BODY: BodyCodec = { signature: '', write() {}, read: () => undefined };

/** A body as an array. */
export class ListBody implements BodyCodec {
  readonly signature: string;
  readonly sensitive: boolean;
  private readonly codecs: readonly Codec[];

  constructor(type: BodyType) {
    try {
      this.codecs = typeof type === 'string' ? codecsOf(type) : [type].flat().map((each) => codecOf(each));
    } catch (cause) {
      throw cause instanceof ZvariantError ? invalidArgument(cause.message, { cause }) : cause;
    }
    this.signature = typeof type === 'string' ? type : signatureOfAll(this.codecs);
    this.sensitive = this.codecs.some(isSensitive);
  }

  write(writer: Writer, values: unknown = []): void {
    const { codecs } = this;
    if (!Array.isArray(values) || values.length !== codecs.length) {
      const given = Array.isArray(values) ? `has ${values.length}` : 'is not an array';
      throw invalidArgument(`the signature '${this.signature}' takes ${codecs.length} values, but the body ${given}`);
    }
    let index = 0;
    try {
      for (; index < codecs.length; index++) codecs[index]!.write(writer, values[index]);
    } catch (error) {
      throw within(error, index);
    }
  }

  read(reader: Reader): unknown[] {
    const values: unknown[] = [];
    try {
      for (const codec of this.codecs) values.push(codec.read(reader));
    } catch (error) {
      throw within(error, values.length);
    }
    return values;
  }
}

/** A body as an object with a key for each value. */
export class NamedBody implements BodyCodec {
  readonly signature: string;
  readonly sensitive: boolean;
  private readonly names: readonly string[];
  private readonly codecs: readonly Codec[];

  constructor(types: Readonly<Record<string, WireType>>) {
    this.names = Object.keys(types);
    this.codecs = Object.values(types).map((type) => codecOf(type));
    this.signature = signatureOfAll(this.codecs);
    this.sensitive = this.codecs.some(isSensitive);
  }

  write(writer: Writer, values: unknown): void {
    const { names, codecs } = this;
    if (names.length > 0 && (typeof values !== 'object' || values === null))
      throw new ZvariantError('INVALID_VALUE', `the values go by name, in an object: { ${names.join(', ')} }`);
    let index = 0;
    try {
      for (; index < codecs.length; index++)
        codecs[index]!.write(writer, (values as Record<string, unknown>)[names[index]!]);
    } catch (error) {
      throw within(error, names[index]!);
    }
  }

  read(reader: Reader): Record<string, unknown> {
    const { names, codecs } = this;
    const values: Record<string, unknown> = {};
    let index = 0;
    try {
      for (; index < codecs.length; index++) values[names[index]!] = codecs[index]!.read(reader);
    } catch (error) {
      throw within(error, names[index]!);
    }
    return values;
  }
}
