/** Cuts text into pieces of about `size` characters, never between the halves of a surrogate pair. */
export function forEachPiece(text: string, size: number, take: (piece: string) => void): void {
  for (let start = 0; start < text.length; ) {
    let end = Math.min(start + size, text.length);
    if (end < text.length && text.codePointAt(end - 1)! > 0xffff) end++;
    take(text.slice(start, end));
    start = end;
  }
}
