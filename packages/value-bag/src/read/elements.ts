import { type Token, ValueBuffer } from '@x/sval';

/** The snapshot of each element, if a snapshot is of a sequence. */
export function elementsOf({ tokens }: ValueBuffer): ValueBuffer[] | undefined {
  // Tags around a sequence, such as that of a present option, do not change what it is.
  const start = tokens.findIndex(([method]) => method !== 'taggedBegin' && method !== 'tagHint');
  if (tokens[start]?.[0] !== 'seqBegin') return undefined;
  const elements: Token[][] = [];
  let depth = 0;
  for (const token of tokens.slice(start)) {
    if (token[0] === 'seqValueEnd') depth--;
    if (depth > 0) elements.at(-1)!.push(token);
    if (token[0] === 'seqValueBegin' && depth++ === 0) elements.push([]);
  }
  return elements.map((element) => ValueBuffer.fromTokens(element));
}
