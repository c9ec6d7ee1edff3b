/** Node's `Buffer` in a project that has Node's types, which this package does not need. */
export type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer B } } ? B : Uint8Array;

/** A string, or a `Buffer` over any kind of memory. */
type MetadataValue =
  string | (typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer B } } ? B : Uint8Array);

/** The headers or trailers of a call. At run time this is a `Metadata` of grpc-js. */
export interface GrpcMetadata {
  /** Every value of a key. They are bytes if the key ends in `-bin`, and otherwise strings. */
  get(key: string): MetadataValue[];
  /** The first value of each key. */
  getMap(): Record<string, MetadataValue>;
  /** Replaces the values of a key. */
  set(key: string, value: MetadataValue): void;
  /** Adds a value to a key. */
  add(key: string, value: MetadataValue): void;
  /** Removes the values of a key. */
  remove(key: string): void;
}

/** Metadata to send: a `Metadata` of grpc-js, or a plain object. A key that ends in `-bin` takes bytes. */
export type GrpcMetadataInit =
  GrpcMetadata | Readonly<Record<string, string | Uint8Array | readonly (string | Uint8Array)[] | undefined>>;

/** The `Metadata` class of the copy of grpc-js that makes a call. */
export type MetadataClass = new () => GrpcMetadata;

/** Whether metadata is a `Metadata` of grpc-js. */
export function isMetadata(init: GrpcMetadataInit | undefined): init is GrpcMetadata {
  return typeof init?.getMap === 'function';
}

/** Adds to a `Metadata`, which refuses keys and values that gRPC does not allow. */
export function addMetadata(target: GrpcMetadata, init: GrpcMetadataInit | undefined): GrpcMetadata {
  const entries = isMetadata(init)
    ? Object.keys(init.getMap()).map((key) => [key, init.get(key)] as const)
    : Object.entries(init ?? {});
  for (const [key, values = []] of entries) {
    for (const value of [values].flat()) target.add(key, ArrayBuffer.isView(value) ? asBuffer(value) : value);
  }
  return target;
}

type BufferClass = { from(buffer: ArrayBufferLike, offset: number, length: number): Uint8Array };

/** The same memory as a `Buffer`, which is all that grpc-js takes. */
export function asBuffer(bytes: Uint8Array): Bytes {
  const { Buffer } = globalThis as { Buffer?: BufferClass };
  return (Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? bytes) as Bytes;
}
