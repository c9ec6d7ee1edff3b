import { execFile } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { ReflectionService } from '@grpc/reflection';
import { fromDescriptorSet, reflectionPackage, toDescriptorSet } from '@x/sval-protobuf/descriptors';
import { grpcHandlers } from '@x/sval-protobuf/grpc';
import { afterAll, describe, expect, it } from 'vitest';
import { descriptorSet, hex } from '../../anybuf/test/protoc.js';
import { condaEnvironment } from '../../tooling/src/conda-forge.js';
import { scratchFolder } from '../../tooling/src/scratch.js';
import { complaintsAbout } from '../scripts/compile.js';
import { generate, modulesIn } from './generated.js';

const fromGoogle = (path) => [
  path,
  readFileSync(fileURLToPath(new URL(`../node_modules/google-proto-files/${path}`, import.meta.url)), 'utf8'),
];

const FILES = {
  ...Object.fromEntries(['google/api/annotations.proto', 'google/api/http.proto'].map(fromGoogle)),
  'shop/v1/order.proto': `syntax = "proto3"; package shop.v1;
    import "google/api/annotations.proto"; import "google/protobuf/timestamp.proto"; import "money.proto"; import "notes.proto";
    option (notes.file) = "f";
    // A comment.
    message Order {
      option (notes.message) = "m";
      uint64 order_id = 1 [deprecated = true, (notes.field) = 5, (notes.field) = 6];
      optional common.Money total = 2;
      google.protobuf.Timestamp placed = 3;
      map<string, Status> parts = 4;
      oneof payment { option (notes.oneof) = "o"; string card = 5; }
      enum Status { option (notes.enum) = "e"; OPEN = 0; PAID = 1 [(notes.value) = "v"]; }
    }
    service Orders {
      option (notes.service) = "s";
      rpc Get(Order) returns (Order) { option (google.api.http) = { get: "/v1/orders/{order_id}" }; }
      rpc Watch(Order) returns (stream Order);
    }`,
  'money.proto': 'edition = "2023"; package common; message Money { int64 cents = 1; }',
  'notes.proto': `syntax = "proto2"; package notes; import "google/protobuf/descriptor.proto";
    extend google.protobuf.FileOptions { optional string file = 50000; }
    extend google.protobuf.MessageOptions { optional string message = 50000; }
    extend google.protobuf.FieldOptions { repeated int64 field = 50000; }
    extend google.protobuf.OneofOptions { optional string oneof = 50000; }
    extend google.protobuf.EnumOptions { optional string enum = 50000; }
    extend google.protobuf.EnumValueOptions { optional string value = 50000; }
    extend google.protobuf.ServiceOptions { optional string service = 50000; }`,
};
const NAMED = ['shop/v1/order.proto'];

const out = generate(FILES, NAMED, ['--sval_opt=descriptors=true']);
const { Orders, file_shop_v1_order: file } = await import(join(out, 'shop/v1/order_sval.ts'));

describe('a module with its descriptor', () => {
  it('gives the descriptor set of protoc', () => {
    const namesIn = (bytes) => fromDescriptorSet(bytes).files.map(({ name }) => name);
    expect(namesIn(toDescriptorSet(file, file))).toEqual(namesIn(descriptorSet(FILES, ['--include_imports'], NAMED)));
    expect(hex(toDescriptorSet({ ...file, imports: [] }))).toBe(hex(descriptorSet(FILES, [], NAMED)));
  });

  it('compiles, and is what @grpc/reflection is declared to take', () => {
    const caller = `import { ReflectionService } from '@grpc/reflection';
      import { reflectionPackage } from '@x/sval-protobuf/descriptors';
      import { file_shop_v1_order } from './shop/v1/order_sval.js';
      new ReflectionService(reflectionPackage(file_shop_v1_order));`;
    writeFileSync(join(out, 'caller.ts'), caller);
    expect(modulesIn(out)).not.toContain('google/protobuf/timestamp_sval.ts');
    expect(complaintsAbout(modulesIn(out).map((name) => join(out, name)))).toEqual([]);
  });

  it('is told from anything else, and from another file of its name', () => {
    expect(() => reflectionPackage(Orders)).toThrow('expected the file_ export of a module');
    expect(() => toDescriptorSet(file, { ...file, descriptor: '' })).toThrow('two different files have the name shop/');
  });
});

describe('custom options', () => {
  const set = fromDescriptorSet(toDescriptorSet(file));

  it.each([
    ['shop.v1.Orders.Get', 'google.api.http', { pattern: { case: 'get', value: '/v1/orders/{order_id}' } }],
    ['shop/v1/order.proto', 'notes.file', 'f'],
    ['shop.v1.Order', 'notes.message', 'm'],
    ['shop.v1.Order.order_id', 'notes.field', [5n, 6n]],
    ['shop.v1.Order.payment', 'notes.oneof', 'o'],
    ['shop.v1.Order.Status', 'notes.enum', 'e'],
    ['shop.v1.Order.Status.PAID', 'notes.value', 'v'],
    ['.shop.v1.Orders', 'notes.service', 's'],
    ['shop.v1.Orders.Watch', 'google.api.http', undefined],
    ['shop.v1.Order.card', 'notes.field', []],
  ])('of %s have %s', (owner, name, value) => {
    expect({ value: set.option(owner, name) }).toMatchObject({ value });
  });

  it('are not read from the wrong kind of owner, where the same number means something else', () => {
    expect(() => set.option('shop.v1.Order', 'notes.enum')).toThrow('are google.protobuf.MessageOptions');
    expect(() => set.option('shop.v1.Orders.get', 'google.api.http')).toThrow('no file or full name');
    expect(() => set.option('shop.v1.Orders.Get', 'http')).toThrow('such as google.api.http');
  });
});

describe('grpcurl, through @grpc/reflection', async () => {
  const program = join(condaEnvironment('grpcurl', ['grpcurl=1.9.3']), 'bin/grpcurl');
  const folder = scratchFolder();
  const address = `unix://${join(folder, 'orders.sock')}`;
  const server = new grpc.Server();
  afterAll(() => {
    server.forceShutdown();
    rmSync(folder, { recursive: true });
  });
  const get = ({ orderId }) => ({ orderId, total: { cents: 0 }, placed: { seconds: 60 }, parts: { lid: 'PAID' } });
  server.addService(Orders, grpcHandlers(Orders, { get }));
  new ReflectionService(reflectionPackage(file)).addToServer(server);
  await promisify(server.bindAsync.bind(server))(address, grpc.ServerCredentials.createInsecure());
  const grpcurl = async (flags, ...words) =>
    (await promisify(execFile)(program, ['-plaintext', ...flags, address, ...words])).stdout;

  it('lists the service and its methods', async () => {
    expect(await grpcurl([], 'list')).toBe('shop.v1.Orders\n');
    expect(await grpcurl([], 'list', 'shop.v1.Orders')).toBe('shop.v1.Orders.Get\nshop.v1.Orders.Watch\n');
    expect(await grpcurl([], 'describe', 'shop.v1.Orders.Watch')).toContain('returns ( stream .shop.v1.Order )');
  });

  it('calls a method with no .proto file', async () => {
    const answer = await grpcurl(['-d', '{"order_id":"18446744073709551615"}'], 'shop.v1.Orders/Get');
    expect(JSON.parse(answer)).toEqual({
      orderId: '18446744073709551615',
      total: { cents: '0' },
      placed: '1970-01-01T00:01:00Z',
      parts: { lid: 'PAID' },
    });
  });

  it('shows custom options when it is given the descriptor set', async () => {
    writeFileSync(join(folder, 'set.binpb'), toDescriptorSet(file));
    const described = await grpcurl(['-protoset', join(folder, 'set.binpb')], 'describe', 'shop.v1.Orders.Get');
    expect(described).toMatch(/google\.api\.http.*\/v1\/orders\/\{order_id\}/s);
  });
});
