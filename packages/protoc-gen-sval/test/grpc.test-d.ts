import * as grpc from '@grpc/grpc-js';
import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { defineService } from '@x/sval-protobuf/grpc';
import { expectTypeOf, it } from 'vitest';

const Count = pb.message({ value: t.u64 });
const Sums = defineService('demo.Sums', { double: { request: Count, response: Count } });

it('is a service definition to grpc-js, whose calls keep their types', () => {
  new grpc.Server().addService(Sums, {});
  const client = new (grpc.makeClientConstructor(Sums, 'Sums'))('', grpc.credentials.createInsecure());
  const { path, requestSerialize, responseDeserialize } = Sums.double;
  client.makeUnaryRequest(path, requestSerialize, responseDeserialize, { value: 1 }, (_, response) => {
    expectTypeOf(response!.value).toEqualTypeOf<bigint>();
  });
});
