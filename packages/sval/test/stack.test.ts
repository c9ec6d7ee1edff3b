import { Stack } from '@x/sval';
import { expect, test } from 'vitest';
import { failure } from './support/values.js';

const STEPS = {
  p: 'primitive',
  '{': 'mapBegin',
  k: 'mapKey',
  v: 'mapValue',
  '}': 'mapEnd',
  '[': 'seqBegin',
  e: 'seqElem',
  ']': 'seqEnd',
} as const;

const run = (stack: Stack, steps: string) => [...steps].map((step) => stack[STEPS[step as keyof typeof STEPS]]());

/** The grammar of a value, by rewriting each innermost container to a primitive. */
function isOneValue(steps: string): boolean {
  const reduced = steps.replace(/\{(kpvp)*\}|\[(ep)*\]/, 'p');
  return reduced === steps ? steps === 'p' : isOneValue(reduced);
}

test('accepts exactly the series of calls that are one value', () => {
  const accepted: string[] = [];
  const explore = (stack: Stack, steps: string) => {
    expect(stack.canEnd(), steps).toBe(isOneValue(steps));
    if (stack.canEnd()) accepted.push(steps);
    if (steps.length === 8) return;
    for (const step of Object.keys(STEPS)) {
      const copy = stack.clone();
      try {
        run(copy, step);
      } catch {
        continue;
      }
      explore(copy, steps + step);
    }
  };
  explore(new Stack(), '');
  expect(accepted).toEqual(expect.arrayContaining(['p', '{}', '[]', '{kpvp}', '{k[]v{}}', '[epepep]', '[e[ep]]']));
});

test.each([
  ['pp', 'expected nothing after the root value, got a value'],
  ['[]{', 'expected nothing after the root value, got a map'],
  ['k', 'expected the data of the root, got a map key'],
  ['[v', 'expected an element or the end of the sequence, got a map value'],
  ['{v', 'expected a map key or the end of the map, got a map value'],
  ['{kp}', 'expected a map value, got the end of a map'],
  ['{e', 'expected a map key or the end of the map, got an element'],
  ['[e{]', 'expected a map key or the end of the map, got the end of a sequence'],
  ['[e]', 'expected the data of the element, got the end of a sequence'],
  ['{kv', 'expected the data of the key, got a map value'],
])('refuses %s', (steps, message) => {
  expect(failure(() => run(new Stack(), steps))).toMatchObject({ code: 'INVALID_STRUCTURE', message });
});

test('tells where each call stands', () => {
  const stack = new Stack();
  const where = (steps: string) =>
    Object.entries(run(stack, steps).at(-1)!)
      .filter(([, is]) => is)
      .flat()
      .join(' ');
  expect(where('{')).toBe('');
  expect(stack.current()).toMatchObject({ depth: 1, isEmptyMap: true });
  expect(where('kp')).toBe('depth 1 isKey true');
  expect(where('v[')).toBe('depth 1 isValue true');
  expect(stack.current()).toMatchObject({ depth: 2, isEmptySeq: true });
  expect(where('ep')).toBe('depth 2 isElem true');
  expect(where(']')).toBe('depth 1 isValue true');
});

test('has a depth limit that can be set or lifted', () => {
  expect(failure(() => run(new Stack({ maxDepth: 2 }), '[e[e{')).code).toBe('TOO_DEEP');
  expect(failure(() => run(new Stack(), '[e'.repeat(513))).code).toBe('TOO_DEEP');
  expect(run(new Stack({ maxDepth: Infinity }), '[e'.repeat(50_000)).at(-1)!.depth).toBe(50_000);
});

test('can be used again after end or clear', () => {
  const stack = new Stack();
  run(stack, '[e');
  expect(failure(() => stack.end()).code).toBe('INVALID_STRUCTURE');
  stack.clear();
  run(stack, 'p');
  stack.end();
  run(stack, '{}');
  expect(stack.canEnd()).toBe(true);
});
