import {
  type Arguments,
  type CallContext,
  type Connection,
  type DBusError,
  defineInterface,
  errorsOf,
  type Fd,
  type Implementation,
  type InterfaceDefinition,
  type InterfaceProxy,
  type Message,
  type MethodDefinition,
  Self,
  t,
  type Variant,
  type WireType,
  z,
} from '@x/zbus';
import type { BlockingConnection } from '@x/zbus/blocking';
import { expectTypeOf, it } from 'vitest';

declare const connection: Connection;
declare const blocking: BlockingConnection;

const Child = defineInterface({ name: 'a.Child', methods: { stop: {} } });
const Device = defineInterface({
  name: 'a.Device',
  methods: {
    open: { in: { mode: 'u', hints: 'a{sv}' }, out: 'h' },
    size: { out: { width: 'i', bytes: 't' } },
    place: { in: { at: t.record({ x: t.f64 }) }, out: '(is)' },
    reset: {},
    child: { object: Child },
  },
  properties: { name: { type: 's' }, level: { type: 'x', access: 'readwrite' }, pin: { type: 's', access: 'write' } },
  signals: { moved: { args: { to: 'o', steps: 'u' } }, gone: {} },
});
const device = connection.proxy(Device);

it('types the methods of a proxy', async () => {
  expectTypeOf(await device.open({ mode: 1, hints: { a: 'b' } }, { timeoutMs: 1 })).toEqualTypeOf<Fd>();
  expectTypeOf(await device.size({ timeoutMs: 1 })).toEqualTypeOf<{ width: number; bytes: bigint }>();
  expectTypeOf(await device.place({ at: { x: 1 } })).toEqualTypeOf<[number, string]>();
  expectTypeOf(device.reset({ noReply: true })).toEqualTypeOf<Promise<void>>();
  expectTypeOf(await device.child()).toEqualTypeOf<InterfaceProxy<typeof Child>>();
  // @ts-expect-error: a string for a number
  device.open({ mode: '1', hints: {} });
  // @ts-expect-error: a missing argument
  device.open({ mode: 1 });
  // @ts-expect-error: a bare number in a variant
  device.open({ mode: 1, hints: { a: 1 } });
  // @ts-expect-error: a call with a result needs its reply
  device.size({ noReply: true });
  // @ts-expect-error: not declared
  device.close();
});

it('types properties by their access', async () => {
  const { name, level, pin } = device.$properties;
  expectTypeOf(await level.get()).toEqualTypeOf<bigint>();
  expectTypeOf(level.set).parameter(0).toEqualTypeOf<bigint | number>();
  expectTypeOf(await device.$getAll()).toEqualTypeOf<{ name?: string; level?: bigint }>();
  for await (const value of await name.changes()) expectTypeOf(value).toEqualTypeOf<string>();
  for await (const value of await name.changes({ includeGone: true }))
    expectTypeOf(value).toEqualTypeOf<string | undefined>();
  await name.onChange((value) => expectTypeOf(value).toEqualTypeOf<string>(), { initial: true });
  await name.onChange((value) => expectTypeOf(value).toEqualTypeOf<string | undefined>(), { includeGone: true });
  expectTypeOf(name).not.toHaveProperty('set');
  expectTypeOf(pin).not.toHaveProperty('get');
});

it('types signals and their filters', async () => {
  for await (const { to, steps, $header } of await device.$signals.moved.receive({ args: { to: '/a' } }))
    expectTypeOf([to, steps, $header.sender] as const).toEqualTypeOf<readonly [string, number, string | undefined]>();
  for await (const event of await device.$signals.$all.receive())
    if (event.signal === 'moved') expectTypeOf(event.args.steps).toEqualTypeOf<number>();
  // @ts-expect-error: a rule cannot compare numbers
  device.$signals.moved.receive({ args: { steps: '1' } });
});

it('types an implementation, its this and its handle', () => {
  const methods = {
    open: (): Fd => ({}) as Fd,
    size: async () => ({ width: 1, bytes: 2 }),
    reset() {},
    child: () => '/c',
  };
  const served = connection.objectServer.at('/', Device, {
    ...methods,
    name: 'x',
    level: {
      get: async () => 1,
      set: (value, call) =>
        expectTypeOf([value, call.header.serial] as const).toEqualTypeOf<readonly [bigint, number]>(),
    },
    pin: '',
    place({ at }, call) {
      expectTypeOf(at).toEqualTypeOf<{ x: number }>();
      expectTypeOf(call).toExtend<CallContext>();
      this.name = this.name.toUpperCase();
      this.reset();
      call.served.emit.gone();
      return [1, 'a'];
    },
  });
  served.emit.moved({ to: '/', steps: 1 }, { destination: ':1.1' });
  // @ts-expect-error: no such property
  served.changed('other');
  // @ts-expect-error: a missing value
  served.emit.moved({ to: '/' });
  // @ts-expect-error: a missing handler
  connection.objectServer.at('/', Child, {});
  // @ts-expect-error: a wrong result
  connection.objectServer.at('/', Device, { ...methods, name: '', level: 1, pin: '', place: () => 1 });
  class Stopper implements Implementation<typeof Child> {
    #stops = 0;
    stop(_: object, _call: CallContext) {
      return ++this.#stops;
    }
  }
  connection.objectServer.at('/', Child, new Stopper());
});

it('lets an object literal keep state of its own', () => {
  const Counter = defineInterface({
    name: 'a.Counter',
    methods: { next: { in: { step: 'u' }, out: 'u' } },
    properties: { label: { type: 's' } },
  });
  connection.objectServer.at('/', Counter, {
    count: 0,
    label: 'a',
    next({ step }) {
      expectTypeOf(this.count).toEqualTypeOf<number>();
      this.label = 'b';
      this.count += step;
      return this.count;
    },
  });
});

it('gives plain values on a blocking connection', () => {
  const proxy = blocking.proxy(Device);
  expectTypeOf(proxy.size()).toEqualTypeOf<{ width: number; bytes: bigint }>();
  expectTypeOf(proxy.child().stop()).toEqualTypeOf<void>();
  expectTypeOf(proxy.$properties.name.get()).toEqualTypeOf<string>();
  for (const { steps } of proxy.$signals.moved.receive()) expectTypeOf(steps).toEqualTypeOf<number>();
});

it('types calls by name from their signature', async () => {
  const target = { path: '/', member: 'M' };
  const reply = await connection.callMethod({ ...target, signature: 'su', body: ['x', 1] });
  expectTypeOf(reply).toEqualTypeOf<Message>();
  expectTypeOf(reply.bodyAs('a{sv}t')).toEqualTypeOf<[Record<string, Variant>, bigint]>();
  expectTypeOf(reply.bodyAs(['s', t.u8])).toEqualTypeOf<[string, number]>();
  expectTypeOf(await connection.callMethod({ ...target, noReply: true })).toEqualTypeOf<undefined>();
  // @ts-expect-error: the body does not fit the signature
  connection.callMethod({ ...target, signature: 'su', body: [1, 'x'] });
});

it('takes a definition that is only known at run time', async () => {
  const proxy = connection.proxy(Device as InterfaceDefinition);
  expectTypeOf(await proxy.anything!({ a: 1 })).toEqualTypeOf<unknown>();
  expectTypeOf(await proxy.$properties.anything!.get()).toEqualTypeOf<unknown>();
  await proxy.$properties.anything!.set(1);
  connection.objectServer.at('/', Device as InterfaceDefinition, { level: 1, reset() {} }).changed('level');
});

it('types a mirror', async () => {
  const mirror = await connection.mirror({ destination: 'a.b' });
  expectTypeOf(mirror.all(Device)[0]!.properties.level).toEqualTypeOf<bigint | undefined>();
  for await (const { changed } of await mirror.changes(Device))
    expectTypeOf(changed).toEqualTypeOf<readonly ('name' | 'level')[]>();
});

it('types a method that gives proxies of its own interface', async () => {
  const Tree = defineInterface({
    name: 'a.Tree',
    methods: { parent: { object: Self }, children: { out: 'ao', object: Self } },
  });
  expectTypeOf(await connection.proxy(Tree).children()).toEqualTypeOf<InterfaceProxy<typeof Tree>[]>();
  expectTypeOf(blocking.proxy(Tree).parent().parent().$path).toEqualTypeOf<string>();
});

it('types declared errors', () => {
  const { full, busy } = errorsOf(
    defineInterface({ name: 'a.Disk', errors: { full: { args: { needed: 't' } }, busy: { name: 'a.Busy' } } }),
  );
  expectTypeOf(full.errorName).toEqualTypeOf<'a.Disk.Error.Full'>();
  expectTypeOf(busy.create('Later', { cause: 1 }).errorName).toEqualTypeOf<'a.Busy'>();
  const error = full.create('No room', { needed: 1 }, { cause: 1 }) as DBusError;
  if (full.is(error)) expectTypeOf(full.argsOf(error)).toEqualTypeOf<{ needed: bigint }>();
  else expectTypeOf(error).toEqualTypeOf<DBusError>();
  // @ts-expect-error: it may be another error
  full.argsOf(error);
  // @ts-expect-error: its values are missing
  full.create('No room');
  // @ts-expect-error: a string for a number
  full.create('No room', { needed: '1' });
});

it('takes definitions whose parts are not literals', () => {
  const name = 'a.b';
  const wide = '' as string;
  const annotated: MethodDefinition & { note?: string } = {};
  defineInterface({ name, methods: { m: { in: { a: wide, b: `a${wide}` }, out: wide }, annotated } });
  defineInterface({ name, methods: { m: { out: wide ? 's' : z.dict({ id: 's' }) } }, signals: undefined });
  defineInterface({ ...Device, methods: { ...Device.methods, m: { out: { node: 's', of: t.u8 } } } });
  defineInterface(JSON.parse(wide));
  defineInterface({ name, methods: JSON.parse(wide), properties: { p: { type: JSON.parse(wide) } } });
  defineInterface({ name, methods: Object.fromEntries([['m', { out: 's' }]]) });
  expectTypeOf([Device, Child].map(defineInterface)).toEqualTypeOf<(typeof Device | typeof Child)[]>();
});

it('takes definitions from generic functions', async () => {
  const name = 'a.b';
  const whole = <D extends InterfaceDefinition>(definition: D) => defineInterface(definition);
  const renamed = <D extends InterfaceDefinition>(definition: D) => defineInterface({ ...definition, name });
  const ofMethods = <M extends Record<string, MethodDefinition>>(methods: M) => defineInterface({ name, methods });
  const ofMethod = <M extends MethodDefinition>(m: M) => defineInterface({ name, methods: { m } });
  const ofArguments = <const A extends Arguments>(args: A) =>
    defineInterface({ name, methods: { m: { in: args, out: args } }, signals: { s: { args } } });
  const ofSignature = <S extends string>(type: S) =>
    defineInterface({ name, properties: { p: { type }, list: { type: `a${type}` } } });
  const ofType = <const T extends WireType>(type: T) =>
    defineInterface({ name, methods: { m: { in: { type }, out: type } }, properties: { p: { type } } });
  const ofKey = <K extends string>(methods: Record<K, { out: 's' }>) => defineInterface({ name, methods });
  expectTypeOf(whole(Child)).toEqualTypeOf<typeof Child>();
  expectTypeOf(await connection.proxy(ofType('u')).m({ type: 1 })).toEqualTypeOf<number>();
  void [renamed, ofMethods, ofMethod, ofArguments, ofSignature, ofKey];
});
