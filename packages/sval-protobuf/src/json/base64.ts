// `atob` and `btoa` take a detour through a string of bytes, and `Buffer` skips what is not base64.

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 0x3d;

/** Writes standard base64 with padding into `target` from `start` on, and returns where it ends. */
export function writeBase64(bytes: Uint8Array, target: Uint8Array, start: number): number {
  const { length } = bytes;
  let end = start;
  for (let at = 0; at < length; at += 3) {
    const left = length - at;
    const bits = (bytes[at]! << 16) | (left > 1 ? bytes[at + 1]! << 8 : 0) | (left > 2 ? bytes[at + 2]! : 0);
    target[end++] = ALPHABET.charCodeAt(bits >> 18);
    target[end++] = ALPHABET.charCodeAt((bits >> 12) & 63);
    target[end++] = left > 1 ? ALPHABET.charCodeAt((bits >> 6) & 63) : PADDING;
    target[end++] = left > 2 ? ALPHABET.charCodeAt(bits & 63) : PADDING;
  }
  return end;
}

let sextets: Int8Array | undefined;

function createSextets(): Int8Array {
  const table = Int8Array.from({ length: 128 }, (_, code) => ALPHABET.indexOf(String.fromCharCode(code)));
  table['-'.charCodeAt(0)] = 62;
  table['_'.charCodeAt(0)] = 63;
  return table;
}

/** Reads standard or URL-safe base64, with or without padding. Other text gives `undefined`. */
export function fromBase64(text: string): Uint8Array | undefined {
  sextets ??= createSextets();
  let { length } = text;
  if (length % 4 === 0 && text.endsWith('=')) length -= text.endsWith('==') ? 2 : 1;
  if (length % 4 === 1) return undefined;
  const bytes = new Uint8Array(Math.floor((length * 3) / 4));
  for (let at = 0, filled = 0, bits = 0; at < length; at++) {
    const sextet = sextets[text.charCodeAt(at)] ?? -1;
    if (sextet < 0) return undefined;
    bits = (bits << 6) | sextet;
    if (at & 3) bytes[filled++] = bits >> (6 - (at & 3) * 2);
  }
  return bytes;
}
