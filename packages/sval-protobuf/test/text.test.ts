import { t } from '@x/sval';
import { defineExtension, fromProtobuf, getExtension, ProtobufError, pb, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { Any, Duration, packAny, unpackAny } from '@x/sval-protobuf/well-known';
import { describe, expect, it } from 'vitest';
import { descriptorSet, hex, protocDecode, protocEncode, thrownBy, unhex } from '../../anybuf/test/protoc.js';

const PROTO = `syntax = "proto2"; package demo; import "google/protobuf/any.proto";
  enum Color { option allow_alias = true; RED = 0; GREEN = 1; VERT = 1; inf = -2; }
  message Part { required int32 part_id = 1; optional string name = 2; }
  message All {
    repeated double doubles = 1; repeated float floats = 2; optional string text = 3; optional bytes data = 4;
    map<string, Part> parts = 5; optional google.protobuf.Any any = 6; optional All next = 7; repeated bool flags = 8;
    repeated All others = 9; optional uint32 small = 10; repeated sint64 wide = 11; repeated Color colors = 12;
    oneof choice { int32 number = 13; string word = 14; }
    optional group Extra = 15 { optional int32 n = 1; }
    optional fixed64 address_1 = 16; map<int64, bool> seen = 17; optional int32 last = 300;
    extensions 100 to 200; reserved "gone";
  }
  extend All { optional int32 rank = 100; repeated Part spares = 101; }`;
const registry = fromDescriptorSet(descriptorSet({ 'test.proto': PROTO }));
const All = registry.message('demo.All');
const read = (text, options) => fromProtoText(All, text, { registry, ...options });
const byProtoc = (text) => protocEncode(PROTO, 'demo.All', text);
const faultOf = (text, options) => thrownBy(() => read(text, options));

describe('reading', () => {
  it.each([
    '',
    'doubles: [1, -2.5, .5, 1., 1e3, 1E-3f, 10F, -0, - # sign\n 7, inf, -Infinity, NaN, 1e999, 1e-999]',
    'floats: [0.1, 3.4028235e38, 1e39, 16777217]',
    'small: 0xFFffFFff wide: [-0x8000000000000000, 0777, 00, -0, 9223372036854775807, 0X00000000000000000000000000001]',
    'flags: [true, True, t, 1, 0x1, 01, false, False, f, 0, 00]',
    'colors: [GREEN, VERT, 1, inf, -2] colors: RED colors: []',
    String.raw`text: "é€😀 \u00e9\U0001F600\303\251\xc3\xA9" 'it\'s' "" "\a\b\f\n\r\t\v\?\\\"\1234\x213 # no comment"`,
    String.raw`data: "\377\0\xff\X41é" text: "\357\273\277first"`,
    'next < next: { small: 1; }, >; others [{}, <small: 2>] others: {} others: []',
    'parts { key: "a" value { part_id: 1 } } parts: [{ value: < part_id: 2 > }] seen { key: -1 } seen {}',
    'number: 0 Extra { n: 1 } address_1: 2',
    'extra: { n: 1 }',
    'small: 10[demo.rank]: 2 [ demo . # here\n spares ]: [{ part_id: 1 }] [demo.spares] { part_id: 2 }',
    'any { [type.googleapis.com/demo.All] { any { [a.b/c%20d/demo.Part]: < part_id: 1 > } } }',
    'any { type_url: "x/y.Unknown" value: "\\377" }',
    'gone: 1 gone: [1, "a"] gone { a: -inf b <> [c.d]: "}" } small: 1',
    '# comment\r\n\t\v\fsmall:1#end',
  ])('agrees with protoc on %j', (text) => {
    expect(read(text)).toEqual(fromProtobuf(All, byProtoc(text)));
  });

  it.each([
    ['small 1', 'small: expected a colon, got "1" (line 1, column 7)'],
    ['small:', 'small: expected an integer, got the end of the text (line 1, column 7)'],
    ['\n  small: -0', 'small: expected an integer that fits uint32, got "-0" (line 2, column 10)'],
    ['small: 4294967296', 'small: expected an integer that fits uint32, got "4294967296" (line 1, column 8)'],
    ['wide: [1, 1.0]', 'wide[1]: expected an integer, got "1.0" (line 1, column 11)'],
    [
      'small: 1,5: 2',
      'a field is given by its number, which does not tell its type, so it cannot be read (line 1, column 10)',
    ],
    ['small: 08', 'small: expected a number, got "08" (line 1, column 8)'],
    ['small: 1next {}', 'small: expected a number, got "1next" (line 1, column 8)'],
    ['small: [1]', 'small: expected an integer, got "[" (line 1, column 8)'],
    ['doubles: 0x1', 'doubles[0]: expected a decimal number, got "0x1" (line 1, column 10)'],
    ['doubles: [1,]', 'doubles[1]: expected a decimal number, got "]" (line 1, column 13)'],
    ['flags: [t f]', 'flags: expected a comma or ], got "f" (line 1, column 11)'],
    ['flags: TRUE', 'flags[0]: expected true or false, got "TRUE" (line 1, column 8)'],
    ['colors: BLUE', 'colors[0]: expected a value of demo.Color, got "BLUE" (line 1, column 9)'],
    ['colors: 7', 'colors[0]: expected a value of demo.Color, got "7" (line 1, column 9)'],
    ['colors: "RED"', 'colors[0]: expected a value of demo.Color, got a string (line 1, column 9)'],
    ['text: “a”', 'text: expected a string in quotes, got "“", which is U+201C (line 1, column 7)'],
    ['text: "a\n"', 'text: the string is not closed on its line (line 1, column 7)'],
    ['text: "C:\\dir"', 'text: this is no escape. Write two backslashes to get one (line 1, column 10)'],
    ['small: 1 small: 1', 'small: the field small is given twice, and is not repeated (line 1, column 10)'],
    [
      'word: "" number: 1',
      'choice.value: word and number are cases of one oneof, so only one of them may be given (line 1, column 10)',
    ],
    ['next { Small: 1 }', 'next: demo.All has no field Small. Write small (line 1, column 8)'],
    ['next { small: 1 >', 'next: expected the name of a field or }, got ">" (line 1, column 17)'],
    ['// comment', 'expected the name of a field, got "/". A comment starts with # (line 1, column 1)'],
    ['small: 1;;', 'expected the name of a field, got ";" (line 1, column 10)'],
    ['[demo.other]: 1', 'the registry has no extension [demo.other] of demo.All (line 1, column 1)'],
    [
      '[demo.rank]: 1 [demo.rank]: 1',
      '["[demo.rank]"]: the field [demo.rank] is given twice, and is not repeated (line 1, column 16)',
    ],
    [
      'any { [a/b.C] {} }',
      'any: the Any holds "a/b.C", which is not in the registry. Pass a registry that has it (line 1, column 7)',
    ],
    [
      'any { type_url: "" [a/demo.All] {} [a/demo.All] {} }',
      'any: the Any has a type or a value already (line 1, column 20)',
    ],
    ['parts { key: "a" value { name: 1 } }', 'parts.a.name: expected a string in quotes, got "1" (line 1, column 32)'],
    ['seen { key: 1 key: 2 }', 'seen: the entry has its key twice (line 1, column 15)'],
    ['gone 1', 'expected a colon or a message, got "1" (line 1, column 6)'],
  ])('refuses %j, as protoc does', (text, message) => {
    expect(() => byProtoc(text)).toThrow();
    expect(faultOf(text)).toBeInstanceOf(ProtobufError);
    expect(faultOf(text).message).toBe(message);
  });

  it.each([
    [String.raw`data: "\400"`, 'OUT_OF_RANGE'],
    [String.raw`text: "\377"`, 'INVALID_UTF8'],
    [String.raw`data: "\ud83d"`, 'INVALID_UTF8'],
    [String.raw`data: "\U00110000"`, 'INVALID_UTF8'],
    ['text: "\ud83d"', 'INVALID_UTF8'],
  ])('refuses %j, which has no faithful value', (text, code) => {
    expect(faultOf(text)).toMatchObject({ code, line: 1 });
  });

  it.each([
    ['others {}\nothers {\n  parts { key: "a"\n    value {} }\n}', ['others', 1, 'parts', 'a', 'partId'], 4, 5],
    ['[demo.spares] { part_id: 1 }\n[demo.spares] {}', ['[demo.spares]', 1, 'partId'], 2, 15],
    ['small: 1\nany {\n  [a/demo.Part] {}\n}', ['any', '[a/demo.Part]', 'partId'], 3, 3],
  ])('places a missing required field in %j', (text, path, line, column) => {
    expect(faultOf(text)).toMatchObject({ code: 'INVALID_VALUE', path, line, column });
  });

  it('passes over what the schema lacks only when it is asked to', () => {
    const text = 'novel { a: [1, 2] 7: 0x01 } [demo.new]: "x" colors: [BLUE, GREEN, 9] seen { key: 1 z: 2 } small: 3';
    expect(read(text, { unknownKeys: 'ignore' })).toEqual(read('colors: GREEN seen { key: 1 } small: 3'));
    expect(faultOf('novel { a }', { unknownKeys: 'ignore' }).code).toBe('INVALID_STRUCTURE');
    expect(faultOf('', { unknownKeys: 'skip' }).code).toBe('INVALID_ARGUMENT');
  });
});

describe('a file as people save it', () => {
  const text = '# Café\ntext: "é"\nsmall: 1\n';
  const utf16 = (saved) => Buffer.from(`\uFEFF${saved}`, 'utf16le');
  const forms = {
    'UTF-8': (saved) => Buffer.from(saved),
    'an ArrayBuffer': (saved) => new TextEncoder().encode(saved).buffer,
    'a byte-order mark': (saved) => Buffer.from(`\uFEFF${saved}`),
    'a byte-order mark in a string': (saved) => `\uFEFF${saved}`,
    CRLF: (saved) => Buffer.from(saved.replaceAll('\n', '\r\n')),
    'CR alone': (saved) => saved.replaceAll('\n', '\r'),
    'UTF-16': utf16,
    'big-endian UTF-16': (saved) => utf16(saved).swap16(),
  };

  it.each(Object.entries(forms))('is read with %s, and has its lines counted', (_, save) => {
    expect(read(save(text))).toMatchObject({ text: 'é', small: 1 });
    expect(faultOf(save(`${text}  last: x`))).toMatchObject({ line: 4, column: 9, path: ['last'] });
  });

  it('is refused in another encoding, with the place', () => {
    expect(faultOf(Buffer.from(text, 'latin1'))).toMatchObject({ code: 'INVALID_UTF8', line: 1, column: 6 });
  });
});

describe('writing', () => {
  const write = (bytes, options) => toProtoText(All, fromProtobuf(All, bytes), { registry, ...options });

  it('lays a message out as protoc does', () => {
    const bytes =
      byProtoc(String.raw`last: 1 doubles: [0.1, -0, nan, -inf, 1e21] floats: 0.1 colors: [VERT, inf] next {}
      text: "a'\"\\\n\r\t\a\177?" data: "é\0" parts { key: "a" value { part_id: 0 } } seen {} word: "" Extra { n: 1 }
      [demo.rank]: 2 [demo.spares] { part_id: 3 } wide: -9223372036854775808 address_1: 18446744073709551615`);
    expect(write(bytes)).toBe(protocDecode(PROTO, 'demo.All', bytes));
  });

  it('keeps letters readable, and escapes what would act on a terminal or hide text', () => {
    const value = { text: 'é😀\x1b\x9b\u2028\u202e\uFEFF' };
    const text = toProtoText(All, value);
    expect(text).toBe(`${String.raw`text: "é😀\033\u009b\u2028\u202e\ufeff"`}\n`);
    expect(hex(byProtoc(text))).toBe(hex(toProtobuf(All, value)));
  });

  it('shows unknown fields as protoc does, and only when asked', () => {
    const bytes = unhex(
      '5001 a001ffffffffffffffffff01 ad0101000000 b1010100000000000000 ba01020801 ba0100 ba0102ffff c3010801c401 6007',
    );
    expect(write(bytes, { unknownFields: true })).toBe(protocDecode(PROTO, 'demo.All', bytes));
    expect(write(bytes)).toBe('small: 1\n');
    expect(write(byProtoc('[demo.rank]: 2'), { registry: undefined, unknownFields: true })).toBe('100: 2\n');
  });

  it('expands an Any whose type it knows, and keeps any other as its bytes', () => {
    const expanded = 'any { [a.b/demo.Part] { part_id: 1 } }';
    expect(write(byProtoc(expanded), { indent: 0 })).toBe(expanded);
    for (const raw of [
      'any { type_url: "a/b.C" value: "\\010\\001" }',
      'any { type_url: "a/demo.Part" value: "\\377" }',
      'any { type_url: "demo.All" }',
      'any { type_url: "a] {} last: 1 #/demo.All" }',
    ]) {
      expect(write(byProtoc(raw), { indent: 0 })).toBe(raw);
    }
  });

  it('takes the options', () => {
    const Inner = pb.message({ level: t.enum({ LOW: 0, HIGH: 5 }), tags: t.seq(t.text), note: t.option(t.text) });
    const Outer = pb.message({ inner: Inner, count: t.u32, byName: t.map(t.text, t.bool) });
    const text = (options) => toProtoText(Outer, { inner: { level: 'HIGH' } }, options);
    expect(text()).toBe('inner {\n  level: HIGH\n}\n');
    expect(text({ indent: '\t', enumNumbers: true })).toBe('inner {\n\tlevel: 5\n}\n');
    expect(text({ indent: 0, writeDefaults: true })).toBe('inner { level: HIGH tags: [] } count: 0 by_name: []');
    expect(fromProtoText(Outer, text({ writeDefaults: true }))).toEqual(Outer.parse({ inner: { level: 'HIGH' } }));
    for (const wrong of [{ indent: '#' }, { unknownFields: 'yes' }, { maxDepth: -1 }, { registry: 1 }]) {
      expect(thrownBy(() => text(wrong)).code).toBe('INVALID_ARGUMENT');
    }
  });

  it('refuses a value that does not match, with the path', () => {
    expect(thrownBy(() => toProtoText(All, { others: [{ small: -1 }] }))).toMatchObject({
      code: 'INVALID_VALUE',
      path: ['others', 0, 'small'],
    });
  });
});

describe('a schema that is written by hand', () => {
  const Url = t.custom(t.text, { encode: (url) => url.href, decode: (text) => new URL(text) });

  it.each([
    [
      pb.message({ orderId: t.u64, zip: pb.named(t.text, 'ZIP_Code') }),
      { orderId: 7n, zip: 'x' },
      'order_id: 7 ZIP_Code: "x"',
    ],
    [
      t.record({ count: t.u8, initial: t.char, link: Url }),
      { count: 0, initial: 'é', link: new URL('a:b') },
      'count: 0 initial: "é" link: "a:b"',
    ],
    [t.record({ state: t.enum(['new', 'in progress']) }), { state: 'in progress' }, 'state: 1'],
    [t.union({ off: t.unit, on: t.u32 }), { case: 'off', value: undefined }, 'off { }'],
    [t.seq(t.seq(t.i32)), [[1, 2], []], 'value { value: 1 value: 2 } value { }'],
    [t.map(t.f64, t.bool), new Map([[0.5, true]]), 'value { key: 0.5 value: true }'],
    [t.record({ ['__proto__']: t.u32 }), JSON.parse('{"__proto__":1}'), '__proto__: 1'],
  ])('is the message with the same bytes: %#', (schema, value, text) => {
    expect(toProtoText(schema, value, { indent: 0 })).toBe(text);
    expect(fromProtoText(schema, text)).toEqual(value);
  });

  it('places what it refuses beyond the type on the wire', () => {
    const Page = pb.message({ size: t.u8, links: t.seq(Url), level: t.enum(['LOW']) });
    const placeOf = (text, options) => {
      const { path, line, column } = thrownBy(() => fromProtoText(Page, text, options));
      return { path, line, column };
    };
    expect(placeOf('\nsize: 256')).toEqual({ path: ['size'], line: 2, column: 1 });
    expect(placeOf('links: "a:b"\nlinks: "none"')).toEqual({ path: ['links', 1], line: 2, column: 8 });
    expect(placeOf('size: 1 level: 9', { unknownCases: 'refuse' })).toEqual({ path: ['level'], line: 1, column: 9 });
  });

  const Login = pb.message({ user: t.text, pin: t.u32.sensitive() }, { name: 'demo.Login' });
  const Box = pb.message({ any: Any, login: Login }, { name: 'demo.Box' });
  const code = defineExtension(Box, 'demo.code', t.u8.sensitive().index(100));
  const options = { registry: [Login, code], indent: 0 };

  it('finds types and extensions in a list, and the well-known types without one', () => {
    const text = 'any { [type.googleapis.com/demo.Login] { pin: 1234 } } [demo.code]: 9';
    const box = fromProtoText(Box, text, options);
    expect({ pin: unpackAny(Login, box.any).pin, code: getExtension(box, code) }).toEqual({ pin: 1234, code: 9 });
    expect(toProtoText(Box, box, options)).toBe(text);
    expect(toProtoText(Any, packAny(Duration, { seconds: 3 }), { indent: 0 })).toBe(
      '[type.googleapis.com/google.protobuf.Duration] { seconds: 3 }',
    );
  });

  it.each([
    'login { pin: 1234x }',
    'login { pin: -1234 }',
    'login { pin: 5 x1234 }',
    'any { [a/demo.Login] { pin: x1234 } }',
    '[demo.code]: 1234',
  ])('keeps a sensitive value out of the error for %j', (text) => {
    const error = thrownBy(() => fromProtoText(Box, text, options));
    expect(error).toMatchObject({ line: 1, message: expect.stringContaining('[Redacted]') });
    expect(`${error.message} ${error.cause}`).not.toContain('1234');
  });

  it('names a misspelt field beside a sensitive one', () => {
    expect(thrownBy(() => fromProtoText(Login, 'usr: "a"')).reason).toBe('demo.Login has no field usr');
  });
});

describe('limits', () => {
  const nested = (depth, open = 'next {') => open.repeat(depth) + '}'.repeat(depth);

  it('hold the depth as the binary format does, also in what is passed over and in an Any', () => {
    expect(() => fromProtobuf(All, toProtobuf(All, read(nested(100))))).not.toThrow();
    expect(faultOf(nested(101))).toMatchObject({ code: 'TOO_DEEP', line: 1, column: 606 });
    expect(faultOf(nested(101, 'gone {')).code).toBe('TOO_DEEP');
    expect(faultOf('any { [a/demo.All] { next {} } }', { maxDepth: 2 }).code).toBe('TOO_DEEP');
    expect(thrownBy(() => toProtoText(All, read(nested(3)), { maxDepth: 2 })).code).toBe('TOO_DEEP');
  });

  it('hold the size and the decoded memory', () => {
    expect(read('small: 1', { maxBytes: 8 }).small).toBe(1);
    expect(faultOf('small: 12', { maxBytes: 8 }).code).toBe('TOO_LARGE');
    expect(faultOf('small: 12', { maxLength: 8 }).code).toBe('TOO_LARGE');
    expect(read('others {}\n'.repeat(10), { maxDecodedBytes: 100_000 }).others).toHaveLength(10);
    const error = faultOf('others {}\n'.repeat(1000), { maxDecodedBytes: 100_000 });
    expect(error).toMatchObject({ code: 'TOO_LARGE', path: ['others', error.line - 1] });
  });
});

it('reads an option as absent where the message has no field, as the binary format does', () => {
  const Maybe = t.option(pb.message({ id: t.u32 }));
  expect(fromProtoText(Maybe, toProtoText(Maybe, undefined))).toBeUndefined();
  expect(fromProtoText(Maybe, 'id: 0')).toEqual({ id: 0 });
});
