import { codecsOf, type Reader } from '@x/zvariant/wire';

/** No body takes more heap than this for each of its bytes: 32 structs, one inside the other, fit in 8 bytes. */
export const MAX_HEAP_PER_BYTE = 256;

/** Adds up the heap that a valid body would take once decoded, and stops at the first value past `most`. */
export function decodedSize(reader: Reader, signature: string, most: number): number {
  for (const codec of codecsOf(signature)) if (reader.decodedBytes <= most) codec.skip(reader);
  return reader.decodedBytes;
}
