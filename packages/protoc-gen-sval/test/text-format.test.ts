import { join } from 'node:path';
import { toProtobuf } from '@x/sval-protobuf';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { expect, it } from 'vitest';
import { hex, protoc } from '../../anybuf/test/protoc.js';
import { generate } from './generated.js';

const FILES = {
  'shop.proto': `syntax = "proto2"; package shop;
    enum Size { option allow_alias = true; SMALL = 0; TINY = 0; }
    message Order {
      optional int32 order_id = 1; optional string address_1 = 2; optional bool isURL = 3; optional Size size = 4;
      optional group GiftWrap = 5 { optional int32 sheets = 1; }
      reserved "coupon"; extensions 100 to 199;
    }
    extend Order { repeated string notes = 100; }`,
};

it('gives a generated module the names that protoc uses in the text format', async () => {
  const { Order, notes } = await import(join(generate(FILES), 'shop_sval.ts'));
  const options = { registry: [notes] };
  const text = 'order_id: 7 address_1: "a" isURL: true size: TINY GiftWrap { sheets: 2 } coupon: 1 [shop.notes]: "b"';
  const bytes = protoc(FILES, ['--encode=shop.Order'], text);
  const order = fromProtoText(Order, text, options);
  expect(hex(toProtobuf(Order, order))).toBe(hex(bytes));
  expect(toProtoText(Order, order, options)).toBe(protoc(FILES, ['--decode=shop.Order'], bytes).toString());
});
