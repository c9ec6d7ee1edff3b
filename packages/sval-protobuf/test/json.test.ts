import { t } from '@x/sval';
import { toJson } from '@x/sval/json';
import {
  defineExtension,
  fromProtobuf,
  getExtension,
  ProtobufError,
  pb,
  setExtension,
  toProtobuf,
} from '@x/sval-protobuf';
import { fromProtoJson, fromProtoJsonValue, toProtoJson, toProtoJsonValue } from '@x/sval-protobuf/json';
import {
  Any,
  Duration,
  FieldMask,
  Int64Value,
  packAny,
  Struct,
  structFromJson,
  Timestamp,
  timestampFromDate,
  timestampToDate,
  Value,
} from '@x/sval-protobuf/well-known';
import { describe, expect, it, vi } from 'vitest';
import { thrownBy } from './codecs.js';

const Item = pb.message({ unitPrice: t.f64, count: t.u8 }, { name: 'shop.Item' });
const Order = pb.message(
  {
    orderId: t.u64,
    note: t.option(t.text),
    status: t.enum({ open: 0, paid: 5 }, { renameAll: 'UPPERCASE' }),
    items: t.seq(Item),
    fees: t.map(t.i32, t.binary),
    payment: t.union({ card: t.text, giftCode: t.u32 }).flatten(),
    detail: Any,
  },
  { name: 'shop.Order' },
);
const order = Order.parse({
  orderId: 7n,
  status: 'paid',
  items: [{ unitPrice: 1.5 }],
  fees: new Map([[-1, Uint8Array.of(251, 255)]]),
  payment: { case: 'giftCode', value: 0 },
});
const JSON_TEXT = '{"orderId":"7","status":"PAID","items":[{"unitPrice":1.5}],"fees":{"-1":"+/8="},"giftCode":0}';

describe('a hand-written message', () => {
  it('is written and read by the names that its keys imply', () => {
    expect(toProtoJson(Order, order)).toBe(JSON_TEXT);
    expect(fromProtoJson(Order, JSON_TEXT)).toEqual(order);
    const other =
      '{"gift_code":"0","order_id":7,"status":5,"items":[{"unit_price":"1.5"}],"fees":{"-1":"-_8"},"note":null}';
    expect(fromProtoJson(Order, other)).toStrictEqual(fromProtobuf(Order, toProtobuf(Order, order)));
  });

  it('follows the options', () => {
    const paid = { orderId: 7, status: 'paid' };
    expect(toProtoJson(Order, paid, { protoNames: true, enumNumbers: true })).toBe('{"order_id":"7","status":5}');
    const zeros = '{"orderId":"0","status":"OPEN","items":[],"fees":{}}';
    expect(toProtoJson(Order, {}, { writeDefaults: true })).toBe(zeros);
    expect(toProtoJson(Order, Order.parse({}), { writeDefaults: true })).toBe(zeros);
    expect(toProtoJson(Order, Order.parse({}))).toBe('{}');
  });

  it.each([2, '\t'])('is indented by %j as JSON.stringify would', (indent) => {
    const awkward = { ...order, note: '{"a":[1,2]}\\', items: [{}, { count: 1 }] };
    const parsed = toProtoJsonValue(Order, awkward);
    expect(toProtoJson(Order, awkward, { indent })).toBe(JSON.stringify(parsed, undefined, indent));
  });

  it.each([
    [{ indent: 11 }, 'indent is a whole number'],
    [{ indent: '//' }, 'or spaces and tabs'],
    [{ protoNames: 'yes' }, 'protoNames is true or false'],
    [{ registry: {} }, 'a registry is a descriptor set'],
    [{ registry: [pb.message({})] }, 'a registry needs the full name'],
    [{ maxDepth: -1 }, 'maxDepth must be'],
  ])('refuses the option %j', (options, reason) => {
    expect(thrownBy(() => toProtoJson(Order, {}, options))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(reason),
    });
  });

  it('takes names from pb.named and from labels, and pb.named leaves toJson alone', () => {
    const Named = pb.message({
      line1: pb.named(t.text, 'line_1'),
      zip: t.option(pb.named(t.u32, 'zip', '✉"')),
      a: t.bool.label('is_on'),
    });
    const value = { line1: 'x', zip: 1, a: true };
    expect(toProtoJson(Named, value)).toBe('{"line1":"x","✉\\"":1,"isOn":true}');
    expect(toProtoJson(Named, value, { protoNames: true })).toBe('{"line_1":"x","zip":1,"is_on":true}');
    expect(fromProtoJson(Named, '{"line_1":"x","\\u2709\\"":1,"is_on":true}')).toEqual(value);
    expect(toJson(Named.of(value))).toBe('{"line1":"x","zip":1,"is_on":true}');
    const Twice = pb.message({ a: t.bool, b: pb.named(t.bool, 'a') });
    expect(() => toProtoJson(Twice, {})).toThrow('b: two fields have the name a');
  });

  it('has ordinary fields under keys that every object inherits', () => {
    const Odd = pb.message({ constructor: t.option(t.u32), ['__proto__']: pb.named(t.u32, 'proto', '__proto__') });
    const read = fromProtoJson(Odd, '{"__proto__":5}');
    expect(Object.entries(read)).toEqual([['__proto__', 5]]);
    expect(toProtoJson(Odd, read)).toBe('{"__proto__":5}');
  });

  it('keeps a key that a .proto file could not spell', () => {
    const Odd = pb.message({ größe: t.u32, 'content-type': t.text, '@id': t.u32 });
    const value = { größe: 1, 'content-type': 'a', '@id': 2 };
    expect(toProtoJson(Odd, value)).toBe(JSON.stringify(value));
    expect(fromProtoJson(Odd, JSON.stringify(value))).toEqual(value);
  });

  it('writes thousands of strings that need escapes, among empty lists that it leaves out', () => {
    const Rows = pb.message({ rows: t.seq(pb.message({ text: t.text, 空: t.seq(t.u8) })) });
    const rows = Array.from({ length: 10_000 }, (_, at) => ({ text: `€\n${at}` }));
    expect(toProtoJson(Rows, { rows: rows.map((row) => ({ ...row, 空: [] })) })).toBe(JSON.stringify({ rows }));
  });

  it('takes null for no options, as the binary format does, and refuses a number', () => {
    expect(fromProtoJson(Item, toProtoJson(Item, { count: 1 }, null), null).count).toBe(1);
    expect(thrownBy(() => toProtoJson(Item, {}, 2)).message).toBe('the options are an object, not 2');
  });

  it('keeps every string and float', () => {
    const Pair = pb.message({ texts: t.seq(t.text), floats: t.seq(t.f32) });
    const texts = ['', 'Zürich\u00ff\u007f', '"\\\n\0', '東京😀', 'x'.repeat(5000), '\uFEFF'];
    const floats = [-0, Math.fround(0.1), Number.NaN, Number.NEGATIVE_INFINITY];
    const json = toProtoJson(Pair, { texts, floats });
    expect(json).toBe(`{"texts":${JSON.stringify(texts)},"floats":[-0,0.1,"NaN","-Infinity"]}`);
    expect(fromProtoJsonValue(Pair, JSON.parse(json))).toEqual({ texts, floats });
  });

  it('is written the same where there is no Buffer', () => {
    vi.stubGlobal('Buffer', undefined);
    try {
      expect(toProtoJson(Order, { note: 'Zürich', payment: { case: 'card', value: 'a' } })).toBe(
        '{"note":"Zürich","card":"a"}',
      );
    } finally {
      vi.unstubAllGlobals();
    }
  });

  it('may write JSON from inside a conversion', () => {
    const Inner = t.custom(t.text, {
      encode: (item) => toProtoJson(Item, item),
      decode: (text) => fromProtoJson(Item, text),
    });
    const Outer = pb.message({ id: t.u32, inner: Inner });
    expect(toProtoJson(Outer, { id: 1, inner: { count: 2 } })).toBe('{"id":1,"inner":"{\\"count\\":2}"}');
  });
});

describe('a schema that no .proto file spells', () => {
  it.each([
    ['a record, which writes its zeros', t.record({ id: t.u32, tags: t.seq(t.text) }), { id: 0, tags: [] }, '{"id":0}'],
    ['a tuple', t.tuple([t.char, t.i16]), ['é', -2], '{"field1":"é","field2":-2}'],
    ['nested sequences', t.seq(t.seq(t.u8)), [[1], []], '{"value":[{"value":[1]},{}]}'],
    ['absent elements', t.seq(t.option(t.bool)), [undefined, false], '{"value":[{},{"value":false}]}'],
    ['a map with float keys', t.map(t.f64, t.text), new Map([[0.5, 'a']]), '{"value":[{"key":0.5,"value":"a"}]}'],
    ['a union', t.union({ none: t.unit, some: t.u8 }), { case: 'none', value: undefined }, '{"none":{}}'],
    ['128 bits', t.i128, -1n, '{"value":"/////////////////////w=="}'],
    ['a flattened record', t.record({ at: t.option(t.record({ x: t.u8 }).flatten()) }), { at: { x: 0 } }, '{"x":0}'],
  ])('is the message that has its bytes: %s', (_, schema, value, json) => {
    expect(toProtoJson(schema, value)).toBe(json);
    expect(fromProtoJson(schema, json)).toStrictEqual(value);
  });

  it('is absent, if it is an option, where the message has no field', () => {
    expect(fromProtoJson(t.option(Item), toProtoJson(t.option(Item), undefined))).toBeUndefined();
    expect(fromProtoJson(t.option(Item), '{"count":0}')).toEqual({ unitPrice: 0, count: 0 });
  });

  it('is refused if it has t.any', () => {
    expect(thrownBy(() => toProtoJson(pb.message({ data: t.any }), {}))).toMatchObject({
      code: 'UNSUPPORTED_TYPE',
      path: ['data'],
    });
  });
});

describe('the well-known types', () => {
  const When = t.custom(Timestamp, { encode: timestampFromDate, decode: timestampToDate });

  it.each([
    [Timestamp, { seconds: 1n, nanos: 500_000_000 }, '"1970-01-01T00:00:01.500Z"'],
    [When, new Date(0), '"1970-01-01T00:00:00Z"'],
    [Duration, { seconds: 0n, nanos: -1000 }, '"-0.000001s"'],
    [FieldMask, { paths: ['order_id', 'item.unit_price'] }, '"orderId,item.unitPrice"'],
    [Int64Value, { value: 0n }, '"0"'],
    [Struct, structFromJson({ a: [null, 1, 'x', {}] }), '{"a":[null,1,"x",{}]}'],
    [Any, packAny(Duration, { seconds: 3 }), '{"@type":"type.googleapis.com/google.protobuf.Duration","value":"3s"}'],
  ])('have their own form %#', (schema, value, json) => {
    expect(toProtoJson(schema, value)).toBe(json);
    expect(fromProtoJson(schema, json)).toEqual(value);
    expect(fromProtoJsonValue(schema, JSON.parse(json))).toEqual(value);
  });

  it.each([
    [Timestamp, '"2026-02-30T00:00:00Z"'],
    [Timestamp, '"2026-01-01T24:00:00Z"'],
    [Timestamp, '"0001-01-01T00:00:00+00:01"'],
    [Duration, '"1.0000000001s"'],
    [FieldMask, '"a,,b"'],
  ])('refuse what is out of their range %#', (schema, json) => {
    expect(thrownBy(() => fromProtoJson(schema, json))).toMatchObject({ code: 'INVALID_VALUE', line: 1, column: 1 });
  });

  it('refuse to write what could not be read back', () => {
    expect(() => toProtoJson(FieldMask, { paths: ['line_1'] })).toThrow('camelCase can spell');
    expect(() => toProtoJson(Value, {})).toThrow('the Value has no kind');
    expect(() => toProtoJson(Value, { kind: { case: 'numberValue', value: Number.NaN } })).toThrow(
      'a number that JSON has',
    );
  });
});

describe('a list of schemas as the registry', () => {
  const packed = { detail: packAny(Item, { count: 2 }) };
  const json = '{"detail":{"@type":"type.googleapis.com/shop.Item","count":2}}';

  it('resolves an Any, also through the fields of a listed schema, and as the list grows', () => {
    const registry = [];
    expect(thrownBy(() => toProtoJson(Order, packed, { registry }))).toMatchObject({
      path: ['detail'],
      reason: expect.stringContaining('not in the registry'),
    });
    registry.push(Order);
    expect(toProtoJson(Order, packed, { registry })).toBe(json);
    expect(fromProtoJson(Order, json, { registry: [Item] }).detail).toEqual(packed.detail);
  });

  it('shows extensions', () => {
    const gift = defineExtension(Order, 'shop.gift', Item.index(100));
    const wrapped = {};
    setExtension(wrapped, gift, { count: 1 });
    expect(toProtoJson(Order, wrapped)).toBe('{}');
    expect(toProtoJson(Order, wrapped, { registry: [gift] })).toBe('{"[shop.gift]":{"count":1}}');
    expect(getExtension(fromProtoJson(Order, '{"[shop.gift]":{"count":3}}', { registry: [gift] }), gift).count).toBe(3);
    expect(() => fromProtoJson(Order, '{"[shop.gift]":{}}')).toThrow('Pass a registry that has the extension');
  });
});

describe('input', () => {
  const saved = `\uFEFF${toProtoJson(Order, { ...order, note: 'é😀' }, { indent: 2 }).replaceAll('\n', '\r\n')}\r\n`;

  it.each([
    ['a string', saved],
    ['UTF-8', Buffer.from(saved)],
    ['UTF-16', Buffer.from(saved, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(saved, 'utf16le').swap16()],
    ['an ArrayBuffer', new TextEncoder().encode(saved).buffer],
  ])('may have a byte-order mark and CRLF, as %s', (_, input) => {
    expect(fromProtoJson(Order, input)).toEqual({ ...order, note: 'é😀' });
  });

  it('may be parsed already, unless that has lost something', () => {
    expect(fromProtoJsonValue(Order, JSON.parse(JSON_TEXT))).toEqual(order);
    expect(fromProtoJson(Order, '{"orderId":9007199254740993}').orderId).toBe(9007199254740993n);
    const error = thrownBy(() => fromProtoJsonValue(Order, JSON.parse('{"orderId":9007199254740993}')));
    expect(error.message).toMatch(/^orderId: 9007199254740992 may have lost digits.*fromProtoJson$/);
    expect(() => fromProtoJsonValue(Order, { items: [{ unitPrice: Number.NaN }] })).toThrow(
      'items[0].unitPrice: expected a JSON value',
    );
    expect(() => fromProtoJson(Order, {})).toThrow('Pass it to fromProtoJsonValue');
  });

  it('may have keys and names of a newer schema, if the caller says so', () => {
    const json = '{"later":{"a":[1]},"status":"REFUNDED","orderId":"1"}';
    expect(fromProtoJson(Order, json, { unknownKeys: 'ignore' })).toEqual(Order.parse({ orderId: 1n }));
    expect(fromProtoJson(Order, '{"status":9}').status).toBe(9);
  });
});

describe('an error', () => {
  const Url = t.custom(t.text, { encode: String, decode: (text) => new URL(text) });
  const Links = pb.message({ id: pb.required(t.u32), links: t.map(t.text, Url) });

  it.each([
    ['{\r\n "items": [{}, {"count": 256}]}', 'INVALID_VALUE', ['items', 1, 'count'], 2, 26],
    ['{\n"orderId": -1}', 'OUT_OF_RANGE', ['orderId'], 2, 12],
    ['{"orderId": "seven"}', 'INVALID_VALUE', ['orderId'], 1, 13],
    ['{"orderId": " 7"}', 'INVALID_VALUE', ['orderId'], 1, 13],
    ['{"orderId": 1, "order_id": 1}', 'INVALID_VALUE', ['orderId'], 1, 16],
    ['{"card": "a", "giftCode": 1}', 'INVALID_VALUE', ['payment', 'value'], 1, 15],
    ['{"items": [{"colour": 1}]}', 'INVALID_VALUE', ['items', 0], 1, 13],
    ['{"status": "open"}', 'UNKNOWN_CASE', ['status'], 1, 12],
    ['{"fees": {"1": "a b="}}', 'INVALID_VALUE', ['fees', 1], 1, 16],
    ['{"fees": {"1": "", "1.0": ""}}', 'INVALID_VALUE', ['fees', 1], 1, 20],
    ['{"note": "\\ud800"}', 'INVALID_UTF8', ['note'], 1, 10],
    ['{"items": [{},]}', 'INVALID_STRUCTURE', ['items', 1], 1, 15],
    ['{} {}', 'INVALID_STRUCTURE', [], 1, 4],
    ['', 'INVALID_STRUCTURE', [], 1, 1],
    [Buffer.from('{\n"note":"\xe9"}', 'latin1'), 'INVALID_UTF8', [], 2, 9],
  ])('in %j has the code, path, line and column', (json, code, path, line, column) => {
    const error = thrownBy(() => fromProtoJson(Order, json));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error).toMatchObject({ code, path, line, column });
  });

  it('from a conversion, a required field or unknownCases has its place too', () => {
    const bad = thrownBy(() => fromProtoJson(Links, '{"id":1,\n"links":{"a":"a:b","b":\n  "no"}}'));
    expect(bad).toMatchObject({ path: ['links', 'b'], line: 3, column: 3, cause: expect.any(TypeError) });
    expect(thrownBy(() => fromProtoJson(Links, ' {}')).message).toBe('id: the key "id" is required (line 1, column 2)');
    const unknown = thrownBy(() => fromProtoJson(Order, '{"card":"","status":9}', { unknownCases: 'refuse' }));
    expect(unknown).toMatchObject({ code: 'UNKNOWN_CASE', path: ['status'], column: 21 });
  });

  it.each([
    { items: [{}, { count: 256 }] },
    { orderId: 2 ** 53 },
    { note: '\ud800' },
    { status: 'closed' },
    { payment: { case: 'cash', value: 1 } },
    { fees: new Map([[1, 'text']]) },
    { items: [null] },
  ])('in the value %j is that of toProtobuf', (value) => {
    const { code, message } = thrownBy(() => toProtobuf(Order, value));
    expect(thrownBy(() => toProtoJson(Order, value))).toMatchObject({ code, message });
  });

  it('shows nothing that is sensitive, even inside an Any', () => {
    const Login = pb.message({ pin: t.u32.sensitive() }, { name: 'Login' });
    for (const run of [
      () => toProtoJson(Login, { pin: 'hunter2' }),
      () => fromProtoJson(Login, '{"pin":"hunter2"}'),
      () => fromProtoJsonValue(Any, { '@type': 'x/Login', pin: 'hunter2' }, { registry: [Login] }),
    ]) {
      expect(thrownBy(run).message).toMatch(/^pin: expected .* \[Redacted\]/);
    }
  });
});

describe('limits', () => {
  const Nest = pb.message({ next: t.lazy(() => Nest), all: t.seq(t.lazy(() => Nest)) });
  const nested = (depth) => `${'{"all":['.repeat(depth)}{}${']}'.repeat(depth)}`;

  it('count messages, as in the binary format', () => {
    expect(toProtoJson(Nest, fromProtoJson(Nest, nested(100)))).toBe(nested(100));
    expect(thrownBy(() => fromProtoJson(Nest, nested(101)))).toMatchObject({ code: 'TOO_DEEP', column: 809 });
    expect(thrownBy(() => fromProtoJson(Nest, nested(100_000), { maxDepth: Infinity })).code).toBe('TOO_DEEP');
    expect(thrownBy(() => fromProtoJson(Nest, `{"x":${'['.repeat(100_000)}`, { unknownKeys: 'ignore' })).code).toBe(
      'TOO_DEEP',
    );
    const loop = {};
    loop.next = loop;
    expect(thrownBy(() => toProtoJson(Nest, loop)).code).toBe('TOO_DEEP');
    expect(thrownBy(() => fromProtoJsonValue(Nest, loop)).code).toBe('TOO_DEEP');
  });

  it.each([{ maxBytes: 20 }, { maxLength: 20 }, { maxDecodedBytes: 500 }])('hold the input to %j', (limit) => {
    expect(fromProtoJson(Nest, '{"next":{}}', limit)).toEqual({ next: { all: [] }, all: [] });
    expect(thrownBy(() => fromProtoJson(Nest, nested(5), limit))).toMatchObject({
      code: 'TOO_LARGE',
      reason: expect.stringContaining(Object.keys(limit)[0]),
    });
  });
});
