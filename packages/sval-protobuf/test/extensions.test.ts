import { t } from '@x/sval';
import { defineExtension, fromProtobuf, getExtension, getExtensions, pb, setExtension } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { toProtoJson } from '@x/sval-protobuf/json';
import { toProtoText } from '@x/sval-protobuf/text';
import { describe, expect, it } from 'vitest';
import { descriptorSet, encode, hex, protoc, thrownBy, unhex } from './codecs.js';

const FILES = {
  'shop.proto': `syntax = "proto2"; package shop;
    message Order { optional uint64 id = 1; extensions 100 to 199; }
    enum Size { SMALL = 1; LARGE = 2; }
    extend Order {
      optional string gift_note = 100;
      repeated sint32 marks = 101;
      repeated uint32 codes = 102 [packed = true];
      optional Size size = 103 [default = LARGE];
      optional group Wrap = 104 { optional bool is_red = 1; }
      optional uint32 count = 105;
    }
    message Bag { option message_set_wire_format = true; extensions 4 to max; }
    message Item { optional string name = 1; extend Bag { optional Item in_bag = 77; } }`,
};
const set = fromDescriptorSet(descriptorSet(FILES));
const Order = set.message('shop.Order');
const byProtoc = (type, text) => protoc(FILES, [`--encode=shop.${type}`], text);

const TEXT = `id: 7 [shop.gift_note]: "hi" [shop.marks]: [-1, 2] [shop.codes]: [3, 4] [shop.size]: SMALL
  [shop.wrap] { is_red: true } [shop.count]: 0`;
const VALUES = new Map([
  ['shop.gift_note', 'hi'],
  ['shop.marks', [-1, 2]],
  ['shop.codes', [3, 4]],
  ['shop.size', 'SMALL'],
  ['shop.wrap', { isRed: true }],
  ['shop.count', 0],
]);

describe('an extension', () => {
  it('is read from the bytes that protoc writes', () => {
    const order = fromProtobuf(Order, byProtoc('Order', TEXT));
    for (const [name, value] of VALUES) expect(getExtension(order, set.extension(name)), name).toEqual(value);
    expect(getExtensions(Order, order, set)).toEqual(VALUES);
  });

  it('is written as protoc writes it', () => {
    const order = { id: 7n };
    for (const [name, value] of VALUES) setExtension(order, set.extension(name), value);
    expect(hex(encode(Order, order))).toBe(hex(byProtoc('Order', TEXT)));
  });

  it('that is not set is undefined, empty or its default', () => {
    const [note, marks, size] = ['gift_note', 'marks', 'size'].map((name) =>
      getExtension({}, set.extension(`shop.${name}`)),
    );
    expect({ note, marks, size }).toEqual({ note: undefined, marks: [], size: 'LARGE' });
    expect(getExtensions(Order, {}, set).size).toBe(0);
  });

  it('is replaced and removed, and other unknown fields stay', () => {
    const marks = set.extension('shop.marks');
    const order = fromProtobuf(Order, Buffer.concat([byProtoc('Order', '[shop.marks]: [1, 2]'), unhex('1005')]));
    setExtension(order, marks, [9]);
    expect(getExtension(order, marks)).toEqual([9]);
    setExtension(order, marks, undefined);
    expect(hex(order.$unknown)).toBe('1005');
  });

  it('of a message set travels as an item', () => {
    const bytes = byProtoc('Bag', '[shop.Item] { name: "pen" }');
    const [Bag, inBag] = [set.message('shop.Bag'), set.extension('shop.Item.in_bag')];
    expect(getExtension(fromProtobuf(Bag, bytes), inBag)).toEqual({ name: 'pen' });
    const bag = {};
    setExtension(bag, inBag, { name: 'pen' });
    expect(hex(encode(Bag, bag))).toBe(hex(bytes));
  });

  it('may be declared by hand', () => {
    const Own = pb.message({ id: t.u64 }, { name: 'shop.Order' });
    const note = defineExtension(Own, 'shop.gift_note', t.text.index(100));
    const order = fromProtobuf(Own, byProtoc('Order', TEXT));
    expect(getExtensions(Own, order, [note])).toEqual(new Map([['shop.gift_note', 'hi']]));
    expect(() => defineExtension(Own, 'shop.gift_note', t.text)).toThrow('needs a field number');
    expect(() => defineExtension(Own, 'gift note', t.text.index(100))).toThrow('not the full name');
  });

  it('refuses a wrong value and faulty bytes by its name, and leaves the message as it was', () => {
    const note = set.extension('shop.gift_note');
    const order = { $unknown: unhex('a20601ff') };
    expect(thrownBy(() => setExtension(order, note, 5))).toMatchObject({
      code: 'INVALID_VALUE',
      path: ['[shop.gift_note]'],
    });
    expect(thrownBy(() => getExtension(order, note))).toMatchObject({
      code: 'INVALID_UTF8',
      path: ['[shop.gift_note]'],
    });
    expect(() => set.extension('gift_note')).toThrow('Give the full name, such as shop.gift_note');
  });

  it('that is not UTF-8 passes fromProtobuf, and is refused by every function that has a registry', () => {
    const Shop = set.message('shop.Order');
    const order = fromProtobuf(Shop, unhex('a20601ff'));
    const fault = { code: 'INVALID_UTF8', path: ['[shop.gift_note]'] };
    expect(thrownBy(() => getExtensions(Shop, order, set))).toMatchObject(fault);
    expect(thrownBy(() => toProtoJson(Shop, order, { registry: set }))).toMatchObject(fault);
    expect(thrownBy(() => toProtoText(Shop, order, { registry: set }))).toMatchObject(fault);
  });

  it.each([
    [pb.message({ id: t.u32, note: t.text }), 'has the number 2, which a field of its message has too'],
    [pb.message({ id: t.u32, kind: t.union({ note: t.text.index(2) }).flatten() }), 'has the number 2'],
    [t.record({ id: t.u32 }), 'needs a pb.message'],
  ])('that its message could not carry is refused (%#)', (extendee, reason) => {
    const message = { id: 1 };
    expect(() => setExtension(message, defineExtension(extendee, 'a.b', t.text.index(2)), 'x')).toThrow(reason);
    expect(message).toEqual({ id: 1 });
  });

  it('whose message is not in the set does not spoil the set', () => {
    const files = {
      'own.proto': `syntax = "proto3"; import "google/protobuf/descriptor.proto";
        extend google.protobuf.FieldOptions { bool mine = 50000; } message Own { bool on = 1; }`,
    };
    expect(hex(encode(fromDescriptorSet(descriptorSet(files, [])).message('Own'), { on: true }))).toBe('0801');
  });
});
