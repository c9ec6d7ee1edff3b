import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { defineInterface, Introspectable } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { expect, it } from 'vitest';
import { settled, standard, take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';
import { MODES, serviceBus } from './support/services.js';

const Mail = defineInterface({
  name: 'a.Mail',
  defaultService: SERVICE,
  defaultPath: '/',
  methods: {
    one: { name: 'send', in: { to: 's' }, out: 's' },
    many: { name: 'send', in: { to: 'as' }, out: 'u' },
    none: { name: 'send', out: 'b' },
  },
  signals: {
    wide: { name: 'sent', args: { id: 'x' } },
    narrow: { name: 'sent', args: { id: 'i' } },
    named: { name: 'sent', args: { to: 's' } },
    counted: { name: 'sent', args: { to: 's', count: 'u' } },
  },
});
const handlers = {
  one: ({ to }: { to: string }) => to,
  many: ({ to }: { to: string[] }) => to.length,
  none: () => true,
};
const SENT = { path: '/', interface: Mail.name, member: 'sent' };

it.each(MODES)('runs the overload that has the signature of the call, on a service that is %s', async (mode) => {
  const { bus, client, service } = await serviceBus(mode);
  service.objectServer.at('/', Mail, handlers);
  const mail = client.proxy(Mail);
  expect([await mail.one({ to: 'a' }), await mail.many({ to: ['a', 'b'] }), await mail.none()]).toEqual(['a', 2, true]);
  const call = [`--address=${bus.address}`, 'call', SERVICE, '/', Mail.name, 'send', 'as', '3', 'a', 'b', 'c'];
  expect((await promisify(execFile)('busctl', call)).stdout).toBe('u 3\n');
  await expect(
    client.callMethod({ ...SENT, destination: SERVICE, member: 'send', signature: 'u', body: [1] }),
  ).rejects.toMatchObject({ ...standard('InvalidArgs'), message: expect.stringContaining("'s' or 'as' or ''") });
  const xml = await client.proxy(Introspectable, { destination: SERVICE }).introspect();
  expect([xml.match(/<method name="send"/g)!.length, xml.match(/<signal name="sent"/g)!.length]).toEqual([3, 4]);
});

it('gives each signal to its own overload alone, although it would convert to others', async () => {
  const { client, service } = await serviceBus();
  const { emit } = service.objectServer.at('/', Mail, handlers);
  const { $signals } = client.proxy(Mail);
  const seen: unknown[] = [];
  for (const key of ['wide', 'narrow', 'named', 'counted'] as const)
    await $signals[key].on((args: object) => seen.push([key, args]));
  const all = await $signals.$all.receive();
  emit.narrow({ id: 1 });
  emit.wide({ id: 2 });
  emit.counted({ to: 'a', count: 3 });
  emit.named({ to: 'b' });
  await settled(service, client);
  expect(seen).toEqual([
    ['narrow', { id: 1 }],
    ['wide', { id: 2n }],
    ['counted', { to: 'a', count: 3 }],
    ['named', { to: 'b' }],
  ]);
  expect((await take(all, 4)).map(({ signal, args }) => [signal, args])).toEqual(seen);
});

it('gives a signal with a stray signature to the closest overload, and reports one that fits none', async () => {
  const { client, service, errors } = await serviceBus();
  const { $signals } = client.proxy(Mail);
  const seen: unknown[] = [];
  for (const key of ['narrow', 'named', 'counted'] as const)
    await $signals[key].on((args: object) => seen.push([key, args]));
  service.emitSignal({ ...SENT, signature: 'sub', body: ['a', 1, true] });
  service.emitSignal({ ...SENT, signature: 'si', body: ['b', -1] });
  service.emitSignal({ ...SENT, signature: 'ib', body: [7, true] });
  service.emitSignal({ ...SENT, signature: 'u', body: [2 ** 31] });
  await settled(service, client);
  expect(seen).toEqual([
    ['counted', { to: 'a', count: 1 }],
    ['named', { to: 'b' }],
    ['narrow', { id: 7 }],
  ]);
  expect(errors).toEqual([]);
  service.emitSignal({ ...SENT, signature: 'b', body: [true] });
  await settled(service, client);
  expect(errors.splice(0)).toMatchObject(Array(3).fill({ code: 'SIGNATURE_MISMATCH' }));
});

it('tells overloaded signals apart on a blocking connection', async () => {
  const { bus, service } = await serviceBus();
  const { emit } = service.objectServer.at('/', Mail, handlers);
  const named = untilTestEnds(BlockingConnection.connect(bus.address)).proxy(Mail).$signals.named.receive();
  emit.counted({ to: 'a', count: 1 });
  await emit.named({ to: 'b' });
  expect(named.next().value).toEqual({ to: 'b' });
});
