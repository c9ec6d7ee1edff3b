import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { protocDecode, unhex } from '../../anybuf/test/protoc.js';
import { generate } from '../../protoc-gen-sval/test/generated.js';
import { PYTHON } from '../../zbus-services/test/support/desktop.js';
import { startExamples } from './desktop.js';

const folder = fileURLToPath(new URL('../src/order-service', import.meta.url));
const proto = readFileSync(join(folder, 'order.proto'), 'utf8');

test("GLib's Python places an order, which protoc then reads", async () => {
  const desktop = await startExamples();
  const service = desktop.startExample('order-service');
  await service.owns('org.example.Shop');

  expect((await desktop.run(PYTHON, join(folder, 'client.py'))).split('\n')).toEqual([
    'id: 1',
    'state: 1',
    "items: [{'name': 'tea set', 'count': 1, 'parts': [{'name': 'cup', 'count': 2, 'parts': []}]}]",
    'cardToken: tok_42',
    expect.stringMatching(/^placedAt: \{'seconds': \d{10}, 'nanos': \d+\}$/),
    'giftWrap: True',
  ]);

  expect(JSON.parse((await service.nextLine()).replace('JSON: ', ''))).toMatchObject({
    id: 1,
    state: 'PLACED',
    cardToken: 'tok_42',
  });
  const bytes = unhex((await service.nextLine()).replace('protobuf: ', ''));
  expect(protocDecode(proto, 'shop.v1.Order', bytes).replace(/\s+/g, ' ')).toMatch(
    /^id: 1 state: PLACED items \{ name: "tea set" count: 1 parts \{ name: "cup" count: 2 \} \} card_token: "tok_42" placed_at .* 19000: ".*giftWrap/,
  );

  const place = (order: string) =>
    desktop.call('org.example.Shop', '/org/example/Shop', 'org.example.Shop1.Place', order);
  expect(await place("{'cash': <5.0>, 'items': <[{'count': <uint32 3>}]>}")).toContain(
    "'items': <[{'name': <''>, 'count': <uint32 3>, 'parts': <@aa{sv} []>}]>, 'cash': <5.0>",
  );
  await expect(place("{'cash': <5.0>, 'cardToken': <'a'>}")).rejects.toThrow(/InvalidArgs.*one of the keys/);

  service.interrupt();
  expect(await service.exited).toBe(0);
});

test('the module of the example is what the plugin writes', () => {
  const tokens = (path: string) => readFileSync(join(path, 'order_sval.ts'), 'utf8').match(/\w+/g)?.sort();
  expect(tokens(folder)).toEqual(tokens(generate({ 'order.proto': proto })));
});
