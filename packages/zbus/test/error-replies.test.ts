import { DBusError, defineInterface, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { MODES, serviceBus } from './support/services.js';

const Thrower = defineInterface({ name: 'a.Thrower', defaultService: SERVICE, defaultPath: '/t', methods: { go: {} } });

describe.each(MODES)('a service that is %s', (mode) => {
  it.each<[string, ConstructorParameters<typeof DBusError>[2], string, unknown[]]>([
    ['their signature', { body: ['full', 7, ['a']], signature: 'suas' }, 'suas', ['full', 7, ['a']]],
    [
      'evident types',
      { body: ['full', -1, 0.5, 2n, true, new Variant('y', 1)] },
      'sidxbv',
      ['full', -1, 0.5, 2n, true, new Variant('y', 1)],
    ],
    ['no message among them', { body: [7] }, 'si', ['full', 7]],
  ])('sends the values of a thrown error that have %s', async (_, options, signature, body) => {
    const { service, client } = await serviceBus(mode);
    service.objectServer.at('/t', Thrower, {
      go() {
        throw new DBusError('a.Full', 'full', options);
      },
    });
    const error = await client
      .proxy(Thrower)
      .go()
      .catch((thrown) => thrown);
    expect([error.errorName, error.message, error.signature, error.body]).toEqual(['a.Full', 'full', signature, body]);
  });
});

it('relays a received error as it came, by throwing and by replyError', async () => {
  const { service, client, connect, errors } = await serviceBus();
  const backend = await connect();
  const calls = await backend.messages({ type: 'method_call', member: 'Go' });
  const inner = service.proxy(Thrower, { destination: backend.uniqueName });
  service.objectServer.at('/t', Thrower, { go: () => inner.go() });
  const relayed = async (error: DBusError) => {
    const outcome = client
      .proxy(Thrower)
      .go()
      .catch((thrown) => thrown);
    await backend.replyError((await take(calls, 1))[0]!, error);
    const { errorName, signature, body } = await outcome;
    return [errorName, signature, body];
  };
  expect(await relayed(new DBusError('a.Full', 'full', { body: ['full', 7], signature: 'sq' }))).toEqual([
    'a.Full',
    'sq',
    ['full', 7],
  ]);
  expect(await relayed(new DBusError('a.Full', 'full', { body: ['full', { a: 1 }] }))).toEqual([
    'a.Full',
    's',
    ['full'],
  ]);
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('Give the option signature') }]);
});
