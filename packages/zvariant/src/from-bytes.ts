import { ZvariantError } from './error.js';
import { checkFdTable, type Fd } from './fd.js';
import { type FormatOptions, isLittleEndian, originOf, transcoderOf } from './format.js';
import type { Decoded } from './type/infer.js';
import type { WireType } from './type/resolve.js';
import { describe, isBytes } from './value/input.js';
import { checkMemoryLimit } from './wire/memory.js';
import { Reader, refuse } from './wire/reader.js';
import { releaseWriter, takeWriter } from './wire/scratch.js';

/** The options of decoding. */
export interface DecodeOptions extends FormatOptions {
  /**
   * The descriptor table that came with the bytes. An `h` decodes to the `Fd` at its index. One past the table is an
   * error, except inside a variant and in GVariant data with no table, where it is {@link Fd.unattached}.
   */
  readonly fds?: readonly Fd[] | undefined;
  /**
   * How much memory the result may take, by an estimate that counts containers and text, but not the contents of
   * a `Uint8Array`. The default is a quarter of V8's heap limit, or 1 GiB where the runtime does not tell one.
   */
  readonly maxDecodedBytes?: number | undefined;
}

/** A decoded value, and how much input it took. */
export interface ReadResult<Value> {
  /** The value. */
  readonly value: Value;
  /** The number of bytes read, padding before the value included. */
  readonly bytesRead: number;
}

const DEFAULTS: DecodeOptions = {};
const NO_FDS: readonly Fd[] = [];
/** Up to this size, copying the input to a buffer that has a `DataView` is cheaper than making one for it. */
const SMALL_INPUT = 512;

function decode(reader: Reader, type: WireType, bytes: Uint8Array, options: DecodeOptions): unknown {
  const codec = transcoderOf(type, options);
  if (!isBytes(bytes)) throw new ZvariantError('INVALID_ARGUMENT', `expected a Uint8Array, got ${describe(bytes)}`);
  if (options.fds !== undefined) checkFdTable(options.fds);
  reader.maxDecodedBytes = checkMemoryLimit(options.maxDecodedBytes);
  const { length } = bytes;
  const scratch = length <= SMALL_INPUT ? takeWriter() : undefined;
  try {
    if (length > 0) scratch?.raw(bytes);
    const view = scratch?.view ?? new DataView(bytes.buffer, bytes.byteOffset, length);
    reader.reset(
      scratch?.bytes ?? bytes,
      view,
      originOf(options),
      0,
      length,
      isLittleEndian(options),
      options.fds ?? NO_FDS,
    );
    reader.takesUnattached = options.format === 'gvariant' && reader.fds.length === 0;
    return codec.read(reader, 0, length);
  } finally {
    if (scratch) releaseWriter(scratch);
  }
}

/**
 * Decodes the one value that `bytes` hold. The result shares no memory with them, and a key such as `__proto__` is an
 * ordinary own property.
 *
 * Padding must be zero, a boolean 0 or 1, text UTF-8 without NUL, and paths and signatures valid. GVariant data must be
 * in normal form: its framing offsets, which are little-endian in both byte orders, are no wider than needed, and point
 * neither outside their container nor back into an earlier value.
 *
 * @throws {@link ZvariantError} if the bytes break a rule of the format, or if any are left over.
 *
 * @example
 * ```ts
 * import { fromBytes } from '@x/zvariant';
 *
 * const [id, enabled] = fromBytes('(qb)', Uint8Array.of(42, 0, 0, 0, 1, 0, 0, 0)); // [number, boolean]
 * console.log(id, enabled); // 42 true
 * ```
 */
export function fromBytes<T extends WireType>(
  type: T,
  bytes: Uint8Array,
  options: DecodeOptions = DEFAULTS,
): Decoded<T> {
  const reader = new Reader();
  const value = decode(reader, type, bytes, options);
  const left = bytes.length - reader.offset;
  if (left === 0) return value as Decoded<T>;
  const reason = `${left} ${left === 1 ? 'byte is' : 'bytes are'} left after the value. To allow that, use readValue.`;
  throw refuse(reader, reason, reader.offset, 'TRAILING_BYTES');
}

/**
 * Decodes the value at the start of `bytes`, and reports how many it took.
 * A GVariant value of varying size does not say where it ends, so it takes them all.
 */
export function readValue<T extends WireType>(
  type: T,
  bytes: Uint8Array,
  options: DecodeOptions = DEFAULTS,
): ReadResult<Decoded<T>> {
  const reader = new Reader();
  const value = decode(reader, type, bytes, options) as Decoded<T>;
  return { value, bytesRead: reader.offset };
}
