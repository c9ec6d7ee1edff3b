import { type Infer, t } from '@x/sval';
import {
  fromProtobuf,
  type MessageSchema,
  pb,
  toProtobuf,
  type UnknownCase,
  type UnknownEnum,
  type UnknownFields,
} from '@x/sval-protobuf';
import { defineService } from '@x/sval-protobuf/grpc';
import { expectTypeOf, it } from 'vitest';

declare const bytes: Uint8Array;

const Item = pb.message({ case: t.text, value: t.u8 });
const Order = pb.message({
  id: t.u64,
  note: t.option(t.text),
  sizes: t.seq(t.u32),
  status: t.enum(['OPEN', 'PAID']),
  item: Item,
  retries: pb.default(t.u32, 3),
  payment: t.union({ card: t.text }).flatten(),
});

it('decodes to an object in which only options and messages can be absent', () => {
  const order = fromProtobuf(Order, bytes);
  expectTypeOf(order).toEqualTypeOf<Infer<typeof Order>>();
  expectTypeOf(order).toEqualTypeOf<{
    id: bigint;
    note?: string | undefined;
    sizes: number[];
    status: 'OPEN' | 'PAID' | UnknownEnum;
    item?: Infer<typeof Item> | undefined;
    retries: number;
    payment: { case: 'card'; value: string } | UnknownCase;
    $unknown?: Uint8Array | undefined;
  }>();
  Order.of(order);
});

it('encodes an object with any of its fields, and nothing else', () => {
  toProtobuf(Order, {});
  toProtobuf(Order, { id: 1, item: {}, sizes: [1] as const });
  toProtobuf(pb.message({ constructor: t.text, a: t.u8 }), { a: 1 });
  // @ts-expect-error: not a field
  toProtobuf(Order, { identity: 1n });
  // @ts-expect-error: not a name of the enum
  toProtobuf(Order, { status: 'LOST' });
  // @ts-expect-error: not a value of the field
  pb.default(t.u32, '3');
});

it('checks a type that is written out against the fields', () => {
  interface Tree extends UnknownFields {
    size: bigint;
    children: Tree[];
  }
  const Tree: MessageSchema<Tree> = pb.message({ size: t.u64, children: t.seq(t.lazy(() => Tree)) });
  expectTypeOf(fromProtobuf(Tree, toProtobuf(Tree, { children: [{ size: 1 }] }))).toEqualTypeOf<Tree>();
  // @ts-expect-error: the size is no bigint
  const _wrong: MessageSchema<Tree> = pb.message({ size: t.u32, children: t.seq(Tree) });
});

it('types the methods of a service', () => {
  const { get } = defineService('shop.Orders', { get: { request: Item, response: Order } });
  expectTypeOf(get.responseDeserialize(bytes)).toEqualTypeOf<Infer<typeof Order>>();
  expectTypeOf(get.requestSerialize({ value: 1 })).toExtend<Buffer>();
});
