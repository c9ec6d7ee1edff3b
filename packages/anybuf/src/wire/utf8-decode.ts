type NodeSlice = (this: Uint8Array, start: number, end: number) => string;

// Node's own method needs no view of the source, which `TextDecoder` does.
const nodeSlice = (globalThis as { Buffer?: { prototype: { utf8Slice?: NodeSlice } } }).Buffer?.prototype.utf8Slice;
let decoder: InstanceType<typeof TextDecoder> | undefined;

// Keys and labels repeat, and comparing bytes is far cheaper than making a string. Each short string has one
// slot, chosen by its hash, and takes it from whatever was there: input can neither grow the cache nor slow it.
const SLOT_BITS = 10;
const SLOT_BYTES = 32;
let cachedTexts: string[] | undefined;
let cachedBytes: Uint8Array;

function decodeStrictly(bytes: Uint8Array, start: number, end: number): string | undefined {
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes.subarray(start, end));
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}

function decodeNatively(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (nodeSlice) {
    // Each fault becomes U+FFFD here, so a result with none came from valid input.
    const text = nodeSlice.call(bytes, start, end);
    if (!text.includes('\ufffd')) return text;
  }
  return decodeStrictly(bytes, start, end);
}

/** The text in a range of bytes, or `undefined` if it is not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length > SLOT_BYTES) return decodeNatively(bytes, start, end);
  if (length === 0) return '';
  if (cachedTexts === undefined) {
    cachedTexts = new Array<string>(1 << SLOT_BITS).fill('');
    cachedBytes = new Uint8Array(SLOT_BYTES << SLOT_BITS);
  }
  const sample = bytes[start]! | (bytes[start + (length >> 1)]! << 8) | (bytes[end - 1]! << 16) | (length << 24);
  const slot = Math.imul(sample, 0x9e37_79b1) >>> (32 - SLOT_BITS);
  const known = cachedBytes;
  const base = slot * SLOT_BYTES;
  const cached = cachedTexts[slot]!;
  if (cached.length === length) {
    let same = 0;
    while (same < length && known[base + same] === bytes[start + same]) same++;
    if (same === length) return cached;
  }
  const text = decodeNatively(bytes, start, end);
  // Only ASCII is kept, so that a string's length is also its length in bytes.
  if (text?.length === length) {
    for (let index = 0; index < length; index++) known[base + index] = bytes[start + index]!;
    cachedTexts[slot] = text;
  }
  return text;
}
