// Validates the JSON body of a request in hono, and answers in the same JSON.
import { sValidator } from '@hono/standard-validator';
import { t } from '@x/sval';
import { jsonValidator, toJson } from '@x/sval/json';
import { Hono } from 'hono';

const Timestamp = t.custom(t.i64, { encode: (date: Date) => date.getTime(), decode: (ms) => new Date(Number(ms)) });

const Item = t.record(
  {
    itemId: t.u64,
    shape: t.union({ circle: t.f64, square: t.u32 }),
    thumbnail: t.binary,
    createdAt: Timestamp,
    giftNote: t.option(t.text),
  },
  { renameAll: 'snake_case' },
);

/** The service. Its handler gets an item with a `bigint`, a `Uint8Array` and a `Date` in it. */
export const app: Hono = new Hono().post('/items', sValidator('json', jsonValidator(Item)), (context) => {
  const item = context.req.valid('json');
  const next = { ...item, itemId: item.itemId + 1n, createdAt: new Date(item.createdAt.getTime() + 1) };
  return context.body(toJson(Item.of(next)), 200, { 'content-type': 'application/json' });
});
