import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Index, t, tags, v } from '@x/sval';
import { toJson, writeJson } from '@x/sval/json';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaAndValue } from './support/arbitrary-schema.js';
import { calls, failure, streamedJson } from './support/values.js';

const numberText = (text: string) =>
  calls((stream) => {
    stream.taggedBegin(tags.number);
    stream.text(text);
    stream.taggedEnd(tags.number);
  });

describe.each([
  ['toJson', toJson],
  ['writeJson', (value: unknown) => streamedJson(value, { chunkSize: 3 })],
])('%s', (_, json) => {
  test('writes random plain data as JSON.stringify does', () => {
    const data = fc.anything({
      withDate: true,
      withBoxedValues: true,
      withNullPrototype: true,
      withSparseArray: true,
      stringUnit: 'binary',
      maxDepth: 3,
    });
    fc.assert(
      fc.property(data, (value) => {
        expect(json([value])).toBe(JSON.stringify([value]));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test.each([
    ['lone surrogates and controls', ['\ud800', 'a\udc00😀\ud83d', '\0\x1f\x7f\u2028']],
    ['absent properties', { a: undefined, b() {}, c: Symbol('c'), d: 1, e: { toJSON() {} } }],
    ['absent elements', [undefined, () => 1, Symbol('s'), { toJSON() {} }]],
    ['the key that toJSON is given', { k: { toJSON: (key: string) => key }, l: [{ toJSON: (key: string) => key }] }],
    ['the result of toJSON, unasked', { toJSON: () => ({ toJSON: () => 1, a: 2 }) }],
    [
      'a toJSON that returns its owner',
      {
        a: 1,
        toJSON() {
          return this;
        },
      },
    ],
    ['a function with toJSON', [Object.assign(() => {}, { toJSON: () => 5 })]],
    [
      'class instances',
      [
        new (class {
          a = 1;
          get b() {
            return 2;
          }
        })(),
        new URL('https://example.org/a'),
        /x/,
      ],
    ],
    ['an invalid Date', new Date(Number.NaN)],
    ['hostile keys', JSON.parse('{"__proto__":{"a":1},"constructor":2,"toJSON":3,"streamTo":4,"":5}')],
    [
      'more keys than are cached',
      Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`${'"'.repeat(i % 70)}${i}`, i])),
    ],
  ])('writes %s as JSON.stringify does', (_, value) => {
    expect(json(value)).toBe(JSON.stringify(value));
  });

  test.each([
    [{ plain: [1, new Map([['a', 2n]])] }, '{"plain":[1,{"a":2}]}'],
    [[10n ** 50n, t.u128.of(2n ** 128n - 1n)], `[1${'0'.repeat(50)},340282366920938463463374607431768211455]`],
    [[new Set('ab'), Buffer.from([1, 2, 3, 4]), Float32Array.of(0.1)], '[["a","b"],[1,2,3,4],[0.1]]'],
    [
      new Map<unknown, unknown>([
        [1.5, 0],
        [true, 0],
        [2n ** 200n, undefined],
        [Number.NaN, 0],
      ]),
      `{"1.5":0,"true":0,"${2n ** 200n}":null,"NaN":0}`,
    ],
    [undefined, 'null'],
    [v.variant('E', 'Unit'), '"Unit"'],
    [
      [v.variant('E', 'One', [1]), v.variant('E', 'Two', [1, 2]), v.variant('E', 'S', { a: 1 })],
      '[{"One":1},{"Two":[1,2]},{"S":{"a":1}}]',
    ],
    [v.variant('E', 'Outer', [v.variant('F', 'Inner', [1])]), '{"Outer":{"Inner":1}}'],
    [[numberText('-1.5e+300'), numberText('NaN')], '[-1.5e+300,null]'],
    [
      calls((s) => {
        s.enumBegin(undefined, 'Never');
        s.enumEnd(undefined, 'Never');
      }),
      '"Never"',
    ],
    [calls((s) => s.tag(undefined, undefined, new Index(3))), '3'],
  ])('writes %o', (value, text) => {
    expect(json(value)).toBe(text);
  });

  test('writes schema values with their names on the wire, and leaves out absent fields', () => {
    const Shape = t.union({ circle: t.f32, none: t.unit });
    const Item = t.record(
      {
        skipped: t.option(t.u8),
        itemId: t.u64,
        kind: t.enum({ bigBox: 5 }, { renameAll: 'kebab-case' }),
        shape: Shape,
        raw: t.binary.label('$raw'),
      },
      { renameAll: 'snake_case' },
    );
    expect(
      json(
        Item.of({
          itemId: 2n ** 64n - 1n,
          kind: 'bigBox',
          shape: { case: 'circle', value: 0.1 },
          raw: Uint8Array.of(1),
        }),
      ),
    ).toBe('{"item_id":18446744073709551615,"kind":"big-box","shape":{"circle":0.1},"$raw":[1]}');
    expect(json(Shape.of({ case: 'none' }))).toBe('{"none":null}');
  });

  test('writes long containers as JSON.stringify does', () => {
    const entries = Array.from(
      { length: 2000 },
      (_, i) => [`key ${i}`, i % 500 === 0 ? Array(9000).fill('"text"') : ['x']] as const,
    );
    const data = Object.fromEntries(entries);
    expect(json(data)).toBe(JSON.stringify(data));
    expect(json(t.map(t.text, t.seq(t.text)).of(new Map(entries)))).toBe(JSON.stringify(data));
  });

  test('puts flattened members in the enclosing object', () => {
    const Row = t.record({ at: t.record({ x: t.u8 }).flatten(), what: t.union({ note: t.option(t.text) }).flatten() });
    expect(json(Row.of({ at: { x: 1 }, what: { case: 'note' } }))).toBe('{"x":1,"note":null}');
  });

  test('refuses a container as a key', () => {
    expect(failure(() => json({ m: new Map([[[1], 2]]) }))).toMatchObject({ code: 'INVALID_VALUE', path: ['m', 0] });
  });

  test('refuses text that is tagged as a number and is none', () => {
    expect(failure(() => json([numberText('1,"admin":true')])).code).toBe('INVALID_VALUE');
    expect(failure(() => json(t.text.tag(tags.number).of('0x1'))).code).toBe('INVALID_VALUE');
    for (const text of ['', '+', '.', '1e', '--1', ' 1', '1 '])
      expect(() => json(numberText(text))).toThrow('is not one');
  });

  test.each([
    ['+1', '1'],
    ['001', '1'],
    ['-001.50', '-1.50'],
    ['000', '0'],
    ['+00.5E+03', '0.5E+03'],
    ['.5', '0.5'],
    ['5.', '5'],
    ['-inf', 'null'],
  ])('writes the number text %s as %s', (text, written) => {
    expect(json(numberText(text))).toBe(written);
  });
});

describe('code that is generated for a schema', () => {
  test('writes valid JSON, the same as the stream, and reads the data once', () => {
    fc.assert(
      fc.property(schemaAndValue, ({ schema, value }) => {
        let reads = 0;
        const data = {
          get value() {
            reads++;
            return value;
          },
        };
        const Outer = t.record({ value: schema });
        const json = toJson(Outer.of(data));
        expect(reads).toBe(1);
        expect(json).toBe(streamedJson(Outer.of(data)));
        expect(JSON.parse(json)).toBeTypeOf('object');
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  test('refuses the same values as the stream, and stops at the same depth', () => {
    const outcome = (write: () => string) => {
      try {
        return write();
      } catch {
        return failure(write).message;
      }
    };
    fc.assert(
      fc.property(schemaAndValue, schemaAndValue, fc.nat(5), ({ schema, value }, other, maxDepth) => {
        for (const bound of [schema.of(value), schema.of(other.value)]) {
          expect(outcome(() => toJson(bound, { maxDepth }))).toBe(outcome(() => streamedJson(bound, { maxDepth })));
        }
      }),
      { seed: 3, numRuns: 1500 },
    );
  });

  test('is not needed where the runtime forbids it', () => {
    const program = fileURLToPath(new URL('support/without-eval.ts', import.meta.url));
    const output = execFileSync(process.execPath, [
      '--disallow-code-generation-from-strings',
      '--import',
      'tsx',
      program,
    ]);
    expect(String(output)).toBe('EvalError {"id":123,"tags":["a"]}\n');
  });
});

describe('a sink', () => {
  test('gets chunks while the value is still being produced', () => {
    let produced = 0;
    const seenAt: number[] = [];
    const large = calls((stream) => {
      stream.seqBegin();
      for (; produced < 100_000; produced++) {
        stream.seqValueBegin();
        stream.value(produced);
        stream.seqValueEnd();
      }
      stream.seqEnd();
    });
    writeJson({ write: () => seenAt.push(produced) }, large);
    expect(seenAt.length).toBeGreaterThan(30);
    expect(seenAt[0]).toBeLessThan(4000);
  });

  test('gets long text in small chunks, none of which splits a surrogate pair', () => {
    const text = `a${'😀'.repeat(5000)}`;
    const chunks: string[] = [];
    writeJson((chunk) => chunks.push(chunk), text, { chunkSize: 100 });
    expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(210);
    expect(String(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))))).toBe(`"${text}"`);
  });

  test('needs a positive chunkSize', () => {
    expect(failure(() => streamedJson('a', { chunkSize: 0 })).code).toBe('INVALID_ARGUMENT');
  });
});
