import type { Reader } from '@x/zvariant/wire';

/** No body takes more heap than this for each of its bytes: 32 structs, one inside the other, fit in 8 bytes. */
export const MAX_HEAP_PER_BYTE = 256;

/** The alignment of each type. Of a fixed type it is also the size. */
const ALIGNMENTS: Readonly<Record<string, number>> = {
  y: 1,
  g: 1,
  v: 1,
  n: 2,
  q: 2,
  b: 4,
  i: 4,
  u: 4,
  h: 4,
  s: 4,
  o: 4,
  a: 4,
  x: 8,
  t: 8,
  d: 8,
  '(': 8,
  '{': 8,
};

/** About what V8 takes for each kind of value, with the slot that refers to it. */
const NUMBER_BYTES = 12;
const BOXED_BYTES = 32;
const OBJECT_BYTES = 56;
/** A `Uint8Array` with its buffer, or a `Map`. */
const LARGE_OBJECT_BYTES = 200;

/** The index after the complete type that starts at `at`. */
function endOfType(signature: string, at: number): number {
  let end = at;
  for (let open = 0; ; ) {
    const code = signature[end++];
    if (code === '(' || code === '{') open++;
    else if (code === ')' || code === '}') open--;
    if (open === 0 && code !== 'a') return end;
  }
}

/** Adds up the heap that a valid body would take once decoded, and stops as soon as that is past `most`. */
export function decodedSize(reader: Reader, signature: string, most: number): number {
  let total = 0;

  /** Passes the values from index `from` of `types` up to a closing bracket or the end, and gives that index. */
  function passAll(types: string, from: number): number {
    let at = from;
    while (at < types.length && types[at] !== ')' && types[at] !== '}' && total <= most) at = pass(types, at);
    return at;
  }

  function passArray(types: string, element: number): void {
    const length = reader.u32();
    reader.align(ALIGNMENTS[types[element]!]!);
    const end = reader.offset + length;
    total += types[element] === 'y' || types[element] === '{' ? LARGE_OBJECT_BYTES : OBJECT_BYTES;
    // The bytes of an `ay` lie outside the heap.
    if (types[element] === 'y') reader.offset = end;
    while (reader.offset < end && total <= most) pass(types, element);
  }

  function pass(types: string, at: number): number {
    const code = types[at]!;
    reader.align(ALIGNMENTS[code]!);
    if (code === 'a') {
      passArray(types, at + 1);
      return endOfType(types, at);
    }
    if (code === '(' || code === '{' || code === 'v') total += OBJECT_BYTES;
    if (code === '(' || code === '{') return passAll(types, at + 1) + 1;
    if (code === 'v') passAll(reader.signature(), 0);
    else if (code === 's' || code === 'o' || code === 'g') {
      const length = code === 'g' ? reader.u8() : reader.u32();
      reader.offset += length + 1;
      total += BOXED_BYTES + length;
    } else {
      reader.offset += ALIGNMENTS[code]!;
      total += code === 'x' || code === 't' ? BOXED_BYTES : NUMBER_BYTES;
    }
    return at + 1;
  }

  passAll(signature, 0);
  return total;
}
