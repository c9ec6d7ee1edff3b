import { Connection, defineInterface, type HandlerCall, type Implementation } from '@x/zbus';
import { fakeCall, serveFake } from '@x/zbus/testing';
import { describe, expect, it } from 'vitest';
import { latch, privateBus, standard, take } from './support/connections.js';
import { untilTestEnds } from './support/sandbox.js';

const Lamp = defineInterface({
  name: 'a.Lamp',
  defaultService: 'a.Lamps',
  defaultPath: '/lamp',
  methods: { dim: { in: { by: 'u' }, out: 'u' }, reset: {}, blink: { optional: true } },
  properties: {
    level: { type: 'u' },
    label: { type: 's', access: 'readwrite' },
    hue: { type: 'u', optional: true },
  },
  signals: { dimmed: { args: { to: 'u' } }, broke: {} },
});

class RealLamp implements Implementation<typeof Lamp> {
  #level = 10;
  label = '';
  get level() {
    return this.#level;
  }
  async dim({ by }: { by: number }, { served, credentials }: HandlerCall<typeof Lamp>) {
    if ((await credentials()).uid !== process.geteuid!()) throw new Error('a stranger');
    this.#level -= by;
    served.changed('level', { immediate: true });
    await served.emit.dimmed({ to: this.#level });
    return this.#level;
  }
  reset() {}
}

describe.each(['a bus', 'a pair'])('a fake on %s', (where) => {
  async function ends() {
    if (where === 'a pair') return (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
    const { connect } = await privateBus();
    return [await connect(), await connect()] as const;
  }

  it('answers what it was given, and names each member that it lacks', async () => {
    const [service, client] = await ends();
    await serveFake(service, Lamp, { level: 0 });
    const lamp = client.proxy(Lamp, { cacheProperties: true });
    const { level, label, hue } = lamp.$properties;
    expect({ level: await level.get(), all: await lamp.$getAll() }).toEqual({ level: 0, all: { level: 0 } });
    for (const [attempt, errorName, message] of [
      [() => lamp.reset(), 'NotSupported', "The fake of a.Lamp lacks the method Reset. Give it 'reset'."],
      [() => label.get(), 'NotSupported', 'lacks the property Label'],
      [() => label.set('a'), 'NotSupported', 'lacks the setter of the property Label'],
      [() => lamp.blink(), 'UnknownMethod', 'lacks the method Blink'],
      [() => hue.get(), 'UnknownProperty', 'lacks the property Hue'],
    ] as const)
      await expect(attempt()).rejects.toMatchObject({
        ...standard(errorName),
        message: expect.stringContaining(message),
      });
  });

  it('records calls and writes in order, with those that it lacks', async () => {
    const [service, client] = await ends();
    const fake = await serveFake(service, Lamp, {
      level: 5,
      label: 'desk',
      dim({ by }) {
        return this.level - by;
      },
    });
    const lamp = client.proxy(Lamp);
    expect(await lamp.dim({ by: 2 })).toBe(3);
    await lamp.$properties.label.set('bed');
    await lamp.reset().catch(() => {});
    expect(await lamp.$properties.label.get()).toBe('bed');
    expect(fake.calls).toEqual([
      { member: 'dim', args: { by: 2 } },
      { member: 'label', args: { value: 'bed' } },
      { member: 'reset', args: {} },
    ]);
    expect(fake.calls[0]!.header).toMatchObject({ member: 'Dim', sender: client.uniqueName });
  });

  it('signals every value that a test sets, and emits', async () => {
    const [service, client] = await ends();
    const fake = await serveFake(service, Lamp);
    const lamp = client.proxy(Lamp);
    const [levels, dimmed] = [await lamp.$properties.level.changes(), await lamp.$signals.dimmed.receive()];
    for (const level of [1, 2, 3]) fake.set({ level });
    await fake.emit.dimmed({ to: 3 });
    expect({ levels: await take(levels, 3), dimmed: await take(dimmed, 1) }).toEqual({
      levels: [1, 2, 3],
      dimmed: [{ to: 3 }],
    });
    expect(() => fake.set({ label: 'a', level: -1 })).toThrow('Level()');
    expect(() => fake.set({ levle: 1 } as never)).toThrow("'levle'");
    expect(await lamp.$getAll()).toEqual({ level: 3 });
  });

  it('takes an instance of a class, at another path, until it is removed', async () => {
    const [service, client] = await ends();
    const fake = await serveFake(service, Lamp, new RealLamp(), { path: '/other', name: 'a.Other' });
    const lamp = client.proxy(Lamp, { path: '/other', destination: 'a.Other' });
    const levels = await lamp.$properties.level.changes();
    expect({ result: await lamp.dim({ by: 4 }), levels: await take(levels, 1) }).toEqual({ result: 6, levels: [6] });
    fake.remove();
    await expect(lamp.reset()).rejects.toMatchObject(standard('UnknownObject'));
  });
});

it('leaves nothing served if a fake cannot be made', async () => {
  const { connect } = await privateBus();
  const [first, second] = [await connect(), await connect()];
  await serveFake(first, Lamp);
  await serveFake(first, Lamp, {}, { path: '/second' });
  await expect(serveFake(second, Lamp)).rejects.toMatchObject({ code: 'NAME_TAKEN' });
  await expect(serveFake(second, Lamp, { reset: 1 } as never)).rejects.toThrow('has no method reset');
  await expect(serveFake(second, defineInterface({ name: 'a.b' }))).rejects.toThrow('Give the fake the option path');
  expect(second.objectServer.get('/lamp', Lamp)).toBeUndefined();
});

describe('a fake call', () => {
  it('records what a handler emits and changes', async () => {
    const call = fakeCall(Lamp);
    expect(await new RealLamp().dim({ by: 1 }, call)).toBe(9);
    await call.served.emit.broke({ destination: ':1.9' });
    expect(call).toMatchObject({
      header: { path: '/lamp', interface: 'a.Lamp', sender: ':1.1' },
      changed: ['level'],
      emitted: [
        { signal: 'dimmed', args: { to: 9 } },
        { signal: 'broke', args: {}, destination: ':1.9' },
      ],
      removed: false,
    });
    expect({ first: call.served.remove(), second: call.served.remove(), removed: call.removed }).toEqual({
      first: true,
      second: false,
      removed: true,
    });
  });

  it('tells of the caller that it was given, and refuses what a served interface would', async () => {
    const callerGone = AbortSignal.abort();
    const call = fakeCall(Lamp, { credentials: { uid: 54_321 }, callerGone, header: { sender: ':1.7' } });
    await expect(new RealLamp().dim({ by: 1 }, call)).rejects.toThrow('a stranger');
    expect({ sender: call.header.sender, gone: call.callerGone.aborted }).toEqual({ sender: ':1.7', gone: true });
    expect(() => call.served.emit.dimmed({ to: -1 })).toThrow('Dimmed(to)');
    expect(() => call.served.changed('levle' as never)).toThrow("no property with the key 'levle'");
    expect(() => call.server).toThrow('Give it the option connection');
    expect(fakeCall(Lamp, { mode: 'blocking', credentials: { uid: 1 } }).credentials()).toEqual({ uid: 1 });
  });

  it('has every field of a real call', async () => {
    const [service, client] = (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
    const called = latch<HandlerCall<typeof Lamp>>();
    await serveFake(service, Lamp, { reset: (_, call) => called.open(call) });
    await client.proxy(Lamp).reset();
    const real = await called.opened;
    const call = fakeCall(Lamp, { connection: service });
    expect(call.server).toBe(real.server);
    expect(Object.keys(call.header).sort()).toEqual(Object.keys(real.header).sort());
    const ofMiddleware = ['constructor', 'kind', 'path', 'interface', 'member', 'args'];
    const fields = [...Object.keys(real), ...Object.getOwnPropertyNames(Object.getPrototypeOf(real))];
    expect(fields.filter((field) => !(field in call) && !ofMiddleware.includes(field))).toEqual([]);
  });
});
