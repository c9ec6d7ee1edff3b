import { describe, expect, test } from 'vitest';
import { type Schema, t, tags } from '../src/index.js';
import { jsonValidator } from '../src/json/index.js';

const validate = (schema: Schema, json: string, options?: Parameters<typeof jsonValidator>[1]) =>
  jsonValidator(schema, options)['~standard'].validate(JSON.parse(json));

const Item = t.record(
  { itemId: t.u64, tags: t.option(t.map(t.u8, t.seq(t.char))), at: t.option(t.record({ posX: t.u8 })).flatten() },
  { renameAll: 'snake_case' },
);

test.each<[Schema, string, unknown]>([
  [
    Item,
    '{"item_id":9007199254740991,"tags":{"1":["é"]},"posX":2}',
    { itemId: 2n ** 53n - 1n, tags: new Map([[1, ['é']]]), at: { posX: 2 } },
  ],
  [t.i128, '"-170141183460469231731687303715884105728"', -(2n ** 127n)],
  [t.seq(t.f64), '[-0,1e21,9007199254740992,5e-324,null]', [-0, 1e21, 2 ** 53, 5e-324, Number.NaN]],
  [t.text, '"\\ud800\\n"', '\ud800\n'],
  [t.option(t.u8), 'null', undefined],
])('reads parsed JSON as the type of the schema: %#', (schema, json, value) => {
  expect(validate(schema, json)).toStrictEqual({ value });
});

test('t.any stays what JSON.parse made', () => {
  const json = '{"__proto__":{"a":1},"toJSON":1,"streamTo":[1152921504606846976,-0,null]}';
  expect(validate(t.any, json)).toEqual({ value: JSON.parse(json) });
});

describe('an issue has a path of the keys in the JSON', () => {
  test.each<[Schema, string, string, (string | number)[]]>([
    [Item, '{"item_id":true}', 'expected a number for u64, got true', ['item_id']],
    [Item, '{"item_id":1,"posX":"a"}', 'expected a number for u8, got "a"', ['posX']],
    [Item, '{"item_id":1,"tags":{"1":["a","bc"]}}', 'expected one character, got "bc"', ['tags', '1', 1]],
    [Item, '{"item_id":1,"tags":{"x":[]}}', 'expected a key of type u8, got "x"', ['tags', 'x']],
    [t.seq(Item), '[{}]', 'the key "item_id" is missing', [0]],
    [Item, '[]', 'expected an object, got an array', []],
    [t.seq(t.f64), '[1e999]', '1e999 does not fit f64', [0]],
    [t.u64, '9007199254740993', '9007199254740992 is not a safe integer', []],
    [t.text.tag(tags.number), '9007199254740993', '9007199254740992 is not a safe integer', []],
    [
      t.record({ a: t.map(t.text, t.u8).sensitive().label('A') }),
      '{"A":{"key":300}}',
      '[Redacted] does not fit u8',
      ['A'],
    ],
  ])('%#: %s', (schema, json, message, path) => {
    expect(validate(schema, json)).toEqual({ issues: [{ message: expect.stringContaining(message), path }] });
  });
});

test('takes the options of fromJson, and checks them at once', () => {
  expect(validate(Item, '{"item_id":1,"admin":true}', { unknownKeys: 'refuse' }).issues).toMatchObject([
    { path: ['admin'] },
  ]);
  expect(validate(t.any, '[[[]]]', { maxDepth: 2 }).issues?.[0]?.message).toContain('deeper than 2');
  expect(validate(t.any, '[[0],[0]]', { maxDecodedBytes: 100 }).issues?.[0]?.message).toContain('maxDecodedBytes');
  expect(() => jsonValidator(Item, { unknownKeys: 'keep' as never })).toThrow('unknownKeys');
  expect(() => jsonValidator(Item, { maxDepth: -1 })).toThrow('maxDepth');
});

test('deep nesting and a missing body are issues', () => {
  expect(validate(t.any, '['.repeat(100_000) + ']'.repeat(100_000)).issues).toHaveLength(1);
  expect(jsonValidator(Item)['~standard'].validate(undefined).issues).toHaveLength(1);
});
