import { Anybuf } from '@x/anybuf';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { describe, expect, it } from 'vitest';
import { decode, descriptorSet, encode, hex, protocEncode, thrownBy, unhex } from './codecs.js';

const FILES = {
  'shop/order.proto': `syntax = "proto3"; package shop.v1; import "google/protobuf/timestamp.proto";
    // What was bought.
    message Order { uint64 order_id = 1; google.protobuf.Timestamp placed = 2; enum State { NEW = 0; } }
    service Orders { rpc Watch(Order) returns (stream Order); rpc URLFor(Order) returns (Order); }`,
};
const bytes = descriptorSet(FILES);

describe('a descriptor set', () => {
  const set = fromDescriptorSet(bytes);

  it('gives one schema for each name, and what its files declare', () => {
    const Order = set.message('shop.v1.Order');
    expect(set.message('.shop.v1.Order')).toBe(Order);
    expect(hex(encode(Order, { orderId: 7, placed: { nanos: 1 } }))).toBe('080712021001');
    expect(set.enum('shop.v1.Order.State').parse(0)).toBe('NEW');
    expect(set.service('shop.v1.Orders')).toMatchObject({
      watch: { path: '/shop.v1.Orders/Watch', requestStream: false, responseStream: true },
      urlFor: { path: '/shop.v1.Orders/URLFor' },
    });
    expect(set.files[1].declarations[0]).toMatchObject({ fullName: 'shop.v1.Order', comment: 'What was bought.' });
  });

  it('says what it does not have', () => {
    expect(() => set.message('Order')).toThrow('has no message "Order". Give the full name, such as shop.v1.Order');
    expect(() => set.message('shop.v1.Orders')).toThrow('has no message');
    expect(() => fromDescriptorSet(descriptorSet(FILES, []))).toThrow('Give protoc --include_imports');
  });

  it('may be joined with another that has the same files', () => {
    const joined = Buffer.concat([bytes, descriptorSet(FILES, ['--include_imports'])]);
    expect(fromDescriptorSet(joined).files).toHaveLength(2);
  });

  it('is held to the limits of any message', () => {
    expect(thrownBy(() => fromDescriptorSet(bytes, { maxBytes: 10 })).code).toBe('TOO_LARGE');
    let nested = new Anybuf();
    for (let depth = 0; depth < 200; depth++) nested = new Anybuf().appendString(1, 'M').appendMessage(3, nested);
    const deep = new Anybuf().appendMessage(1, new Anybuf().appendMessage(4, nested));
    expect(thrownBy(() => fromDescriptorSet(deep.toBytes())).code).toBe('TOO_DEEP');
    expect(() => fromDescriptorSet(Buffer.from(FILES['shop/order.proto']))).toThrow(
      'the descriptor set cannot be read',
    );
  });
});

it.each(['2024', '2026'])('reads edition %s', (edition) => {
  const proto = `edition = "${edition}"; message M { int32 a = 1; repeated int32 b = 2; M c = 3 [features.message_encoding = DELIMITED]; }`;
  const M = fromDescriptorSet(descriptorSet({ 'm.proto': proto })).message('M');
  expect(encode(M, { a: 0, b: [1], c: {} })).toEqual(protocEncode(proto, 'M', 'a: 0 b: 1 c {}'));
});

it('keeps names apart that are the same in camelCase, or that every object has', () => {
  const proto = `syntax = "proto2"; enum E { __proto__ = 0; }
    message M { optional E a_b = 1; optional int32 aB = 2; optional int32 constructor = 3 [default = 4]; repeated E __proto__ = 4; }`;
  const M = fromDescriptorSet(descriptorSet({ 'm.proto': proto })).message('M');
  expect({ ...decode(M, unhex('0800 1002 2000')) }).toEqual({ a_b: '__proto__', aB: 2, Proto: ['__proto__'] });
  expect(decode(M, unhex('')).constructor).toBe(4);
  expect(hex(encode(M, decode(M, unhex(''))))).toBe('');
});

describe('a set that protoc did not write', () => {
  const descriptors = descriptorSet({}, [], ['google/protobuf/descriptor.proto']);
  const FileSet = fromDescriptorSet(descriptors).message('google.protobuf.FileDescriptorSet');
  const load = (...files) =>
    fromDescriptorSet(toProtobuf(FileSet, { file: files.map((file) => ({ name: 'a.proto', ...file })) }));
  const field = (changes) => ({ name: 'f', number: 1, type: 'TYPE_INT32', ...changes });
  const fields = (...all) => ({ messageType: [{ name: 'M', field: all.map(field) }] });
  const map = (...all) => ({
    messageType: [
      { name: 'M', field: [field({ label: 'LABEL_REPEATED', type: 'TYPE_MESSAGE', typeName: '.E' })] },
      { name: 'E', options: { mapEntry: true }, field: all.map(field) },
    ],
  });

  it('reads descriptor.proto well enough to write it back', () => {
    expect(hex(toProtobuf(FileSet, fromProtobuf(FileSet, descriptors))) === hex(descriptors)).toBe(true);
  });

  it.each([
    [[{ name: '' }], 'a file: it has no name'],
    [[{ syntax: 'proto4' }], 'a.proto: "proto4" is not a syntax'],
    [[{ syntax: 'editions', edition: 'EDITION_MAX' }], 'a.proto is of an edition other than'],
    [[{ package: 'a..b' }], '"a..b" is not the name of a package'],
    [[{ package: 'a' }, { package: 'b' }], 'two different files have this name'],
    [[fields(), { ...fields(), name: 'b.proto' }], 'M: it is declared in a.proto and again in b.proto'],
    [[{ enumType: [{ name: 'E' }] }], 'E: the enum has no values'],
    [[fields({ name: 'a; b' })], 'M: "a; b" is not a name'],
    [[fields({}, { number: 2 })], 'M: the name f is used twice'],
    [[fields({}, { name: 'g' })], 'M: the field number 1 is used twice'],
    [[fields({ number: 0 })], 'M.f: field number 0 is not'],
    [[fields({ type: undefined })], 'M.f: 0 is not a type'],
    [[fields({ type: 'TYPE_ENUM', typeName: '.M' })], 'M.f: M is no enum'],
    [[fields({ oneofIndex: 0 })], 'M: it has no oneof 0'],
    [[fields({ defaultValue: '1.5' })], 'M.f: its default is no int32'],
    [[map({})], "E: the map's entry has no field 2"],
    [[map({ type: 'TYPE_FLOAT' }, { number: 2 })], "E: a map's key is an integer, a bool or a string"],
    [[map({}, { number: 2, type: 'TYPE_MESSAGE', typeName: '.E' })], "E: a map's value cannot be a map"],
  ])('is refused with the place and the cause (%#)', (files, message) => {
    const error = thrownBy(() => load(...files));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error.message).toContain(message);
  });

  it('may have relative type names, and a chain of messages longer than the call stack is deep', () => {
    const chain = Array.from({ length: 2000 }, (_, at) => ({
      name: `M${at}`,
      field: [field({ type: undefined, typeName: `M${(at + 1) % 2000}` })],
    }));
    const M = load({ package: 'p', messageType: chain }).message('p.M0');
    expect(fromProtobuf(M, toProtobuf(M, { f: { f: {} } }))).toEqual({ f: { f: {} } });
  });
});
