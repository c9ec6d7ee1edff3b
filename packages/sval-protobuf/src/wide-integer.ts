/** A 128-bit integer as 16 little-endian bytes, in two's complement. */
export function wideToBytes(value: bigint): Uint8Array {
  const view = new DataView(new ArrayBuffer(16));
  view.setBigUint64(0, value, true);
  view.setBigUint64(8, value >> 64n, true);
  return new Uint8Array(view.buffer);
}

/** The 128-bit integer in 16 little-endian bytes. */
export function wideFromBytes(bytes: Uint8Array, isSigned: boolean): bigint {
  const view = new DataView(bytes.buffer, bytes.byteOffset, 16);
  return ((isSigned ? view.getBigInt64(8, true) : view.getBigUint64(8, true)) << 64n) | view.getBigUint64(0, true);
}
