import { DBusError, defineInterface, errorsOf, StandardError, Variant, z } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { expect, it } from 'vitest';
import { privateBus } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';
import { MODES, serviceBus } from './support/services.js';

const Disk = defineInterface({
  name: 'a.Disk',
  defaultService: SERVICE,
  defaultPath: '/',
  methods: { write: {} },
  properties: { quota: { type: 'u', access: 'readwrite' } },
  errors: {
    full: { args: { needed: 't', kind: z.enum({ bytes: 1, inodes: 2 }), hint: 'v' } },
    denied: { name: StandardError.AccessDenied },
  },
});
const { full, denied } = errorsOf(Disk);
const ARGS = { needed: 5n, kind: 'inodes', hint: new Variant('y', 1) } as const;

it.each(MODES)('carries the values of an error from a service that is %s', async (mode) => {
  const { client, service } = await serviceBus(mode);
  const refuse = () => {
    throw full.create('No room', ARGS);
  };
  service.objectServer.at('/', Disk, { write: refuse, quota: { get: refuse, set: refuse } });
  const disk = client.proxy(Disk);
  for (const attempt of [() => disk.write(), () => disk.$properties.quota.get(), () => disk.$properties.quota.set(1)]) {
    const error = await attempt().catch((thrown) => thrown);
    expect(error).toMatchObject({ errorName: 'a.Disk.Error.Full', message: 'No room' });
    expect([error.signature, error.body]).toEqual(['stuv', ['No room', 5n, 2, ARGS.hint]]);
    expect([full.is(error), denied.is(error)]).toEqual([true, false]);
    expect(full.argsOf(error)).toEqual(ARGS);
  }
});

it('recognises an error of dbus-daemon on a blocking connection', async () => {
  const Bus = defineInterface({
    name: 'org.freedesktop.DBus',
    methods: { getNameOwner: { in: { name: 's' }, out: 's' } },
    errors: { nameHasNoOwner: {} },
  });
  const connection = untilTestEnds(BlockingConnection.connect((await privateBus()).bus.address));
  const bus = connection.proxy(Bus, { destination: Bus.name, path: '/org/freedesktop/DBus' });
  expect(() => bus.getNameOwner({ name: 'a.b' })).toThrow(expect.toSatisfy(errorsOf(Bus).nameHasNoOwner.is));
});

it('converts values that stray without loss, and refuses others', () => {
  const received = (signature: string, ...values: unknown[]) =>
    new DBusError(full.errorName, 'm', { signature, body: ['m', ...values] }) as never;
  expect(full.argsOf(received('siyys', 5, 2, 1, 'later'))).toEqual(ARGS);
  for (const error of [received('s'), received('siuy', -1, 2, 1), received('stuy', 5n, 9, 1)])
    expect(() => full.argsOf(error)).toThrow(expect.objectContaining({ code: 'SIGNATURE_MISMATCH', cause: error }));
});

it('checks what it is given', () => {
  expect(() => full.create('m', { ...ARGS, needed: -1 })).toThrow(/^a\.Disk\.Error\.Full\(needed\): /);
  expect(() => full.create(ARGS as never, ARGS)).toThrow('takes a message first');
  expect(() => full.argsOf(denied.create('m') as never)).toThrow('is not a.Disk.Error.Full');
  expect([undefined, new Error('m'), { errorName: full.errorName }].some(full.is)).toBe(false);
});

it('keeps the cause, and starts the stack where the error was made', () => {
  expect([denied.create('m', { cause: 1 }).cause, full.create('m', ARGS, { cause: 2 }).cause]).toEqual([1, 2]);
  expect(denied.create('m').stack!.split('\n')[1]).toContain('declared-errors.test.ts');
});
