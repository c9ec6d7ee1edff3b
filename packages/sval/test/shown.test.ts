import { inspect } from 'node:util';
import { t, ValueBuffer, v } from '@x/sval';
import { expect, test } from 'vitest';

const Work = t.record({ workId: t.u64, n: t.u8 }, { name: 'Work', renameAll: 'snake_case' });

test.each([
  [v.record({ a: v.u8(1), b: v.some('x') }), '{"a":1,"b":"x"}', '{ a: 1, b: Some("x") }'],
  [v.f32(0.1), '0.1', '0.1'],
  [v.variant('E', 'B', [v.map([[1, [true]]])]), '{"B":{"1":[true]}}', 'B({1: [true]})'],
  [Work.of({ workId: 5, n: 1 }), '{"work_id":5,"n":1}', 'Work { work_id: 5, n: 1 }'],
  [t.u64.of(2n ** 63n), '"9223372036854775808"', '9223372036854775808'],
])('case %#: JSON.stringify and console.log show the value', (value, json, text) => {
  expect(JSON.stringify({ value })).toBe(`{"value":${json}}`);
  expect(inspect([value])).toBe(`[ ${text} ]`);
});

test('a wrong value is an error in JSON, and console.log shows its data beside the error', () => {
  const wrong = Work.of({ workId: 5, n: 300 });
  expect(() => JSON.stringify(wrong)).toThrow('n: 300 does not fit u8');
  expect(inspect(wrong)).toBe("{ error: 'n: 300 does not fit u8', data: { workId: 5, n: 300 } }");
});

test('console.log ends on a value that contains itself', () => {
  const fields: Record<string, unknown> = { a: 1 };
  fields.self = v.record(fields);
  expect(inspect(fields.self, { depth: null })).toMatch(/contains itself.*a: 1.*Circular/s);
});

test('JSON.stringify shows what a buffer has recorded', () => {
  expect(JSON.stringify(ValueBuffer.from([1, 'a']))).toBe('[1,"a"]');
});
