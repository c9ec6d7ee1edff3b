// What `z.portable` writes is stored by users. No expected value here may be changed to follow the code.
import { readFileSync } from 'node:fs';
import { type Schema, t } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { Timestamp, Value, valueFromJson } from '@x/sval-protobuf/well-known';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { protocEncode } from '../../anybuf/test/protoc.js';
import { GVARIANT, hex, unhex } from './support/bytes.js';
import { glib } from './support/peers.js';
import { FORMS } from './support/portable-forms.js';

/** The bytes that GLib wrote for the text of each form. */
const STORED = JSON.parse(readFileSync(new URL('fixtures/portable-forms.json', import.meta.url), 'utf8'));

describe('D-Bus and GVariant', () => {
  test('the stored bytes are those that GLib writes', () => {
    const texts = Object.values(FORMS).map(([, , text]) => text);
    const [dbus, gvariant] = [glib.parseDbus(texts), glib.parse(texts)];
    const written = Object.keys(FORMS).map((name, i) => [name, { dbus: dbus[i].little, gvariant: gvariant[i].little }]);
    expect(Object.fromEntries(written)).toEqual(STORED);
  });

  test.each(Object.entries(FORMS))('%s', (name, [source, value]) => {
    const schema = z.portable(source);
    const { dbus, gvariant } = STORED[name];
    expect({ dbus: hex(toBytes(schema, value)), gvariant: hex(toBytes(schema, value, GVARIANT)) }).toEqual(
      STORED[name],
    );
    expect(fromBytes(schema, unhex(dbus))).toStrictEqual(value);
    expect(fromBytes(schema, unhex(gvariant), GVARIANT)).toStrictEqual(value);
  });
});

const Window = t.record({ title: t.text, place: t.option(t.record({ x: t.option(t.i32) })).flatten() });
const hints = new Variant('a{sv}', { id: new Variant('t', 7n), icon: new Variant('ay', [1]) });

describe('JSON', () => {
  test.each<[string, Schema, unknown, string]>([
    ['floats', t.seq(t.f64), [1.5, -0, Number.NaN, Number.NEGATIVE_INFINITY], '[1.5,"-0","NaN","-Infinity"]'],
    ['an option of null', t.seq(t.option(t.any)), [undefined, null, 1], '[null,[null],[1]]'],
    ['container keys', t.map(t.seq(t.u8), t.text), new Map([[[1], 'a']]), '[[[1],"a"]]'],
    [
      'unknown fields',
      pb.message({ id: t.u32 }),
      { id: 1, $unknown: Uint8Array.of(120, 1) },
      '{"id":1,"$unknown":[120,1]}',
    ],
    ['a flattened record with no key', Window, { title: 'a', place: {} }, '{"title":"a","$place":true}'],
    [
      'a variant',
      z.variant,
      new Variant('a{sv}', hints.as('a{sv}')),
      '{"signature":"a{sv}","value":{"id":{"signature":"t","value":7},"icon":{"signature":"ay","value":[1]}}}',
    ],
    [
      'escapes in a variant',
      z.variant,
      new Variant('(a{yd}mi)', [new Map([[1, Number.NaN]]), undefined]),
      '{"signature":"(a{yd}mi)","value":[{"$map":[[1,{"$float":"NaN"}]]},{"$undefined":true}]}',
    ],
    [
      'any',
      t.any,
      [null, 1n, 2n ** 64n, 2 ** 64, Uint8Array.of(1), { $ref: 'a' }],
      '[null,{"$bigint":"1"},18446744073709551616,{"$float":"18446744073709552000"},{"$bytes":[1]},{"$ref":"a"}]',
    ],
  ])('%s', (_, source, value, json) => {
    expect(toJson(z.portable(source).of(value))).toBe(json);
    expect(fromJson(z.portable(source), json)).toStrictEqual(value);
  });
});

describe('protobuf', () => {
  const TYPES = `
    message Data {
      oneof kind { int32 null = 1; double number = 2; string text = 3; bool flag = 4; Struct struct = 5; List list = 6; bytes raw = 7; }
    }
    message Struct { map<string, Data> fields = 1; }
    message List { repeated Data values = 1; }
    message Variant { string signature = 1; Data value = 2; }
    message Texts { repeated string values = 1; }`;

  test.each<[string, Schema, unknown, string, string]>([
    [
      'an option of a list',
      t.record({ a: t.option(t.seq(t.text)), b: t.option(t.seq(t.text)), c: t.option(t.seq(t.text)) }),
      { a: [], c: ['x'] },
      'Texts a = 1; Texts b = 2; Texts c = 3;',
      'a {} c { values: "x" }',
    ],
    ['an option of a message at the top', t.option(t.record({})), {}, 'Texts a = 1;', 'a {}'],
    [
      'a variant',
      pb.message({ v: z.variant }),
      { v: new Variant('(tay)', [7n, Uint8Array.of(1)]) },
      'Variant v = 1;',
      'v { signature: "(tay)" value { list { values { number: 7 } values { raw: "\\001" } } } }',
    ],
    [
      'any',
      t.record({ a: t.any }),
      { a: [null, true, 1n] },
      'Data a = 1;',
      'a { list { values { null: 0 } values { flag: true } values { struct { fields { key: "$bigint" value { text: "1" } } } } } }',
    ],
    [
      'enums that no int32 holds',
      t.record({ a: t.enum({ far: 2 ** 40 }), b: z.enum(['on'], { repr: 's', unknown: 'keep' }) }),
      { a: 'far', b: 'other' },
      'int64 a = 1; string b = 2;',
      'a: 1099511627776 b: "other"',
    ],
    [
      'a number that protobuf does not allow',
      t.union({ a: t.u8.index(0), b: t.u8.index(1) }),
      { case: 'a', value: 5 },
      'uint32 a = 536870911;',
      'a: 5',
    ],
    [
      'a flattened record with no field',
      Window,
      { title: 'a', place: {} },
      'string a = 1; bool b = 536870911;',
      'a: "a" b: true',
    ],
  ])('%s', (_, source, value, fields, text) => {
    const bytes = protocEncode(`${TYPES} message Root { ${fields} }`, 'Root', text);
    expect(hex(toProtobuf(z.portable(source), value))).toBe(hex(bytes));
    expect(fromProtobuf(z.portable(source), bytes)).toStrictEqual(value);
  });

  test('JSON data in a t.any is a google.protobuf.Value', () => {
    const json = { a: [1.5, null, 'b', false, {}] };
    expect(fromProtobuf(Value, toProtobuf(z.portable(t.any), json))).toEqual(valueFromJson(json));
  });
});

test('what protobuf and JSON can read back is written as without z.portable', () => {
  const fields = {
    id: pb.sint64.index(9),
    ratio: t.f32.index(3),
    sizes: t.seq(t.u32).index(4),
    note: t.option(t.text.label('Note')).index(5),
    when: t.lazy(() => Timestamp).index(6),
    byRatio: t.map(t.f64, t.option(t.i128)).index(7),
    place: t.option(t.record({ x: t.i32.index(10) })).flatten(),
    payment: t.union({ card: t.text.index(11), cash: t.unit.index(12) }).flatten(),
  };
  const value = {
    id: -7n,
    ratio: 0.1,
    sizes: [1, 2],
    note: '',
    when: { seconds: 1n, nanos: 0 },
    byRatio: new Map([[Number.NaN, 1n]]),
    place: { x: 1 },
    payment: { case: 'cash', value: undefined },
  };
  for (const source of [t.record(fields), pb.message(fields)] as Schema[]) {
    expect(hex(toProtobuf(z.portable(source), value))).toBe(hex(toProtobuf(source, value)));
    expect(toJson(z.portable(source).of(value))).toBe(toJson(source.of(value)));
  }
});
