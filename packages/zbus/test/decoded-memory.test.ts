import { fromBytes, toBytes } from '@x/zvariant';
import { expect, it } from 'vitest';
import { privateBus, settled } from './support/connections.js';

it.each([
  ['as', Array(2000).fill('x'.repeat(1000)), false],
  ['as', Array(900).fill('x'.repeat(1000)), true],
  ['aas', Array(20_000).fill([]), false],
  ['aas', Array(15_000).fill([]), true],
  ['ay', new Uint8Array(2e6), true],
])('a connection and fromBytes agree on what fits maxDecodedBytes (%s, case %#)', async (signature, value, fits) => {
  const limit = { maxDecodedBytes: 1e6 };
  const decode = () => fromBytes(signature, toBytes(signature, value), limit);
  if (fits) expect(decode()).toHaveLength(value.length);
  else expect(decode).toThrow('maxDecodedBytes');

  const { connect, errors } = await privateBus();
  const [sender, receiver] = [await connect(), await connect(limit)];
  const messages = await receiver.messages({ member: 'S' });
  await sender.emitSignal({ path: '/', interface: 'a.b', member: 'S', signature, body: [value] });
  await settled(sender, receiver);
  expect(messages.queued).toBe(fits ? 1 : 0);
  expect(errors.splice(0)).toMatchObject(fits ? [] : [{ code: 'LIMIT' }]);
});
