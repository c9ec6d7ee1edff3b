import { SvalError, type Token, t, ValueBuffer, v } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { expect, test } from 'vitest';
import { mutants } from '../../tooling/src/fuzz.js';

const recordings = [
  [1, 'two', null, true],
  { a: [1, [2]], b: new Map([['k', Uint8Array.of(1)]]) },
  v.tuple([v.variant('E', 'A'), v.variant('E', 'B', [3]), v.variant('E', 'C', { f: v.some(1.5) })]),
  t.record({ u: t.union({ x: t.u8 }).flatten() }).of({ u: { case: 'x', value: 1 } }),
  v.some(v.some(2n ** 100n)),
].map((value) => ValueBuffer.from(value).tokens);

// Each byte of an input picks one of these, so that mutating bytes drops, repeats and reorders tokens.
const pool = recordings.flat();

const SLOTS: Record<string, string[]> = {
  seq: ['seqValue'],
  map: ['mapKey', 'mapValue'],
  record: ['recordValue'],
  tuple: ['tupleValue'],
  recordTuple: ['recordTupleValue'],
};

/** The grammar of one value, by recursive descent. It shares no code with the validator, which keeps a stack. */
function isOneValue(tokens: readonly Token[]): boolean {
  let position = 0;
  const next = () => tokens[position]?.[0] ?? '';

  /** Takes the end of `begin`, which repeats its tag, label and index. */
  function ends([method, ...args]: Token): boolean {
    if (next() !== method.replace('Begin', 'End')) return false;
    const [, ...repeated] = tokens[position++]!;
    return repeated.every((argument, i) => JSON.stringify(argument) === JSON.stringify(args[i]));
  }

  function slot(name: string): boolean {
    const begin = tokens[position++];
    return begin?.[0] === `${name}Begin` && value() && ends(begin);
  }

  function value(): boolean {
    if (next() === '' || next().endsWith('End')) return false;
    const begin = tokens[position++]!;
    if (!begin[0].endsWith('Begin')) return true;
    const kind = begin[0].replace('Begin', '');
    if (kind === 'tagged') return value() && ends(begin);
    if (kind === 'enum') {
      const hasVariant = /^(tag|(tagged|record|tuple|recordTuple|enum)Begin)$/.test(next());
      return (!hasVariant || value()) && ends(begin);
    }
    let count = 0;
    for (; next() !== `${kind}End`; count++) if (!SLOTS[kind]?.every(slot)) return false;
    const hint = begin[kind === 'seq' || kind === 'map' ? 1 : 4];
    return kind in SLOTS && count === (hint ?? count) && ends(begin);
  }

  return value() && position === tokens.length;
}

/** The scalars that JSON must hold, in order. */
function scalarsOf(tokens: readonly Token[]): string[] {
  return tokens.flatMap(([method, data]) => (/^(bool|[uif]\d+|text|binary)$/.test(method) ? String(data) : []));
}

test('mutated tokens are accepted exactly when they are one value, which keeps its data in JSON', () => {
  const corpus = recordings.map((tokens) => Uint8Array.from(tokens, (token) => pool.indexOf(token)));
  const accepted = new Set<string>();
  for (const { input } of mutants(corpus, 10_000)) {
    const tokens = Array.from(input, (byte) => pool[byte % pool.length]!);
    const label = `tokens ${input.join()}`;
    if (!isOneValue(tokens)) {
      expect(() => ValueBuffer.fromTokens(tokens), label).toThrow(SvalError);
      continue;
    }
    const buffer = ValueBuffer.fromTokens(tokens);
    expect(buffer.tokens, label).toEqual(tokens);
    accepted.add(toDebug(buffer));
    // JSON refuses a key that is a container.
    if (tokens.some(([method], i) => method === 'mapKeyBegin' && /Begin|binary/.test(tokens[i + 1]![0]))) continue;
    const json = toJson(buffer);
    JSON.parse(json);
    expect(json, label).toMatch(new RegExp(scalarsOf(tokens).join('.*')));
  }
  expect(accepted.size).toBeGreaterThan(40);
});
