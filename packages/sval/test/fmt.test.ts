import { t, v } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { expect, test } from 'vitest';

const Work = t.record({ id: t.u64, description: t.text }, { name: 'Work' });

test.each([
  [Work.of({ id: 123n, description: 'do the work' }), 'Work { id: 123, description: "do the work" }'],
  [v.seq([1, 2, 3]), '[1, 2, 3]'],
  [v.tuple([v.i16(13 + 17)], { name: 'Sum' }), 'Sum(30)'],
  [[v.tuple([]), v.tuple([1]), v.tuple([1, 'a']), t.unit.of(undefined)], '[(), (1,), (1, "a"), ()]'],
  [[[], {}, new Map(), v.record({}, { name: 'Unit' }), new Uint8Array()], '[[], {}, {}, Unit, []]'],
  [
    v.map([
      [v.char('a'), 1],
      [[2], null],
    ]),
    "{'a': 1, [2]: null}",
  ],
  [[v.some(v.some(1)), undefined], '[Some(Some(1)), None]'],
  [
    [v.variant('Foo', 'Bar'), v.variant('Foo', 'Bar', [v.f32(-1.3)]), v.variant('Foo', 'Bar', { a: 1 })],
    '[Bar, Bar(-1.3), Bar { a: 1 }]',
  ],
  [t.union({ circle: t.f64 }).of({ case: 'circle', value: 2 }), 'circle(2.0)'],
  [
    [1, -0, 1e15, 1e16, 1e-4, 1.5e-7, Number.NaN, -Infinity].map(v.f64),
    '[1.0, -0.0, 1000000000000000.0, 1e16, 0.0001, 1.5e-7, NaN, -inf]',
  ],
  [[2n ** 200n, Uint8Array.of(1, 2)], `[${2n ** 200n}, [1, 2]]`],
  ['é😀 \'"\\\0\t\r\n\x1b\u202e\ud800', String.raw`"é😀 '\"\\\0\t\r\n\u{1b}\u{202e}\u{d800}"`],
  [['e\u0301', v.char('\u0301')], String.raw`["e\u{301}", '\u{301}']`],
  [
    [2 ** -96, -(2 ** 87), 2 ** 24, 2 ** -149, 1e-4].map(v.f32),
    '[1.2621775e-29, -1.5474251e26, 16777216.0, 1e-45, 0.0001]',
  ],
  [[v.char("'"), v.char('"')], String.raw`['\'', '"']`],
  [
    new (class Point {
      x = 1;
    })(),
    'Point { x: 1 }',
  ],
  [{ 'a: 1,\nadmin': true }, String.raw`{ "a: 1,\nadmin": true }`],
])('case %#: compact text is Rust’s', (value, text) => {
  expect(toDebug(value)).toBe(text);
});

test('pretty text has one entry on each line, with trailing commas', () => {
  const value = v.record(
    { id: v.some(1), none: [], raw: Uint8Array.of(1, 2), map: new Map([['k', v.tuple([true])]]) },
    { name: 'Work' },
  );
  expect(toDebug(value, { pretty: true })).toBe(`Work {
    id: Some(
        1,
    ),
    none: [],
    raw: [
        1,
        2,
    ],
    map: {
        "k": (
            true,
        ),
    },
}`);
});
