import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import * as wkt from '@x/sval-protobuf/well-known';
import { expect, it } from 'vitest';
import { decode, encode, hex, protocEncode, thrownBy } from './codecs.js';

const { Duration, durationFromMs, durationToMs, packAny, structFromJson, structToJson, Timestamp } = wkt;
const { timestampFromDate, timestampToDate, unpackAny, valueFromJson, valueToJson } = wkt;

it('has the bytes of each type as protoc writes them', () => {
  const cases = [
    ['Timestamp', { seconds: -1n, nanos: 999_999_999 }, 'seconds: -1 nanos: 999999999'],
    ['Duration', { seconds: 315_576_000_000n, nanos: 1 }, 'seconds: 315576000000 nanos: 1'],
    ['Empty', {}, ''],
    ['FieldMask', { paths: ['a.b', 'c'] }, 'paths: ["a.b", "c"]'],
    ['Any', packAny(Duration, { seconds: 3 }), '[type.googleapis.com/google.protobuf.Duration] { seconds: 3 }'],
    [
      'Struct',
      structFromJson({ a: [null, 0, '', false, {}] }),
      `fields { key: "a" value { list_value { values [{ null_value: NULL_VALUE }, { number_value: 0 },
        { string_value: "" }, { bool_value: false }, { struct_value {} }] } } }`,
    ],
    ['DoubleValue', { value: 0.1 }, 'value: 0.1'],
    ['FloatValue', { value: 0.5 }, 'value: 0.5'],
    ['Int64Value', { value: -5n }, 'value: -5'],
    ['UInt64Value', { value: 2n ** 63n }, 'value: 9223372036854775808'],
    ['Int32Value', { value: -5 }, 'value: -5'],
    ['UInt32Value', { value: 2 ** 31 }, 'value: 2147483648'],
    ['BoolValue', { value: true }, 'value: true'],
    ['StringValue', { value: 'a' }, 'value: "a"'],
    ['BytesValue', { value: Uint8Array.of(97) }, 'value: "a"'],
  ];
  const files = ['any', 'duration', 'empty', 'field_mask', 'struct', 'timestamp', 'wrappers'];
  const proto = `${files.map((file) => `import "google/protobuf/${file}.proto";`).join(' ')}
    message All { ${cases.map(([type], at) => `google.protobuf.${type} f${at} = ${at + 1};`).join(' ')} }`;
  const bytes = protocEncode(proto, 'All', cases.map(([, , text], at) => `f${at} { ${text} }`).join(' '));
  const All = pb.message(Object.fromEntries(cases.map(([type]) => [type, Reflect.get(wkt, type)])));
  const all = Object.fromEntries(cases.map(([type, value]) => [type, value]));
  expect(hex(encode(All, all))).toBe(hex(bytes));
  expect(decode(All, bytes)).toEqual(all);
});

it.each([
  ['1970-01-01T00:00:01.500Z', 1n, 500_000_000],
  ['1969-12-31T23:59:59.999Z', -1n, 999_000_000],
  ['0001-01-01T00:00:00.000Z', -62_135_596_800n, 0],
  ['9999-12-31T23:59:59.999Z', 253_402_300_799n, 999_000_000],
])('converts the date %s', (text, seconds, nanos) => {
  expect(timestampFromDate(new Date(text))).toEqual({ seconds, nanos });
  expect(timestampToDate({ seconds, nanos: nanos + 999_999 }).toISOString()).toBe(text);
});

it.each([
  [1500.25, 1n, 500_250_000],
  [-1500, -1n, -500_000_000],
  [-1000, -1n, 0],
  [0.000_001, 0n, 1],
])('converts %d ms', (ms, seconds, nanos) => {
  expect(durationFromMs(ms)).toEqual({ seconds, nanos });
  expect(durationToMs({ seconds, nanos })).toBe(ms);
});

it('converts JSON both ways, whatever its keys', () => {
  const json = JSON.parse('{"__proto__":{"a":[1.5,null,"x",true]},"b":{}}');
  expect(JSON.stringify(structToJson(decode(wkt.Struct, encode(wkt.Struct, structFromJson(json)))))).toBe(
    JSON.stringify(json),
  );
  expect(valueToJson(valueFromJson([{ gone: undefined }]))).toStrictEqual([{}]);
});

it('converts a Struct in any form that the encoder takes', () => {
  const list = { kind: { case: 'listValue', value: {} } };
  const struct = { fields: { list, object: { kind: { case: 'structValue', value: {} } } } };
  expect(structToJson(struct)).toEqual({ list: [], object: {} });
  expect(structToJson(decode(wkt.Struct, encode(wkt.Struct, struct)))).toEqual({ list: [], object: {} });
});

it('unpacks nothing from an Any field that is not set', () => {
  expect(unpackAny(Duration, decode(pb.message({ detail: wkt.Any }), new Uint8Array()).detail)).toBeUndefined();
});

it('unpacks an Any only as the type that it names', () => {
  const any = { ...packAny(Duration, { seconds: 3 }), typeUrl: 'example.org/types/google.protobuf.Duration' };
  expect(unpackAny(Duration, any)).toEqual({ seconds: 3n, nanos: 0 });
  expect(unpackAny(Timestamp, any)).toBeUndefined();
  expect(unpackAny(pb.message({}, { name: 'Duration' }), any)).toBeUndefined();
});

const loop = {};
loop.self = loop;

it.each([
  [() => timestampFromDate(new Date(Number.NaN)), 'the Date is invalid'],
  [() => timestampFromDate(new Date('+010000-01-01')), 'years 1 to 9999'],
  [() => timestampFromDate(5), 'expected a Date, got 5'],
  [() => timestampToDate({ seconds: 2n ** 62n }), 'years 1 to 9999'],
  [() => timestampToDate({ nanos: -1 }), 'from 0 to 999999999'],
  [() => timestampToDate(undefined), 'expected an object, got undefined'],
  [() => durationFromMs(Number.POSITIVE_INFINITY), 'finite'],
  [() => durationFromMs(1e15), '10,000 years'],
  [() => durationToMs({ seconds: 1, nanos: -1 }), 'the sign of its seconds'],
  [() => structFromJson({ a: [1n] }), 'a[0]: expected a JSON value, got 1n'],
  [() => structFromJson({ a: new Date(0) }), 'a: expected a JSON value, got an instance of Date'],
  [() => structFromJson({ a: Number.NaN }), 'a: expected a JSON value, got NaN'],
  [() => structFromJson([]), 'expected a plain object'],
  [() => structFromJson(loop), 'contains itself'],
  [() => valueToJson(wkt.Value.parse({})), 'the Value has no kind'],
  [() => valueToJson({}), 'the Value has no kind'],
  [() => valueToJson({ kind: { case: 'stringValue', value: 1 } }), 'expected a string, got 1'],
  [() => valueToJson({ kind: { case: 'numberValue', value: Number.NaN } }), 'a number that JSON has, got NaN'],
  [() => valueToJson({ kind: { case: 'listValue', value: { values: 'ab' } } }), 'expected an array, got "ab"'],
  [() => structToJson(undefined), 'expected an object, got undefined'],
  [() => structToJson({ fields: { a: null } }), 'a: expected an object, got null'],
  [() => structToJson({ fields: [] }), 'expected a plain object or a Map'],
  [() => unpackAny(Duration, { typeUrl: 5 }), 'typeUrl: expected a string, got 5'],
  [() => packAny(pb.message({ a: t.u8 }), {}), 'needs the full name'],
])('refuses what it would have to change (%#)', (convert, message) => {
  expect(thrownBy(convert)).toMatchObject({ name: 'ProtobufError', message: expect.stringContaining(message) });
});
