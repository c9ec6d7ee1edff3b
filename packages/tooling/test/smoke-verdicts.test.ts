import { expect, test } from 'vitest';
import { expectWorking } from '../src/smoke/program.js';

const works = { works: true } as const;
const refusal = { works: false, isRefusal: true, error: 'install koffi' } as const;
const crash = { works: false, isRefusal: false, error: 'TypeError' } as const;

test('a feature may be refused only where that is expected', () => {
  expect(() => expectWorking({ a: works, b: refusal }, ['b'])).not.toThrow();
  expect(() => expectWorking({ a: works, b: refusal })).toThrow('b: install koffi');
});

test('a crash does not count as a refusal', () => {
  expect(() => expectWorking({ b: crash }, ['b'])).toThrow('b: TypeError');
});

test('an expected refusal must happen', () => {
  expect(() => expectWorking({ b: works }, ['b'])).toThrow('should have been refused');
  expect(() => expectWorking({ a: works }, ['b'])).toThrow('was not tried');
});
