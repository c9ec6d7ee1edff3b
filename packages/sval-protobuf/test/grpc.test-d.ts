import * as grpc from '@grpc/grpc-js';
import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import type { DescriptorSet } from '@x/sval-protobuf/descriptors';
import { defineService, type GrpcHandlers, type GrpcMethod, grpcClient, grpcHandlers } from '@x/sval-protobuf/grpc';
import { expectTypeOf, it } from 'vitest';

const Query = pb.message({ id: t.u64 });
const Order = pb.message({ note: t.text, status: t.enum(['OPEN', 'PAID']) });
const Orders = defineService('shop.Orders', {
  get: { request: Query, response: Order },
  watch: { request: Query, response: Order, responseStream: true },
  merge: { request: Query, response: Order, requestStream: true, responseStream: false },
  sync: { request: Query, response: Order, requestStream: true, responseStream: true },
});
const transport = new grpc.Client('', grpc.credentials.createInsecure());

it('types each kind of call of a client', async () => {
  const orders = grpcClient(Orders, transport);
  expectTypeOf<keyof typeof orders>().toEqualTypeOf<'get' | 'watch' | 'merge' | 'sync'>();
  expectTypeOf((await orders.get({ id: 7n }, { signal: AbortSignal.timeout(1) })).note).toEqualTypeOf<string>();
  expectTypeOf((await orders.merge([{ id: 7 }], { metadata: new grpc.Metadata() })).note).toEqualTypeOf<string>();
  for await (const { note } of orders.watch({}, { metadata: { a: 'b' } })) expectTypeOf(note).toEqualTypeOf<string>();
  for await (const { note } of orders.sync([{}])) expectTypeOf(note).toEqualTypeOf<string>();
  grpcClient(Orders, new (grpc.makeClientConstructor(Orders, 'Orders'))('', grpc.credentials.createInsecure()));

  // @ts-expect-error: no such method
  orders.noSuchMethod(42);
  // @ts-expect-error: no such field
  orders.get({ note: '' });
  // @ts-expect-error: the wrong type
  orders.get({ id: true });
  // @ts-expect-error: a stream for one request
  orders.get([{ id: 7n }]);
  // @ts-expect-error: one request for a stream
  orders.merge({ id: 7n });
  // @ts-expect-error: the wrong type in a stream
  orders.sync([{ id: true }]);
  // @ts-expect-error: a stream is no promise
  orders.watch({}).then;
  // @ts-expect-error: no such option
  orders.get({}, { timeout: 1 });
  // @ts-expect-error: an address is no client
  grpcClient(Orders, 'localhost:1');
});

it('types each kind of handler', () => {
  new grpc.Server().addService(
    Orders,
    grpcHandlers(Orders, {
      async get(request, call) {
        expectTypeOf(request.id).toEqualTypeOf<bigint>();
        expectTypeOf(call.signal).toEqualTypeOf<AbortSignal>();
        return { status: 'PAID' };
      },
      async *watch(request) {
        yield { note: `${request.id}`, status: 'OPEN' };
      },
      async merge(requests) {
        for await (const { id } of requests) expectTypeOf(id).toEqualTypeOf<bigint>();
        return {};
      },
      sync: (requests) => grpcClient(Orders, transport).sync(requests),
    }),
  );
  grpcHandlers(Orders, { get: async () => ({ status: 'PAID' }), watch: () => [{ status: 'OPEN' }] });
  class Shop implements GrpcHandlers<typeof Orders> {
    get = () => ({ note: '' });
  }
  grpcHandlers(Orders, new Shop());

  // @ts-expect-error: no such method
  grpcHandlers(Orders, { noSuchMethod: () => ({}) });
  // @ts-expect-error: the wrong type
  grpcHandlers(Orders, { get: async () => ({ note: 1 }) });
  // @ts-expect-error: no such case
  grpcHandlers(Orders, { get: () => ({ status: 'LOST' }) });
  // @ts-expect-error: another message
  grpcHandlers(Orders, { get: async () => ({ id: 7n }) });
  // @ts-expect-error: no response
  grpcHandlers(Orders, { get: async () => {} });
  // @ts-expect-error: one response for a stream
  grpcHandlers(Orders, { watch: async () => ({ note: '' }) });
  grpcHandlers(Orders, {
    // @ts-expect-error: a stream for one response
    async *get() {
      yield { note: '' };
    },
  });
  grpcHandlers(Orders, {
    // @ts-expect-error: the wrong type in a stream
    async *watch() {
      yield { note: 1 };
    },
  });
});

it('takes a service whose kinds of call only the run time knows', async () => {
  const service = ({} as DescriptorSet).service('shop.Orders');
  const orders = grpcClient(service, transport);
  expectTypeOf((await orders.get!({ id: 7n })).note).toEqualTypeOf<unknown>();
  for await (const { note } of orders.sync!([{ id: 7n }])) expectTypeOf(note).toEqualTypeOf<unknown>();
  grpcHandlers(service, { get: (request) => ({ note: request.id }), sync: (requests) => requests });
  expectTypeOf(Orders.watch).toExtend<GrpcMethod<typeof Query, typeof Order>>();
});
