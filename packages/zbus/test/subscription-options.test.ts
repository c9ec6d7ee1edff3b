import { expect, it } from 'vitest';
import { greeterBus } from './support/connections.js';
import { Greeter } from './support/greeter.js';

it('reports an option that belongs to another kind of subscription, and refuses one that belongs to none', async () => {
  const { greeter, client, errors } = await greeterBus();
  await greeter.$properties.count.changes({ path: '/a', sender: 'a.b' } as never);
  await greeter.$signals.tick.on(() => {}, { initial: true } as never);
  await client.messages({}, { args: {} } as never);
  await client.proxy(Greeter).$ownerChanges({ initial: true });
  expect(errors.splice(0).map(({ message }) => /ignores the option '(\w+)'/.exec(message)![1])).toEqual([
    'path',
    'sender',
    'initial',
    'args',
  ]);
  await expect(greeter.$signals.tick.receive({ allowAbsent: true } as never)).rejects.toThrow(
    "no option 'allowAbsent'",
  );
});
