import { DBus, defineInterface } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { expect, it } from 'vitest';
import { greeterBus } from './support/connections.js';
import { Greeter, PATH, SERVICE } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

const Mistaken = defineInterface({
  ...Greeter,
  methods: { sayHello: { in: { name: 's' }, out: 'u' }, missing: {} },
  properties: { count: { type: 's' } },
});

async function failureOf(attempt: () => Promise<unknown>) {
  async function theAwaitingCode() {
    await attempt();
  }
  return theAwaitingCode().then(
    () => expect.unreachable(),
    (error: Error) => error,
  );
}

it('gives each failure the frames of the code that awaited it, and names what was asked for', async () => {
  const { client, greeter, service } = await greeterBus();
  service.objectServer.at('/slow', Mistaken, {
    sayHello: () => 1,
    missing() {},
    count: { get: () => new Promise(() => {}) },
  });
  const [mistaken, slow] = [client.proxy(Mistaken), client.proxy(Mistaken, { path: '/slow' })];
  const raw = { destination: SERVICE, path: PATH, member: 'SayHello', signature: 's', body: ['a'] } as const;
  for (const [attempt, kind, subject] of [
    [() => mistaken.missing(), { name: 'DBusError' }, 'Missing'],
    [() => greeter.hang({ timeoutMs: 1 }), { code: 'TIMEOUT' }, `${Greeter.name}.Hang`],
    [() => slow.$properties.count.get({ timeoutMs: 1 }), { code: 'TIMEOUT' }, `${Greeter.name}.Count`],
    [() => mistaken.sayHello({ name: 'a' }), { code: 'SIGNATURE_MISMATCH' }, `${Greeter.name}.SayHello`],
    [() => mistaken.$properties.count.get(), { code: 'SIGNATURE_MISMATCH' }, `${Greeter.name}.Count`],
    [() => client.requestName(SERVICE), { code: 'NAME_TAKEN' }, SERVICE],
  ] as const) {
    const error = await failureOf(attempt);
    expect(error).toMatchObject({ ...kind, message: expect.stringContaining(subject) });
    expect(error.stack).toContain('at async theAwaitingCode');
  }
  const reply = await client.callMethod(raw);
  expect(() => reply.bodyAs('u')).toThrow(`the reply to SayHello on ${SERVICE} at ${PATH} has the signature 's'`);
});

it('gives a blocking failure the frames of its caller', async () => {
  const { bus } = await greeterBus();
  const client = untilTestEnds(BlockingConnection.connect(bus.address));
  for (const attempt of [() => client.proxy(DBus).getNameOwner({ name: 'a.b' }), () => client.requestName(SERVICE)]) {
    function theCallingCode() {
      attempt();
    }
    expect(theCallingCode).toThrow(expect.objectContaining({ stack: expect.stringContaining('at theCallingCode') }));
  }
});

it('reports a property that is declared in another case than it has, on each path', async () => {
  const { client, service, errors } = await greeterBus();
  const where = { name: 'a.Portal', defaultService: SERVICE, defaultPath: '/a' };
  const Actual = defineInterface({ ...where, properties: { version: { name: 'version', type: 'u' } } });
  const Declared = defineInterface({ ...where, properties: { version: { type: 'u' } } });
  for (const path of ['/a', '/b']) service.objectServer.at(path, Actual, { version: 4 });
  service.objectServer.manage('/');
  expect(await client.proxy(Declared).$getAll()).toEqual({});
  await expect(client.proxy(Declared, { cacheProperties: true }).$properties.version.get()).rejects.toThrow('Version');
  expect((await client.mirror({ destination: SERVICE })).all(Declared)).toHaveLength(2);
  expect(await client.proxy(Actual).$getAll()).toEqual({ version: 4 });
  const message =
    "a.Portal has a property 'version', but 'Version' is declared. Give it its wire name: version: { name: 'version', ... }";
  expect(errors.splice(0)).toMatchObject([{ message }, { message }, { message }]);
});
