import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromProtobuf, getExtension, toProtobuf } from '@x/sval-protobuf';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { describe, expect, it } from 'vitest';
import { hex, protoc } from '../../anybuf/test/protoc.js';
import { complaintsAbout } from '../scripts/compile.js';
import { generate, modulesIn } from './generated.js';

const FILES = {
  'order.proto': 'syntax = "proto2"; package shop; message Order { optional uint64 id = 1; extensions 100 to 199; }',
  'gift.proto': `syntax = "proto2"; package shop; import "order.proto"; import "google/protobuf/descriptor.proto";
    enum Size { SMALL = 1; LARGE = 2; }
    message giftNote {}
    message Gift { optional int64 cents = 1; extend Order { repeated Gift gifts = 101; } }
    extend Order {
      optional string gift_note = 100;
      optional Size size = 102 [default = LARGE];
      repeated sint64 marks = 103;
      optional group Wrap = 104 { optional bool red = 1; }
    }
    extend google.protobuf.MethodOptions { optional bytes audit = 50000; }`,
};

const CALLER = `import { getExtension, type Registry, setExtension } from '@x/sval-protobuf';
  import * as gift from './gift_sval.js';
  import { Order } from './order_sval.js';
  const order = Order.parse({});
  export const registry: Registry = Object.values(gift);
  export const note: string | undefined = getExtension(order, gift.giftNote$);
  export const marks: bigint[] = getExtension(order, gift.marks);
  setExtension(order, gift.Gift_gifts, [{ cents: 5 }, {}]);
  setExtension({ id: 1 }, gift.size, undefined);
  setExtension(order, gift.audit, new Uint8Array());
  // @ts-expect-error: not a string
  setExtension(order, gift.giftNote$, 5);
  // @ts-expect-error: not an Order
  getExtension({ id: 'seven' }, gift.marks);`;

describe('generated extensions', () => {
  const out = generate(FILES);

  it('are typed, take no name from a message, and need no module of descriptor.proto', () => {
    expect(modulesIn(out)).toEqual(['gift_sval.ts', 'order_sval.ts']);
    writeFileSync(join(out, 'caller.ts'), CALLER);
    expect(complaintsAbout(modulesIn(out).map((file) => join(out, file)))).toEqual([]);
  });

  it('have the bytes of protoc, and make their module a registry', async () => {
    const gift = await import(join(out, 'gift_sval.ts'));
    const { Order } = await import(join(out, 'order_sval.ts'));
    const registry = Object.values(gift);
    const text =
      '[shop.gift_note]: "hi" [shop.Gift.gifts] { cents: 5 } [shop.marks]: [-1, 1] [shop.wrap] { red: true }';
    const json =
      '{"[shop.gift_note]":"hi","[shop.Gift.gifts]":[{"cents":"5"}],"[shop.marks]":["-1","1"],"[shop.wrap]":{"red":true}}';
    const bytes = protoc(FILES, ['--encode=shop.Order'], text);
    expect(toProtoJson(Order, fromProtobuf(Order, bytes), { registry })).toBe(json);
    expect(hex(toProtobuf(Order, fromProtoJson(Order, json, { registry })))).toBe(hex(bytes));
    expect(getExtension({}, gift.size)).toBe('LARGE');
  });
});
