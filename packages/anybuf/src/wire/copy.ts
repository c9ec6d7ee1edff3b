/** Up to this length V8 keeps an array's bytes on its heap, where a loop beats any call into the runtime. */
const SHORT = 64;
/** From this length on, it pays not to have the memory zeroed first. */
const LONG = 16_384;

const nodeBuffer = (globalThis as { Buffer?: { allocUnsafeSlow?(size: number): Uint8Array<ArrayBuffer> } }).Buffer;

function allocate(size: number): Uint8Array<ArrayBuffer> {
  const buffer = size >= LONG ? nodeBuffer?.allocUnsafeSlow?.(size).buffer : undefined;
  return buffer?.byteLength === size ? new Uint8Array(buffer) : new Uint8Array(size);
}

/** Copies a range that lies within `source` to a plain `Uint8Array` with a buffer of its own. */
export function copyOf(source: Uint8Array, start: number, size: number): Uint8Array<ArrayBuffer> {
  if (size > SHORT) {
    // A subclass such as Buffer has its own idea of `slice`.
    if (size < LONG && source.constructor === Uint8Array) return source.slice(start, start + size);
    const copy = allocate(size);
    copy.set(new Uint8Array(source.buffer, source.byteOffset + start, size));
    return copy;
  }
  const copy = new Uint8Array(size);
  for (let index = 0; index < size; index++) copy[index] = source[start + index]!;
  return copy;
}
