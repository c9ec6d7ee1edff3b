import { expect, test } from 'vitest';
import { app } from '../src/hono-validation.js';

const post = (body: string) =>
  app.request('/items', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
const item = (id: string, time = 5, shape = '{"circle":1.5}') =>
  `{"item_id":${id},"shape":${shape},"thumbnail":[1,2],"created_at":${time},"gift_note":"for you"}`;

test('hono takes unions, bytes, dates, large integers and renamed optional fields', async () => {
  expect(await (await post(item('7'))).text()).toBe(item('8', 6));
  expect(await (await post(item('"9007199254740993"'))).text()).toBe(item('9007199254740994', 6));
});

test.each([
  [item('7', 5, '{"square":-1}'), { message: '-1 does not fit u32', path: ['shape', 'square'] }],
  [item('9007199254740993'), { message: expect.stringContaining('Send it as a string'), path: ['item_id'] }],
])('hono refuses %s', async (body, issue) => {
  const response = await post(body);
  expect(response.status).toBe(400);
  expect((await response.json()).error).toEqual([issue]);
});
