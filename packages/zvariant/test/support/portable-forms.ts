import { type Schema, t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { Variant, z } from '@x/zvariant';
import { unhex } from './bytes.js';

const Point = t.record({ x: t.i32, y: t.i32 });
const Shape = t.union({ dot: t.unit, radius: t.f64.label('Radius'), corner: Point, other: z.variant });
const Tree: Schema = t.record({ name: t.text, children: t.seq(t.lazy(() => Tree)) });
const Nested: Schema = t.seq(t.lazy(() => Nested));
const Order = pb.message({
  id: t.u64,
  note: t.option(t.text),
  state: pb.enum({ NEW: 0, PAID: 1 }),
  payment: t.union({ card: t.text, cash: t.unit }).flatten(),
});
const Window = t.record({ title: t.text, place: t.option(t.record({ x: t.option(t.i32) })).flatten() });

/** Each stored form of `z.portable` in D-Bus and GVariant: a schema, a value, and that value in GLib's text format. */
export const FORMS: Record<string, [schema: Schema, value: unknown, text: string]> = {
  record: [
    t.record(
      { maxVolume: t.u8, name: t.text.label('Name'), note: t.option(t.text), at: t.option(Point) },
      { renameAll: 'kebab-case' },
    ),
    { maxVolume: 7, name: 'a', at: { x: 1, y: -2 } },
    "{'max-volume': <byte 7>, 'Name': <'a'>, 'at': <{'x': <1>, 'y': <-2>}>}",
  ],
  'empty record': [t.record({}), {}, '@a{sv} {}'],
  message: [
    Order,
    { id: 7n, state: 'NEW', payment: { case: 'card', value: '4242' } },
    "{'id': <uint64 7>, 'state': <0>, 'card': <'4242'>}",
  ],
  'message with unknown fields': [
    Order,
    { id: 0n, state: 9, payment: { case: undefined, value: undefined }, $unknown: Uint8Array.of(0x78, 1) },
    "{'id': <uint64 0>, 'state': <9>, '$unknown': <[byte 0x78, 1]>}",
  ],
  'message with unknown entries': [
    pb.message({}),
    // Field 19000 with the D-Bus bytes of {'n': <byte 5>}, and then field 15.
    { $unknown: unhex('c2a309 12 0a000000 00000000 01000000 6e00 017900 05 7801') },
    "{'n': <byte 5>, '$unknown': <[byte 0x78, 1]>}",
  ],
  'oneof case without data': [
    Order,
    { id: 0n, state: 'PAID', payment: { case: 'cash', value: undefined } },
    "{'id': <uint64 0>, 'state': <1>, 'cash': <@a{sv} {}>}",
  ],
  'flattened record': [Window, { title: 'a', place: { x: 1 } }, "{'title': <'a'>, 'x': <1>}"],
  'flattened record with no entry': [Window, { title: 'a', place: {} }, "{'title': <'a'>, '$place': <true>}"],
  options: [t.seq(t.option(t.text)), ['a', undefined], "[['a'], []]"],
  'nested option': [t.option(t.option(t.u8)), 1, '[[byte 1]]'],
  'z.optional': [z.optional('u'), 0, '[uint32 0]'],
  maybe: [z.type('mi'), undefined, '@ai []'],
  union: [
    t.seq(Shape),
    [
      { case: 'dot', value: undefined },
      { case: 'radius', value: Number.POSITIVE_INFINITY },
      { case: 'corner', value: { x: 0, y: 1 } },
      { case: 'other', value: new Variant('v', new Variant('q', 1)) },
    ],
    "[('dot', <@a{sv} {}>), ('Radius', <inf>), ('corner', <{'x': <0>, 'y': <1>}>), ('other', <<uint16 1>>)]",
  ],
  'union of one signature': [t.union({ a: t.u8, b: t.u8 }), { case: 'b', value: 1 }, "('b', <byte 1>)"],
  'open union with no case': [
    pb.message({ all: t.seq(t.union({ a: t.u8 })) }),
    { all: [{ case: undefined, value: undefined }] },
    "{'all': <[('', <@a{sv} {}>)]>}",
  ],
  'recursive record': [
    Tree,
    { name: 'a', children: [{ name: 'b', children: [] }] },
    "{'name': <'a'>, 'children': <[{'name': <'b'>, 'children': <@aa{sv} []>}]>}",
  ],
  'recursive list': [Nested, [[], [[]]], '[<@av []>, <[<@av []>]>]'],
  '128-bit integers': [
    t.tuple([t.u128, t.i128]),
    [2n ** 128n - 1n, -1n],
    "('340282366920938463463374607431768211455', '-1')",
  ],
  'container keys': [t.map(t.tuple([t.u8, t.u8]), t.text), new Map([[[1, 2], 'a']]), "[((byte 1, byte 2), 'a')]"],
  'no data': [t.tuple([t.unit, t.tuple([])]), [undefined, []], '(@a{sv} {}, @a{sv} {})'],
  enums: [
    t.tuple([
      t.enum(['a', 'b']),
      t.enum({ a: -1 }),
      t.enum({ a: 2 ** 40 }),
      t.seq(t.enum(['a'], { otherwise: t.u128 })),
    ]),
    ['b', 'a', 'a', ['a', 5n]],
    "(uint32 1, -1, int64 1099511627776, ['a', '5'])",
  ],
  any: [
    t.any,
    { list: [1, 0.5, 2n, 'a', true], bytes: Uint8Array.of(1) },
    "<{'list': <[<1>, <0.5>, <int64 2>, <'a'>, <true>]>, 'bytes': <[byte 1]>}>",
  ],
  'any with escapes': [
    t.any,
    [null, undefined, 2n ** 63n, new Date(5), new Map([[1, 2]]), new Set([1]), new Variant('y', 1), { $set: 1 }],
    `<[<{'$null': <true>}>, <{'$undefined': <true>}>, <{'$bigint': <'9223372036854775808'>}>, <{'$date': <5>}>,
      <{'$map': <[<[<1>, <2>]>]>}>, <{'$set': <[<1>]>}>, <{'$variant': <{'signature': <'y'>, 'value': <1>}>}>,
      <{'$object': <{'$set': <1>}>}>]>`,
  ],
  'all else': [
    t.tuple([
      t.i8,
      t.f32,
      z.objectPath,
      z.byteString,
      z.flags(['a', 'b']),
      z.enum(['on'], { repr: 's' }),
      z.type('a{sv}'),
      t.map(t.u8, t.binary),
    ]),
    [-1, 0.5, '/a', 'a', ['b'], 'on', { a: new Variant('n', 1) }, new Map([[1, Uint8Array.of(2)]])],
    "(int16 -1, 0.5, objectpath '/a', b'a', uint32 2, 'on', {'a': <int16 1>}, {byte 1: [byte 2]})",
  ],
  sections: [
    z.sections({ a: z.dict({ b: 's' }) }, { unknownKeys: 'keep' }),
    { a: { b: 'c', $unknown: { d: new Variant('y', 1) } } },
    "{'a': {'b': <'c'>, 'd': <byte 1>}}",
  ],
};
