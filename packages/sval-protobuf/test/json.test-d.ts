import { t } from '@x/sval';
import { pb, type UnknownEnum } from '@x/sval-protobuf';
import { fromProtoJson, fromProtoJsonValue, type Json, toProtoJson, toProtoJsonValue } from '@x/sval-protobuf/json';
import { applyFieldMask } from '@x/sval-protobuf/well-known';
import { expectTypeOf, it } from 'vitest';

const Order = pb.message({ orderId: pb.named(t.u64, 'id'), status: t.enum(['OPEN']) }, { name: 'Order' });

it('ProtoJSON and field masks have the types of the binary format', () => {
  expectTypeOf(fromProtoJson(Order, '{}', { registry: [Order] }).orderId).toEqualTypeOf<bigint>();
  expectTypeOf(fromProtoJsonValue(Order, {}).status).toEqualTypeOf<'OPEN' | UnknownEnum>();
  expectTypeOf(toProtoJsonValue(Order, { orderId: 1 })).toEqualTypeOf<Json>();
  expectTypeOf(applyFieldMask(Order, { paths: [] }, {}).orderId).toEqualTypeOf<bigint>();
  // @ts-expect-error: not an integer
  toProtoJson(Order, { orderId: '1' });
  // @ts-expect-error: parsed JSON has a function of its own
  fromProtoJson(Order, { id: '1' });
});
