import type { Token } from '@x/sval';
import { TRUNCATED } from './mark.js';

const isValueSlot = ([method]: Token): boolean => method.endsWith('ValueBegin');

/** A length hint is the last argument of a container's beginning, and is no longer true once the rest is cut off. */
function withoutHint(begin: Token): Token {
  return begin.slice(0, begin[0] === 'seqBegin' || begin[0] === 'mapBegin' ? 1 : 4) as unknown as Token;
}

/** Makes a well-formed value of the first tokens of one, by marking the last place begun and closing what is open. */
export function closeEarly(recorded: readonly Token[]): Token[] {
  const tokens = recorded.slice(0, recorded.findLastIndex(isValueSlot) + 1);
  const open: number[] = [];
  for (const [position, [method]] of tokens.entries()) {
    if (method.endsWith('Begin')) open.push(position);
    else if (method.endsWith('End')) open.pop();
  }
  tokens.push(['text', TRUNCATED]);
  for (const position of open.reverse()) {
    const begin = withoutHint(tokens[position]!);
    const [method, ...args] = begin;
    tokens[position] = begin;
    tokens.push([method.replace('Begin', 'End'), ...args] as unknown as Token);
    if (method === 'mapKeyBegin') tokens.push(['mapValueBegin'], ['text', TRUNCATED], ['mapValueEnd']);
  }
  return tokens;
}
