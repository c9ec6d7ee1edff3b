import { execFileSync } from 'node:child_process';
import { type Schema, t, tags } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaAndValue, unambiguousSchemaAndValue } from './support/arbitrary-schema.js';
import { failure } from './support/values.js';

const Item = t.record({ itemId: t.option(t.u64), sizes: t.seq(t.u8) }, { renameAll: 'snake_case' });
const Shape = t.union({ circle: t.f64, none: t.unit });
const Point = t.record({ x: t.i8, y: t.i8 });
const Timestamp = t.custom(t.i64, { encode: (date: Date) => date.getTime(), decode: (ms) => new Date(Number(ms)) });
const Box = t.custom(t.option(t.u8), { encode: (box: [number?]) => box[0], decode: (value): [number?] => [value] });
const State = t.enum({ powerOff: 10, powerOn: 100 }, { renameAll: 'kebab-case', otherwise: t.u32 });

test.each<[Schema, string, unknown]>([
  [Item, '{"item_id":1,"sizes":[2]}', { itemId: 1n, sizes: [2] }],
  [Item, ' {\r\n\t"sizes" : [ ] , "item\\u005fid" : null } ', { sizes: [] }],
  [Item, '{"itemId":1,"//":[{"a":"}"}],"//":1e999,"sizes":[]}', { sizes: [] }],
  [t.u64, '18446744073709551615', 2n ** 64n - 1n],
  [t.i64, '-9007199254740993', -9007199254740993n],
  [t.u128, '340282366920938463463374607431768211455', 2n ** 128n - 1n],
  [t.i128, '-170141183460469231731687303715884105728', -(2n ** 127n)],
  [t.seq(t.u64), '[1e19,9007199254740993.0,12300e-2,0e999999999]', [10n ** 19n, 9007199254740993n, 123n, 0n]],
  [t.tuple([t.u64, t.i64, t.u128, t.i128]), '["7","-7","0","1"]', [7n, -7n, 0n, 1n]],
  [t.any, '{"404":1,"2147483648":2,"7":3}', { 7: 3, 404: 1, 2147483648: 2 }],
  [t.binary, JSON.stringify([...Array(300).keys()].map((n) => n % 256)), Uint8Array.from(Array(300).keys())],
  [t.seq(t.i8), '[-0,1.0,-128]', [0, 1, -128]],
  [t.seq(t.f64), '[-0,1e-7,null,5]', [-0, 1e-7, Number.NaN, 5]],
  [t.f32, '0.1', 0.10000000149011612],
  [t.text, '"\\"\\\\\\/\\b\\f\\n\\r\\t\\ud83d\\ude00é"', '"\\/\b\f\n\r\t😀é'],
  [t.char, '"😀"', '😀'],
  [t.binary, '[0,255]', Uint8Array.of(0, 255)],
  [t.tuple([t.unit, t.option(t.bool), t.bool]), '[null,null,false]', [undefined, undefined, false]],
  [
    t.seq(Shape),
    '[{"circle":1.5},{"note":1,"none":null}]',
    [
      { case: 'circle', value: 1.5 },
      { case: 'none', value: undefined },
    ],
  ],
  [Shape.annotate('sval.open', true), 'null', { case: undefined, value: undefined }],
  [t.seq(State), '["power-on",30,10]', ['powerOn', 30, 'powerOff']],
  [t.enum(['a'], { otherwise: t.text }), '"b"', 'b'],
  [
    t.map(State, Timestamp),
    '{"power-on":5,"30":6}',
    new Map<unknown, Date>([
      ['powerOn', new Date(5)],
      [30, new Date(6)],
    ]),
  ],
  [t.map(t.u64, t.bool), '{"18446744073709551615":true}', new Map([[2n ** 64n - 1n, true]])],
  [
    t.map(t.option(t.f64), t.u8),
    '{"NaN":1,"-Infinity":2,"null":3}',
    new Map([
      [Number.NaN, 1],
      [-Infinity, 2],
      [undefined, 3],
    ]),
  ],
  [t.map(Timestamp, t.u8), '{"5":1}', new Map([[new Date(5), 1]])],
  [
    t.record({ at: Point.flatten(), shape: Shape.flatten() }),
    '{"y":2,"circle":3,"x":1}',
    { at: { x: 1, y: 2 }, shape: { case: 'circle', value: 3 } },
  ],
  [t.record({ at: t.option(Point.flatten()), shape: t.option(Shape.flatten()) }), '{}', {}],
  [
    t.record({ shape: Shape.annotate('sval.open', true).flatten() }),
    '{}',
    { shape: { case: undefined, value: undefined } },
  ],
  [
    t.record({ a: t.option(t.any), b: t.option(t.any), c: Box, d: t.option(Box) }),
    '{"a":null,"d":null}',
    { a: null, c: [undefined], d: [undefined] },
  ],
  [t.any, '{"a":[1,9007199254740993,1e21,"x",null,true]}', { a: [1, 9007199254740993n, 1e21, 'x', null, true] }],
  [t.seq(t.text.tag(tags.number)), '[1.50,1e400,null]', ['1.50', '1e400', 'NaN']],
])('case %# reads as its value', (schema, json, value) => {
  expect(fromJson(schema, json)).toStrictEqual(value);
});

test('a map keeps the order of the text, also for keys that look like integers', () => {
  expect([...fromJson(t.map(t.text, t.u8), '{"b":1,"2":2,"1":3}').keys()]).toEqual(['b', '2', '1']);
});

test('a missing key gets a custom schema’s default only where that is annotated', () => {
  const Count = t.custom(t.u8, { encode: (count: number | undefined) => count ?? 0, decode: (count) => count });
  expect(fromJson(t.record({ n: Count.annotate('sval.optional', true) }), '{}')).toEqual({ n: 0 });
  expect(() => fromJson(t.record({ n: Count }), '{}')).toThrow('n: the key "n" is missing');
});

test('__proto__ stays an own key', () => {
  const json = '{"__proto__":{"admin":true}}';
  for (const schema of [t.any, t.record({ ['__proto__']: t.any })]) {
    const value = fromJson<unknown, never>(schema as never, json) as object;
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  }
});

describe('a random schema', () => {
  test('reads back the value that it wrote, with or without white space', () => {
    fc.assert(
      fc.property(unambiguousSchemaAndValue, ({ schema, value }) => {
        const json = toJson(schema.of(value));
        const spaced = json.replace(/("(?:[^"\\]|\\.)*")|[[\]{}:,]/g, (sign, text) => text ?? `\r\n\t${sign} `);
        expect(fromJson(schema, json, { unknownKeys: 'refuse' })).toEqual(schema.parse(value));
        expect(fromJson(schema, spaced)).toEqual(schema.parse(value));
      }),
      { seed: 1, numRuns: 600 },
    );
  });

  test('reads what it wrote even where the JSON is ambiguous', () => {
    fc.assert(
      fc.property(schemaAndValue, ({ schema, value }) => {
        const read = fromJson(schema, toJson(schema.of(value)));
        expect(schema.parse(read)).toEqual(read);
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});

test.each<[Schema, string, string]>([
  [Item, '{"sizes":[1,300]}', 'sizes[1]: 300 does not fit u8 (line 1, column 13)'],
  [t.u32, '"1"', 'expected a number for u32, got "1"'],
  [t.u64, '"-1"', '"-1" does not fit u64'],
  [t.u64, '""', 'expected a number for u64, got ""'],
  [Item, '{"item_id":"01"}', 'itemId: expected a number for u64, got "01" (line 1, column 12)'],
  [t.seq(Item), '[\n{}]', '[0].sizes: the key "sizes" is missing (line 2, column 1)'],
  [Item, '{"sizes":[],"sizes":[]}', 'sizes: the key appears twice (line 1, column 13)'],
  [Item, '[]', 'expected an object, got an array (line 1, column 1)'],
  [Item, '{"sizes":null}', 'sizes: expected an array, got null'],
  [t.u64, '18446744073709551616', '18446744073709551616 does not fit u64'],
  [t.u64, '-1', '-1 does not fit u64'],
  [t.u64, '1e999999999', '1e999999999 does not fit u64'],
  [t.i32, '1.00000000000000000001', '1.00000000000000000001 does not fit i32'],
  [t.i32, '1e-1', '1e-1 does not fit i32'],
  [t.f32, '1e39', '1e39 does not fit f32'],
  [t.f64, '1e309', '1e309 does not fit f64'],
  [t.any, '[1e309]', '[0]: 1e309 does not fit f64'],
  [t.any, '9'.repeat(4097), 'an integer cannot be longer than 4096 characters'],
  [t.any, '{"a":1,"a":2}', 'a: the key appears twice'],
  [t.char, '"ab"', 'expected one character, got "ab"'],
  [t.bool, '1', 'expected a boolean, got 1'],
  [t.unit, 'true', 'expected null, got true'],
  [t.text, '1', 'expected a string, got 1'],
  [t.binary, '[256]', '[0]: 256 does not fit u8'],
  [t.tuple([t.u8]), '[1,{}]', 'expected an array of length 1, got an array of length 2'],
  [t.tuple([t.u8]), '[]', 'expected an array of length 1, got an array of length 0'],
  [t.enum(['onOff'], { renameAll: 'snake_case' }), '"onOff"', 'expected one of "on_off", got "onOff"'],
  [State, '"dim"', 'expected one of "power-off", "power-on" or an integer, got "dim"'],
  [Shape, '{"square":1}', 'expected one of "circle", "none" as a key, got none'],
  [Shape, '{"circle":1,"none":null}', 'got both "circle" and "none"'],
  [t.record({ s: Shape.flatten() }), '{"circle":"1"}', 's.value: expected a number for f64, got "1"'],
  [t.record({ at: t.option(Point.flatten()) }), '{"x":1}', 'at.y: the key "y" is missing'],
  [t.map(t.u8, t.u8), '{"300":1}', '["300"]: 300 does not fit u8 (line 1, column 2)'],
  [t.map(t.u8, t.u8), '{"1 ":1}', 'expected a key of type u8, got "1 "'],
  [t.map(t.u8, t.u8), '{"NaN":1}', 'expected a key of type u8, got "NaN"'],
  [t.map(t.u8, t.u8), '{"1":1,"1.0":2}', '["1.0"]: the key appears twice'],
  [t.map(t.u8, t.u8), '{"1":-1}', '[1]: -1 does not fit u8'],
  [t.map(t.enum(['a']), t.u8), '{"b":1}', 'b: expected one of "a", got "b"'],
])('wrong value %# is refused with its path', (schema, json, message) => {
  const error = failure(() => fromJson(schema, json));
  expect(error.message).toContain(message);
  expect(error.code).toBe('INVALID_VALUE');
});

test('what a custom schema throws is the cause of an error at its place', () => {
  const Link = t.custom(t.text, { encode: (url: URL) => url.href, decode: (text) => new URL(text) });
  const error = failure(() => fromJson(t.seq(Link), '["a:b", "c"]'));
  expect(error).toMatchObject({
    code: 'INVALID_VALUE',
    path: [1],
    line: 1,
    column: 9,
    cause: { code: 'ERR_INVALID_URL' },
  });
});

test('unknown keys are refused on request, in a union too', () => {
  const refuse = { unknownKeys: 'refuse' } as const;
  expect(failure(() => fromJson(t.seq(Item), '[{"itemId":1}]', refuse)).message).toBe(
    '[0].itemId: the key is unknown: expected one of "item_id", "sizes" (line 1, column 3)',
  );
  expect(() => fromJson(Shape, '{"circle":1,"note":2}', refuse)).toThrow('note: the key is unknown');
});

test.each([
  ['', 'expected a JSON value, but the text ends', 1, 1],
  ['{\r\n  "sizes": [1,\r\n  2,]\r\n}', 'sizes[2]: expected a JSON value, got "]". Remove the comma before it.', 3, 5],
  ['{\r"sizes": [],\r}', 'expected a key in double quotes, got "}". Remove the comma before it.', 3, 1],
  ['{\n  // none\n}', 'got "/". JSON has no comments.', 2, 3],
  ['{“sizes”: []}', 'got "“". JSON takes only straight double quotes.', 1, 2],
  ['{\u00a0}', 'got U+00A0', 1, 2],
  ['{"sizes" []}', 'expected ":", got "["', 1, 10],
  ['{"sizes":[1 2]}', 'sizes: expected "," or "]", got "2"', 1, 13],
  ['{"sizes":[01]}', 'sizes[0]: expected a JSON value, got "01"', 1, 11],
  ['{"other":{"a":tru}}', 'other.a: expected a JSON value, got "tru"', 1, 15],
  ['{"other":"C:\\Users"}', 'other: \\U starts no valid escape. Write a backslash as \\\\.', 1, 13],
  ['{"other":"a\n}', 'a string cannot hold "\\n" unescaped', 1, 12],
  ['{"other":"a', 'the string has no closing quote', 1, 10],
  ['{"sizes":[]}\n{}', 'expected the end of the text, got "{"', 2, 1],
  [Buffer.from('\uFEFF{}', 'utf16le').toString(), 'If this is a file in UTF-16, pass its bytes.', 1, 1],
])('bad syntax %j is refused with its line and column', (json, message, line, column) => {
  const error = failure(() => fromJson(Item, json));
  expect(error.message).toContain(message);
  expect(error).toMatchObject({ code: 'INVALID_STRUCTURE', line, column });
});

describe('a saved file', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)!).buffer);

  describe.each(['', '\uFEFF'])('that starts with %j', (mark) => {
    test.each([
      ['a string', (text: string) => text],
      ['UTF-8', (text: string) => Buffer.from(text)],
      ['an ArrayBuffer', (text: string) => new Uint8Array(Buffer.from(text)).buffer],
      ['UTF-16LE', utf16],
      ['UTF-16BE', (text: string) => utf16(text).swap16()],
      ['UTF-32LE', utf32],
      ['UTF-32BE', (text: string) => utf32(text).swap32()],
    ])('is read from %s', (_, encode) => {
      const long = 'Āé😀'.repeat(5000);
      expect(fromJson(t.text, encode(`${mark}"${long}"\r\n`))).toBe(long);
      expect(fromJson(t.u8, encode(`${mark}7`))).toBe(7);
    });
  });

  test('in a legacy code page is refused at the first such character', () => {
    const error = failure(() => fromJson(t.any, Buffer.from('[\n"café"]', 'latin1')));
    expect(error).toMatchObject({ line: 2, column: 5, reason: expect.stringContaining('Save the file as UTF-8') });
  });

  test('that ends inside a character is refused', () => {
    expect(() => fromJson(t.u8, utf16('12').subarray(0, 3))).toThrow('UTF-16');
    expect(() => fromJson(t.u8, Uint8Array.of(0x31, 0xef, 0xbf))).toThrow('not UTF-8');
  });
});

describe('limits', () => {
  const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
  const Nest: Schema<unknown[]> = t.seq(t.lazy(() => Nest));

  test('nesting stops at maxDepth, in ignored keys too, and at the end of the stack', () => {
    expect(fromJson(Nest, nested(512))).toHaveLength(1);
    for (const read of [
      () => fromJson(Nest, nested(513)),
      () => fromJson(t.any, nested(3), { maxDepth: 2 }),
      () => fromJson(Point, `{"other":${nested(100_000)}}`),
      () => fromJson(t.any, nested(1_000_000), { maxDepth: Infinity }),
    ]) {
      expect(failure(read).code).toBe('TOO_DEEP');
    }
  });

  test('length stops at maxLength', () => {
    expect(fromJson(t.u8, '123', { maxLength: 3 })).toBe(123);
    expect(() => fromJson(t.u8, '123', { maxLength: 2 })).toThrow('Raise maxLength');
    expect(() => fromJson(t.u8, new Uint8Array(2 ** 26 + 1))).toThrow('the limit is 67108864');
  });

  test('size stops at maxBytes, for which a string counts as UTF-8', () => {
    const json = '"aé€😀"';
    const maxBytes = Buffer.byteLength(json);
    for (const input of [json, Buffer.from(json)]) {
      expect(fromJson(t.text, input, { maxBytes })).toBe('aé€😀');
      expect(() => fromJson(t.text, input, { maxBytes: maxBytes - 1 })).toThrow('is 12 bytes, and the limit is 11');
      expect(() => fromJson(t.text, input, { maxBytes, maxLength: 3 })).toThrow('Raise maxLength');
    }
    expect(() => fromJson(t.u8, '1', { maxBytes: -1 })).toThrow('maxBytes must be');
  });

  test('memory stops at maxDecodedBytes, which leaves out the contents of bytes', () => {
    const json = JSON.stringify(Array(1000).fill(0));
    expect(fromJson(t.binary, json, { maxDecodedBytes: 1000 })).toHaveLength(1000);
    expect(failure(() => fromJson(t.seq(t.u8), json, { maxDecodedBytes: 1000 }))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      reason: 'the decoded value would take more than 1000 bytes of memory, which is maxDecodedBytes',
    });
    expect(() => fromJson(t.u8, '1', { maxDecodedBytes: Number.NaN })).toThrow('maxDecodedBytes must be');
  });

  test('text that stands for more than a small heap holds is refused, and the process lives', () => {
    const program = `const { t } = require('@x/sval'); const { fromJson } = require('@x/sval/json');
      const Table = t.custom(t.map(t.text, t.u8), { encode: (map) => map ?? new Map(), decode: (map) => map });
      const Defaults = t.record(Object.fromEntries([...'abcdefghij'].map((key) => [key, Table.annotate('sval.optional', true)])));
      for (const [element, json] of [
        [t.any, '[0]'], [t.any, '[0,0]'], [t.any, '{"999":0}'], [t.any, '{"9":0}'],
        [t.binary, '[]'], [t.map(t.u8, t.u8), '{}'], [Defaults, '{}'],
      ]) {
        try {
          fromJson(t.seq(element), '[' + (json + ',').repeat(1e6) + json + ']');
        } catch (error) {
          console.log(error.reason.split(' ').at(-1));
        }
      }`;
    const flags = ['--max-old-space-size=64', '--max-semi-space-size=1', '--require', 'tsx/cjs'];
    expect(String(execFileSync(process.execPath, [...flags, '--eval', program]))).toBe('maxDecodedBytes\n'.repeat(7));
  });

  test('a long key is whole in the path, and short in the message', () => {
    const key = 'k'.repeat(100_000);
    const error = failure(() => fromJson(t.map(t.text, t.u8), `{"${key}":true}`));
    expect(error.path).toEqual([key]);
    expect(error.message.length).toBeLessThan(300);
  });

  test('wrong arguments are named', () => {
    expect(() => fromJson(t.u8, {} as never)).toThrow('expected JSON as a string or as bytes, got an object');
    expect(() => fromJson('1' as never, '1')).toThrow('expected a schema');
    expect(() => fromJson(t.u8, '1', { maxLength: Number.NaN })).toThrow('maxLength must be');
    expect(() => fromJson(t.u8, '1', { unknownKeys: 'keep' as never })).toThrow("'ignore' or 'refuse'");
  });

  test('a string that is kept does not keep the text that it came from', () => {
    const program = `const { t } = require('@x/sval'); const { fromJson } = require('@x/sval/json');
      const Row = t.record({ name: t.text });
      const names = Array.from({ length: 60 }, (_, n) => fromJson(Row, '{"name":"a name that is long ' + n + '"}' + ' '.repeat(5e5)).name);
      gc();
      console.log(names.length, process.memoryUsage().heapUsed < 25e6);`;
    const output = execFileSync(process.execPath, ['--expose-gc', '--require', 'tsx/cjs', '--eval', program]);
    expect(String(output)).toBe('60 true\n');
  });
});

test('null for a required float is refused on request, and stays absent for an optional one', () => {
  const Offer = t.record({ price: t.f64, discount: t.option(t.f32), exact: t.option(t.seq(t.text.tag(tags.number))) });
  const read = (json: string) => fromJson(Offer, json, { nullFloats: 'refuse' });
  expect(() => read('{"price":null}')).toThrow('price: expected a number for f64, got null (line 1, column 10)');
  expect(() => read('{"price":1,"exact":[null]}')).toThrow('exact[0]: expected a number, got null');
  expect(read('{"price":1,"discount":null}')).toEqual({ price: 1 });
  expect(() => fromJson(Offer, '{}', { nullFloats: 'zero' as never })).toThrow("'nan' or 'refuse'");
});

test('reads the large integers that JSON.stringify puts in quotes', () => {
  const Ids = t.seq(t.i128);
  const ids = [5n, 2n ** 53n - 1n, 2n ** 53n, -(2n ** 127n)];
  expect(fromJson(Ids, JSON.stringify(Ids.of(ids)))).toEqual(ids);
  expect(() => fromJson(t.u64, '"18446744073709551616"')).toThrow('does not fit u64');
  expect(() => fromJson(t.u64, '"1e19"')).toThrow('expected a number for u64, got "1e19"');
});
