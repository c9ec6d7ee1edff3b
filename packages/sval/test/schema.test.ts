import { Index, isSchema, type Schema, Tag, t, tags } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaAndValue } from './support/arbitrary-schema.js';
import { failure } from './support/values.js';

const fieldsOf = (value: unknown) =>
  toTokens(value).flatMap(([method, , label, index]) => (method === 'recordTupleValueBegin' ? [[label, index]] : []));

describe.each([
  ['toJson', (schema: Schema, value: unknown) => toJson(schema.of(value))],
  ['toDebug', (schema: Schema, value: unknown) => toDebug(schema.of(value))],
  ['parse', (schema: Schema, value: unknown) => schema.parse(value)],
])('%s', (_, use) => {
  test.each([8, 16, 32, 64, 128] as const)('takes exactly the range of %i bits', (bits) => {
    const as = bits < 64 ? Number : BigInt;
    const half = 2n ** BigInt(bits - 1);
    for (const [kind, least, greatest] of [
      [`u${bits}`, 0n, 2n * half - 1n],
      [`i${bits}`, -half, half - 1n],
    ] as const) {
      for (const fits of [least, greatest]) expect(String(use(t[kind], as(fits)))).toBe(String(fits));
      for (const outside of [least - 1n, greatest + 1n]) {
        expect(failure(() => use(t[kind], as(outside))).message).toBe(`${outside} does not fit ${kind}`);
      }
    }
  });

  test.each<[Schema, unknown, string]>([
    [
      t.record({ items: t.seq(t.record({ id: t.u8 })) }),
      { items: [1, 2, 3, 300].map((id) => ({ id })) },
      'items[3].id: 300 does not fit u8',
    ],
    [t.i32, 1.5, '1.5 does not fit i32'],
    [t.u8, '1', 'expected a number for u8, got "1"'],
    [t.u32, 1n, 'expected a number for u32, got 1n'],
    [t.u64, 2 ** 53, '9007199254740992 is not a safe integer, so it may have lost digits. Pass a bigint for u64.'],
    [t.f32, 1e39, '1e+39 does not fit f32'],
    [t.bool, 0, 'expected a boolean, got 0'],
    [t.char, 'ab', 'expected one character, got "ab"'],
    [t.char, '\ud800', 'expected one character, got "\\ud800"'],
    [t.binary, [1], 'expected a Uint8Array, got an array of length 1'],
    [t.unit, null, 'expected undefined, got null'],
    [t.option(t.text), null, 'expected a string, got null'],
    [t.record({ a: t.text }), {}, 'a: expected a string, got undefined'],
    [t.record({ a: t.option(t.u8) }), new Map(), 'expected an object, got an instance of Map'],
    [t.tuple([t.u8]), [1, 2], 'expected an array of length 1, got an array of length 2'],
    [t.seq(t.text), 'ab', 'expected an array, got "ab"'],
    [t.map(t.u8, t.u8), {}, 'expected a Map, got an object'],
    [t.map(t.text, t.u8), new Date(0), 'expected a plain object or a Map, got an instance of Date'],
    [t.map(t.text, t.u8), new Map([['k', -1]]), 'k: -1 does not fit u8'],
    [t.enum(['A', 'B']), 'constructor', 'expected one of "A", "B", got "constructor"'],
    [t.union({ a: t.u8 }), { case: '__proto__' }, 'expected case to be one of "a", got "__proto__"'],
    [t.union({ a: t.u8 }), { case: 'a', value: 256 }, 'value: 256 does not fit u8'],
    [t.record({ in: t.record({ x: t.u8 }).flatten() }), { in: { x: -1 } }, 'in.x: -1 does not fit u8'],
    [
      t.seq(t.custom(t.text, { encode: (text: string) => new URL(text).href, decode: String })),
      ['?'],
      '[0]: Invalid URL',
    ],
  ])('case %#: refuses a wrong value and gives its path', (schema, value, message) => {
    expect(failure(() => use(schema, value))).toMatchObject({ code: 'INVALID_VALUE', message });
  });
});

describe('a record', () => {
  test.each([
    ['lowercase', ['field_two', 'myurlpath']],
    ['UPPERCASE', ['FIELD_TWO', 'MYURLPATH']],
    ['PascalCase', ['FieldTwo', 'MyURLPath']],
    ['camelCase', ['fieldTwo', 'myURLPath']],
    ['snake_case', ['field_two', 'my_url_path']],
    ['kebab-case', ['field-two', 'my-url-path']],
  ] as const)('renames its fields to %s, except one with a label', (renameAll, labels) => {
    const Renamed = t.record({ field_two: t.u8, myURLPath: t.u8, field1: t.u8.label('MyValue') }, { renameAll });
    expect(Object.keys(JSON.parse(toJson(Renamed.of({ field_two: 1, myURLPath: 2, field1: 3 }))))).toEqual([
      ...labels,
      'MyValue',
    ]);
  });

  test('numbers its fields by position, flattened members included, unless they have an index', () => {
    const Row = t.record({
      a: t.u8,
      b: t.option(t.u8.index(9).label('B')),
      choice: t.union({ c: t.u8, d: t.u8 }).flatten(),
      inner: t.record({ e: t.u8 }).flatten(),
      f: t.u8,
      g: t.custom(t.u8.index(20), { encode: Number, decode: Number }),
    });
    expect(fieldsOf(Row.of({ a: 0, choice: { case: 'd', value: 0 }, inner: { e: 0 }, f: 0, g: 0 }))).toEqual([
      ['a', Index.offset(0)],
      ['B', new Index(9)],
      ['d', Index.offset(3)],
      ['e', Index.offset(4)],
      ['f', Index.offset(5)],
      ['g', new Index(20)],
    ]);
  });

  test('reads getters of a class, but nothing from Object.prototype', () => {
    const Row = t.record({ size: t.u8, constructor: t.option(t.text), toString: t.option(t.text) });
    expect(
      toJson(
        Row.of(
          new (class {
            get size() {
              return 1;
            }
          })() as never,
        ),
      ),
    ).toBe('{"size":1}');
  });

  test('parses __proto__ as an own key', () => {
    const parsed = t.record({ ['__proto__']: t.any }).parse(JSON.parse('{"__proto__":{"admin":true}}'));
    expect(Object.getPrototypeOf(parsed)).toBe(Object.prototype);
    expect(Object.keys(parsed)).toEqual(['__proto__']);
  });
});

test('modifiers return a new schema and keep what was set before', () => {
  const [inner, outer] = [new Tag('inner'), new Tag('outer')];
  const schema = t.u8.annotate('test.note', 1).tag(inner).index(2).label('x').tag(outer);
  expect(schema.modifiers).toEqual({
    index: 2,
    label: 'x',
    flatten: false,
    tags: [inner, outer],
    annotations: { 'test.note': 1 },
  });
  expect(toTokens(schema.of(1))).toEqual([
    ['taggedBegin', outer],
    ['taggedBegin', inner],
    ['u8', 1],
    ['taggedEnd', inner],
    ['taggedEnd', outer],
  ]);
  expect(toTokens(t.u8.of(1))).toEqual([['u8', 1]]);
  expect([schema, schema.node, schema.modifiers].every(Object.isFrozen)).toBe(true);
  expect([isSchema(schema), isSchema({ ...schema })]).toEqual([true, false]);
});

test('an enum streams its label and its number', () => {
  expect(toTokens(t.enum({ A: 0, B: 5 }, { name: 'E' }).of('B'))).toEqual([
    ['enumBegin', undefined, 'E'],
    ['tag', undefined, 'B', new Index(5)],
    ['enumEnd', undefined, 'E'],
  ]);
  expect(toTokens(t.char.of('😀'))).toEqual([
    ['taggedBegin', tags.char],
    ['text', '😀'],
    ['taggedEnd', tags.char],
  ]);
});

test('a lazy schema describes a recursive type', () => {
  type Tree = { children: Tree[] };
  const Tree: Schema<Tree> = t.record({ children: t.seq(t.lazy(() => Tree)) });
  expect(toJson(Tree.of({ children: [{ children: [] }] }))).toBe('{"children":[{"children":[]}]}');
});

test('every schema streams well-formed calls with exact hints, and the same after parse', () => {
  fc.assert(
    fc.property(schemaAndValue, ({ schema, value }) => {
      const parsed = schema.parse(value);
      expect(toTokens(schema.of(value)).length).toBeGreaterThan(0);
      expect(toJson(schema.of(schema.parse(parsed)))).toBe(toJson(schema.of(parsed)));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test.each<[() => unknown, string]>([
  [
    () => t.record({ a: undefined as never }),
    'a: expected a schema, got undefined. For one that is declared later, use t.lazy.',
  ],
  [() => t.record({ a: t.u8, b: t.u8.label('a') }), `b: the label "a" is taken by 'a'`],
  [() => t.record({ x: t.u8, in: t.record({ x: t.u8 }).flatten() }), `x: the label "x" is taken by 'x'`],
  [() => t.record({}, { renameAll: 'Title' as never }), 'renameAll is'],
  [() => t.enum({ A: 1, B: 1 }), `B: the number 1 is taken by 'A'`],
  [() => t.enum([]), 'an enum needs at least one name'],
  [() => t.union({}), 'a union needs at least one case'],
  [() => t.u8.flatten(), 'only a record or a union'],
  [() => t.tuple([t.record({}).flatten()]), 'only a field of a record can be flattened'],
  [() => t.u8.index(1.5), 'expected an integer index, got 1.5'],
  [
    () => {
      const Loop: Schema = t.option(t.lazy(() => Loop));
      return toJson(Loop.of(1));
    },
    't.lazy leads back to itself',
  ],
])('case %#: a wrong declaration is refused', (declare, message) => {
  expect(failure(declare)).toMatchObject({ code: 'INVALID_SCHEMA', message: expect.stringContaining(message) });
});

describe('Standard Schema', () => {
  const standard = t.record({ id: t.u64, sizes: t.seq(t.u8), note: t.option(t.text) })['~standard'];

  test('gives the output type', () => {
    expect(standard.version).toBe(1);
    expect(standard.validate({ id: 1, sizes: [], extra: true })).toStrictEqual({ value: { id: 1n, sizes: [] } });
  });

  test('lists every issue with its path', () => {
    expect(standard.validate({ sizes: [1, 256] }).issues).toEqual([
      { message: 'expected a bigint for u64, got undefined', path: ['id'] },
      { message: '256 does not fit u8', path: ['sizes', 1] },
    ]);
  });

  test('stops at 100 issues', () => {
    expect(standard.validate({ id: 1, sizes: new Array(1e9) }).issues).toHaveLength(100);
  });
});

test('a recursive schema that a function makes anew at each level is written as JSON', () => {
  const tree = (leaf: Schema): Schema => {
    const branch = () => t.option(t.lazy(() => tree(leaf)));
    return t.record({ leaf, left: branch(), right: branch() });
  };
  let value: object = { leaf: 0, right: { leaf: 1 } };
  for (let leaf = 0; leaf < 100; leaf++) value = { leaf, left: value };
  expect(toJson(tree(t.u8).of(value))).toBe(JSON.stringify(value));
});

test('a modifier that would have no effect is refused', () => {
  const Pair = t.record({ x: t.u8 });
  for (const inner of [Pair.index(5), Pair.label('b'), Pair.flatten()]) {
    expect(() => t.record({ a: t.lazy(() => inner) }).parse({ a: { x: 1 } })).toThrow('no effect inside t.lazy');
  }
  expect(() => t.custom(Pair.flatten(), { encode: (x) => x, decode: (x) => x })).toThrow('cannot be flattened');
});

test('a declaration with a part missing is refused where it stands', () => {
  expect(() => t.enum(undefined)).toThrow('t.enum takes an array of names');
  expect(() => t.custom(t.u8, { encode: Number })).toThrow('needs the functions encode and decode');
});

test('a promise is not taken for a record whose fields are all absent', () => {
  const Patch = t.record({ name: t.option(t.text) });
  const pending = Promise.resolve({ name: 'a' });
  for (const use of [() => toJson(Patch.of(pending)), () => toDebug(Patch.of(pending)), () => Patch.parse(pending)]) {
    expect(use).toThrow('expected an object, got an instance of Promise');
  }
});

test('parse does not let one entry of a map replace another', () => {
  const counts = new Map().set(1, 'a').set(1n, 'b');
  expect(() => t.map(t.u64, t.text).parse(counts)).toThrow('two keys of the map are both 1n');
});

test('a map with text keys takes a plain object', () => {
  const Counts = t.map(t.text, t.u8);
  expect(Counts.parse({ a: 1 })).toEqual(new Map([['a', 1]]));
  expect(toJson(Counts.of({ a: 1, b: 2 }))).toBe('{"a":1,"b":2}');
  expect(toDebug(Counts.of({ a: 1 }))).toBe(toDebug(Counts.of(new Map([['a', 1]]))));
  expect(() => toJson(Counts.of({ a: 300 }))).toThrow('a: 300 does not fit u8');
});

test('an open enum carries a value that has no name, and names a number that has one', () => {
  const State = t.enum({ off: 10, on: 100 }, { name: 'State', otherwise: t.u32 });
  const States = t.seq(State);
  expect(States.parse(['on', 30, 10])).toEqual(['on', 30, 'off']);
  expect(toJson(States.of(['on', 30, 10]))).toBe('["on",30,"off"]');
  expect(toDebug(State.of(30))).toBe('30');
  expect(toJson(t.map(State, t.bool).of(new Map([[30, true]])))).toBe('{"30":true}');
  expect(() => State.parse('dim')).toThrow('expected one of "off", "on" or an integer, got "dim"');
  expect(() => toJson(State.of(-1))).toThrow('-1 does not fit u32');
  expect(t.enum(['a'], { otherwise: t.text }).parse('b')).toBe('b');
  expect(() => t.enum(['a'], { otherwise: t.bool })).toThrow('otherwise must be an integer schema or t.text');
});

test('skipNone keeps an absent field out of the stream', () => {
  const Row = t.record({ a: t.option(t.u8), b: t.option(t.u8, { skipNone: true }) });
  expect(toDebug(Row.of({}))).toBe('{ a: None }');
  expect(toDebug(Row.of({ b: 1 }))).toBe('{ a: None, b: Some(1) }');
});

describe('what protobuf decodes from a newer peer', () => {
  const NO_CASE = { case: undefined, value: undefined };
  const Shape = t.union({ circle: t.f64 });
  const Colour = t.enum(['red']);

  test('streams from any schema, and passes parse only where that is open', () => {
    const Row = t.record({ colour: Colour, flat: Shape.flatten(), shape: Shape, by: t.map(Colour, t.u8) });
    const row = { colour: 7, flat: NO_CASE, shape: NO_CASE, by: new Map([[7, 1]]) };
    expect(toJson(Row.of(row as never))).toBe('{"colour":7,"shape":null,"by":{"7":1}}');
    expect(toDebug(Row.of(row as never))).toBe('{ colour: 7, shape: null, by: {7: 1} }');
    expect(toJson([Colour.of(7 as never), Shape.of(NO_CASE as never), t.map(Colour, t.u8).of(row.by as never)])).toBe(
      '[7,null,{"7":1}]',
    );
    expect(() => Colour.parse(7)).toThrow('expected one of "red", got 7');
    expect(() => Shape.parse(NO_CASE)).toThrow('expected case to be one of "circle", got undefined');
    expect(() => toJson(Shape.of({ case: undefined, value: 1 } as never))).toThrow('expected case to be');
  });

  test('an open union takes undefined for no case', () => {
    const Open = Shape.annotate('sval.open', true);
    const Row = t.record({ flat: Open.flatten(), shape: Open });
    expect(Row.parse({})).toStrictEqual({ flat: NO_CASE, shape: NO_CASE });
    expect(
      toJson([
        Row.of({} as never),
        Open.of(undefined as never),
        t.tuple([t.option(Shape), Open]).of([undefined, undefined as never]),
      ]),
    ).toBe('[{"shape":null},null,[null,null]]');
  });

  test('a record that keeps unknown fields has them after parse, and streams none', () => {
    const Row = t.record({ id: t.u8 }).annotate('sval.keepsUnknown', true);
    const row = { id: 1, $unknown: Uint8Array.of(8, 1) };
    expect(Row.parse(row)).toStrictEqual(row);
    expect(Row.parse({ id: 1 })).toStrictEqual({ id: 1 });
    expect(toJson(Row.of(row))).toBe('{"id":1}');
  });
});
