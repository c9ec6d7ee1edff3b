/** The longest string that is cached, in bytes. */
export const MAX_CACHED_LENGTH = 64;
const SLOT_BITS = 12;
const SLOT_WORDS = MAX_CACHED_LENGTH / 4;

// Direct-mapped: a new string replaces the one in its slot, so the size is fixed whatever a peer sends. The bytes are
// kept beside the strings because comparing words is several times as fast as comparing characters.
const texts: string[] = /* @__PURE__ */ new Array<string>(1 << SLOT_BITS).fill('');
const lengths = /* @__PURE__ */ new Uint8Array(1 << SLOT_BITS);
const words = /* @__PURE__ */ new Int32Array(SLOT_WORDS << SLOT_BITS);
const sought = /* @__PURE__ */ new Int32Array(SLOT_WORDS);
const charCodes: number[][] = [];

/** Whether none of the four bytes is NUL or above 127. */
export function isPlainAscii(word: number): boolean {
  return ((word | (word - 0x0101_0101)) & 0x8080_8080) === 0;
}

/**
 * The string in `length` bytes at `start`, where `length` is from 1 to `MAX_CACHED_LENGTH`.
 * Gives `undefined` if a byte is NUL or not ASCII.
 */
export function cachedAscii(bytes: Uint8Array, view: DataView, start: number, length: number): string | undefined {
  // The last word overlaps the one before it. A string shorter than a word repeats a byte.
  const whole = (length - 1) >> 2;
  const last =
    length >= 4
      ? view.getInt32(start + length - 4, true)
      : bytes[start]! | (bytes[start + (length >> 1)]! << 8) | (bytes[start + length - 1]! << 16) | (1 << 24);
  // Each word is fetched once and mixed without a call, which counts while the engine has yet to optimise this.
  let hash = last ^ length;
  for (let i = 0; i < whole; i++) {
    const word = view.getInt32(start + i * 4, true);
    sought[i] = word;
    hash = ((hash << 5) | (hash >>> 27)) ^ word;
  }
  const slot = Math.imul(hash ^ (hash >>> 15), 0x9e37_79b1 | 0) >>> (32 - SLOT_BITS);
  const base = slot * SLOT_WORDS;
  if (lengths[slot] === length && words[base + whole] === last) {
    let i = 0;
    while (i < whole && words[base + i] === sought[i]) i++;
    if (i === whole) return texts[slot];
  }

  // This stays in the same function, which is then too large to be compiled again inside each of its callers.
  sought[whole] = last;
  lengths[slot] = 0;
  for (let i = 0; i <= whole; i++) {
    const word = sought[i]!;
    if (!isPlainAscii(word)) return undefined;
    words[base + i] = word;
  }
  lengths[slot] = length;
  charCodes[length] ??= new Array<number>(length).fill(0);
  const codes = charCodes[length];
  for (let i = 0; i < length; i++) codes[i] = bytes[start + i]!;
  texts[slot] = String.fromCharCode.apply(null, codes);
  return texts[slot];
}
