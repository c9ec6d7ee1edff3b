import { runInNewContext } from 'node:vm';
import { SvalError, stream, t } from '@x/sval';
import {
  fromProtobuf,
  ProtoBuf,
  ProtoBufStream,
  ProtobufError,
  pb,
  protobufTags,
  streamToProtobuf,
  toProtobuf,
  WireWriter,
  writeProtobuf,
} from '@x/sval-protobuf';
import { describe, expect, it } from 'vitest';
import { encode, hex, thrownBy, unhex } from './codecs.js';

const Item = t.record({ id: t.u8 });

describe('a wrong value', () => {
  it.each([
    [t.record({ items: t.seq(Item) }), { items: [{ id: 1 }, { id: 300 }] }, 'items[1].id: 300 does not fit u8'],
    [Item, {}, 'id: expected a number for u8, got undefined'],
    [Item, { id: 1.5 }, 'id: 1.5 does not fit u8'],
    [Item, { id: '1' }, 'id: expected a number for u8, got "1"'],
    [Item, { id: Symbol('a') }, 'id: expected a number for u8, got Symbol(a)'],
    [Item, null, 'expected an object, got null'],
    [t.record({}), [], 'expected an object, got an array of length 0'],
    [t.record({}), new Map(), 'expected an object, got an instance of Map'],
    [t.option(t.text), null, 'expected a string, got null'],
    [pb.packed(t.u32), [1, -1], '[1]: -1 does not fit u32'],
    [t.seq(t.text), 'ab', 'expected an array, got "ab"'],
    [t.tuple([t.bool]), [true, true], 'expected an array of length 1, got an array of length 2'],
    [t.map(t.u8, t.i64), { 1: 1 }, 'expected a Map, got an object'],
    [t.map(t.text, t.i64), [], 'expected a plain object or a Map, got an array'],
    [t.map(t.text, t.u8), { a: -1 }, 'a: -1 does not fit u8'],
    [t.map(t.text, t.i64), new Map([['a b', 2 ** 53]]), '["a b"]: 9007199254740992 is not a safe integer'],
    [pb.fixed64, -1n, '-1 does not fit u64'],
    [t.i128, 2n ** 127n, 'does not fit i128'],
    [t.f32, 1e39, '1e+39 does not fit f32'],
    [t.char, 'ab', 'expected one character'],
    [t.binary, [1], 'expected a Uint8Array'],
    [t.tuple([t.unit]), [0], '[0]: expected undefined, got 0'],
    [t.enum(['A', 'B']), 'C', 'expected one of "A", "B", got "C"'],
    [t.enum(['A', 'B']), 1, 'expected one of "A", "B", got 1'],
    [t.union({ a: t.u8 }), { case: 'a', value: -1 }, 'value: -1 does not fit u8'],
    [t.union({ a: t.u8 }), { case: 'b', value: 1 }, 'expected case to be one of "a", got "b"'],
    [t.union({ a: t.u8 }), { a: 1 }, 'expected case to be one of "a", got undefined'],
    [t.union({ a: t.u8 }), undefined, 'expected { case, value }'],
    [t.record({ a: t.text }), { a: '\ud800' }, 'a: the string has a lone surrogate at index 0'],
    [t.record({ a: t.any }), { a: { b: ['\ud800'] } }, 'a.b[0]: the string has a lone surrogate'],
    [t.record({ a: t.any }), { a: Item.of({ id: -1 }) }, 'a.id: -1 does not fit u8'],
    [t.record({ a: t.custom(t.u8, { encode: JSON.parse, decode: String }) }), { a: '' }, 'a: Unexpected end of JSON'],
  ])('is refused in the same words by both paths (%#)', (schema, value, message) => {
    const error = thrownBy(() => toProtobuf(schema, value));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error).toMatchObject({ code: 'INVALID_VALUE', message: expect.stringContaining(message) });
    expect(thrownBy(() => streamToProtobuf(schema.of(value))).message).toBe(error.message);
    expect(hex(toProtobuf(Item, { id: 1 }))).toBe('0801');
  });

  it('that contains itself is refused', () => {
    const Nest = t.record({ next: t.option(t.lazy(() => Nest)) });
    const loop = {};
    loop.next = loop;
    expect(thrownBy(() => toProtobuf(Nest, loop)).code).toBe('TOO_DEEP');
    expect(thrownBy(() => toProtobuf(t.any, loop)).code).toBe('TOO_DEEP');
    expect(thrownBy(() => streamToProtobuf(loop))).toBeInstanceOf(SvalError);
    expect(thrownBy(() => toProtobuf(Nest, { next: { next: {} } }, { maxDepth: 1 })).path).toEqual(['next', 'next']);
    expect(() => toProtobuf(Nest, {}, { maxDepth: NaN })).toThrow('maxDepth must be');
  });
});

describe('a wrong schema', () => {
  it.each([
    ['zero', { a: t.u8.index(0) }, 'a: field number 0 is not'],
    ['negative', { a: t.u8.index(-2) }, 'a: field number -2 is not'],
    ['reserved', { a: t.u8.index(19_000) }, 'a: field number 19000 is reserved'],
    ['too large', { a: t.u8.index(2 ** 29) }, 'a: field number 536870912 is not'],
    ['duplicate', { b: t.u8.index(2), a: t.u8 }, 'a: field number 2 is taken by "b"'],
  ])('with a %s field number is refused, naming the field', (_, fields, message) => {
    const Outer = t.record({ inner: t.record(fields) });
    const value = { inner: { a: 1, b: 1 } };
    const uses = [
      () => toProtobuf(Outer, value),
      () => fromProtobuf(Outer, unhex('')),
      () => streamToProtobuf(Outer.of(value)),
    ];
    for (const use of uses) {
      expect(thrownBy(use)).toMatchObject({
        code: 'INVALID_FIELD_NUMBER',
        message: expect.stringContaining(`inner.${message}`),
      });
    }
  });

  it('is refused even where the value does not reach the fault', () => {
    const Clash = t.record({ id: t.u8, choice: t.union({ a: t.u8, b: t.u8.index(1) }).flatten() });
    expect(() => toProtobuf(t.seq(Clash), [])).toThrow('choice.b: field number 1 is taken by "id"');
  });

  it.each([
    [pb.packed(t.text), 'can be packed'],
    [pb.packed(t.u128), 'can be packed'],
    [pb.packed(t.option(t.u8)), 'can be packed'],
    [t.u8.tag(protobufTags.packed), 'the packed tag does not apply'],
    [t.u64.tag(protobufTags.fixed32), 'the fixed32 tag does not apply to t.u64'],
    [t.u32.tag(protobufTags.zigzag), 'the zigzag tag does not apply to t.u32'],
    [Item.tag(protobufTags.fixed64), 'does not apply to t.record'],
    [t.enum({ A: 2 ** 31 }), 'A = 2147483648 does not fit'],
  ])('that protobuf cannot express is refused (%#)', (schema, message) => {
    const error = thrownBy(() => toProtobuf(t.record({ a: t.option(schema) }), {}));
    expect(error).toMatchObject({ code: 'UNSUPPORTED_TYPE', path: ['a'], message: expect.stringContaining(message) });
  });

  it('that never ends is refused, and so is what is no schema', () => {
    const tree = () => t.record({ children: t.seq(t.lazy(tree)) });
    expect(() => toProtobuf(tree(), { children: [] })).toThrow('t.lazy keeps making new schemas');
    expect(() => toProtobuf({ id: 1 }, Item)).toThrow('expected a schema');
    expect(() => fromProtobuf(undefined, unhex(''))).toThrow('expected a schema');
  });
});

describe('toProtobuf', () => {
  it('takes class instances, typed arrays, numbers for bigints and values of another realm', () => {
    const Mixed = t.record({ item: Item, list: pb.packed(t.u64), map: t.map(t.u8, t.binary) });
    const item = new (class {
      get id() {
        return 1;
      }
    })();
    const map = runInNewContext('new Map([[1, Uint8Array.of(2)]])');
    expect(hex(encode(Mixed, { item, list: Uint8Array.of(3), map }))).toBe('0a0208011201031a050801120102');
  });

  it('handles a sequence that contains itself as a type', () => {
    const Lists = t.seq(t.lazy(() => Lists));
    expect(hex(encode(Lists, [[[]], []]))).toBe('0a020a000a00');
    expect(fromProtobuf(Lists, unhex('0a020a000a00'))).toEqual([[[]], []]);
  });

  it('gives each message a buffer of its own, also when a getter encodes another', () => {
    const value = {
      id: 1,
      get inner() {
        return toProtobuf(Item, { id: 2 });
      },
    };
    const bytes = toProtobuf(t.record({ id: t.u8, inner: t.binary }), value);
    toProtobuf(Item, { id: 3 });
    expect([hex(bytes), bytes.buffer.byteLength]).toEqual(['080112020802', 6]);
  });

  it("lets a getter's own error through", () => {
    const failure = new Error('mine');
    expect(
      thrownBy(() =>
        toProtobuf(Item, {
          get id() {
            throw failure;
          },
        }),
      ),
    ).toBe(failure);
  });
});

it('writeProtobuf appends to a writer, or appends nothing', () => {
  const writer = new WireWriter();
  const mark = writer.begin();
  writeProtobuf(writer, Item, { id: 7 });
  expect(() => writeProtobuf(writer, t.seq(t.u8), [1, 300])).toThrow('300 does not fit u8');
  expect(hex(writer.end(mark).toBytes())).toBe('020807');
});

describe('ProtoBufStream', () => {
  it('keeps its buffer from one message to the next', () => {
    const target = new ProtoBufStream({ capacity: 8 });
    const first = stream(target, 'x'.repeat(100)).finish();
    const { capacity } = target;
    const second = stream(target, Item.of({ id: 1 })).finish();
    expect([first.length, hex(first.toBytes().subarray(0, 3)), hex(second.toBytes())]).toEqual([102, '0a6478', '0801']);
    expect(capacity).toBeGreaterThanOrEqual(102);
    expect(target.capacity).toBe(capacity);
  });

  it('is ready again after an error and a reset', () => {
    const target = new ProtoBufStream();
    expect(() => stream(target, { a: 1, b: ['\ud800'] })).toThrow('b[0]');
    target.reset();
    expect(hex(stream(target, true).finish().toBytes())).toBe('0801');
  });

  it.each([
    ['no value', []],
    [
      'two values',
      [
        ['bool', true],
        ['bool', true],
      ],
    ],
    ['an open sequence', [['seqBegin']]],
    ['an end with no begin', [['null'], ['mapEnd']]],
    ['the wrong end', [['seqBegin'], ['mapEnd']]],
    ['a field with no value', [['recordBegin'], ['recordValueBegin', undefined, 'a'], ['recordEnd']]],
    ['a value outside a field', [['recordBegin'], ['bool', true], ['recordEnd']]],
  ])('refuses %s', (_, calls) => {
    const target = new ProtoBufStream();
    const error = thrownBy(() => {
      for (const [method, ...args] of calls) target[method](...args);
      target.finish();
    });
    expect(error.code).toBe('INVALID_STRUCTURE');
  });

  it('refuses what it could only write by losing something', () => {
    const target = new ProtoBufStream();
    target.enumBegin();
    expect(() => target.taggedBegin(undefined, 'Circle')).toThrow('"Circle" has no index');
    expect(() => new ProtoBufStream().u128(-1n)).toThrow('-1 does not fit u128');
    expect(() => streamToProtobuf(pb.packed(t.any).of([1, 'a']))).toThrow('[1]: only numbers');
    expect(() => streamToProtobuf(t.any.tag(protobufTags.fixed32).of(2 ** 32))).toThrow('does not fit fixed32');
    expect(() => new ProtoBuf('0801')).toThrow('Uint8Array');
  });
});
