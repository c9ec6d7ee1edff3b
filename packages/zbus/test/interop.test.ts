import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { defineInterface, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, privateBus, TRANSPORTS, take } from './support/connections.js';
import { Counter, startCounter } from './support/glib-service.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';

const run = async (program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { env: { ...process.env, LC_ALL: 'C.UTF-8' } })).stdout.trim();

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('serves busctl', async () => {
    const { bus, state } = await greeterBus(transport);
    const busctl = (verb: string, ...args: string[]) =>
      run('busctl', `--address=${bus.address}`, verb, SERVICE, ...args);
    expect(await busctl('call', PATH, Greeter.name, 'SayHello', 's', 'Maria')).toBe('s "Hello Maria!"');
    expect(await busctl('call', PATH, Greeter.name, 'MeaningOfLife')).toBe('is 42 "unknown"');
    expect(await busctl('call', PATH, Greeter.name, 'Pair')).toBe('(is) 7 "seven"');
    await expect(busctl('call', PATH, Greeter.name, 'SayHello', 's', '')).rejects.toThrow('who are you?');
    await busctl('set-property', PATH, Greeter.name, 'GreeterName', 's', 'Grace');
    expect([state.greeterName, await busctl('get-property', PATH, Greeter.name, 'GreeterName')]).toEqual([
      'Grace',
      's "Grace"',
    ]);
    expect((await busctl('tree', '--list')).split('\n')).toEqual(['/', '/org', '/org/zbus', PATH]);
    const table = await busctl('introspect', PATH);
    expect(table).toMatch(/\.MeaningOfLife +method +- +is /);
    expect(table).toMatch(/\.GreeterName +property +s +"Grace" +emits-change writable/);
    expect(table).toMatch(/\.Greeted +signal +s /);
  });

  it('serves gdbus', async () => {
    const { bus, state } = await greeterBus(transport);
    const gdbus = (verb: string, ...args: string[]) =>
      run('gdbus', verb, '--address', bus.address, '--dest', SERVICE, '--object-path', PATH, ...args);
    const call = (method: string, ...args: string[]) => gdbus('call', '--method', method, ...args);
    expect(await call(`${Greeter.name}.SayHello`, 'Zoë')).toBe("('Hello Zoë!',)");
    expect(await call(`${Greeter.name}.Pair`)).toBe("((7, 'seven'),)");
    await call('org.freedesktop.DBus.Properties.Set', Greeter.name, 'GreeterName', "<'Grace'>");
    expect(state.greeterName).toBe('Grace');
    expect(await call('org.freedesktop.DBus.Properties.GetAll', Greeter.name)).toBe(
      "({'GreeterName': <'Grace'>, 'Count': <uint32 0>},)",
    );
    const text = await gdbus('introspect');
    expect(text).toMatch(/SayHello\(in {2}s name,\s+out s arg_1\);/);
    expect(text).toContain("readwrite s GreeterName = 'Grace';");
  });

  it('calls a GDBus service, and follows its signals and properties', async () => {
    const { bus, connect } = await privateBus(transport);
    await startCounter(bus.address);
    const counter = (await connect()).proxy(Counter, { cacheProperties: true });
    const [added, totals] = [
      await counter.$signals.added.receive(),
      await counter.$properties.total.changes({ initial: true }),
    ];
    const amount = 2n ** 60n + 1n;
    expect(await counter.add({ amount, hints: { urgency: new Variant('y', 1), on: true } })).toEqual({
      total: amount,
      printed: "{'urgency': <byte 0x01>, 'on': <true>}",
    });
    expect(counter.$properties.total.cached).toBe(amount);
    await counter.$properties.total.set(-5);
    expect([await take(added, 1), await take(totals, 3), await counter.$getAll()]).toEqual([
      [{ amount }],
      [0n, amount, -5n],
      { total: -5n },
    ]);
    await expect(counter.refuse()).rejects.toMatchObject({
      errorName: 'org.example.Error.Refused',
      message: 'not today',
    });
  });
});

it('writes annotations that GLib reads back as the same text', async () => {
  const { bus, service } = await greeterBus();
  const text = `<a href="x">&amp; 'y'\n\t]]>`;
  const Noted = defineInterface({
    name: 'a.Noted',
    emitsChanged: 'invalidates',
    annotations: { 'a.Note': text },
    methods: { old: { deprecated: true, noReply: true, in: { '<"odd">': 's' } } },
    properties: { powerLevel: { name: 'power-level', type: 'u', emitsChanged: 'const' } },
  });
  service.objectServer.at('/n', Noted, { old() {}, powerLevel: 1 });
  const xml = await run(
    'gdbus',
    'introspect',
    '--xml',
    '--address',
    bus.address,
    '--dest',
    SERVICE,
    '--object-path',
    '/n',
  );
  const script = `
import json, sys
from gi.repository import Gio
i = Gio.DBusNodeInfo.new_for_xml(sys.argv[1]).lookup_interface('a.Noted')
notes = lambda of: {a.key: a.value for a in of.annotations}
print(json.dumps([notes(i), notes(i.methods[0]), i.methods[0].in_args[0].name, i.properties[0].name, notes(i.properties[0])]))`;
  const emits = 'org.freedesktop.DBus.Property.EmitsChangedSignal';
  expect(JSON.parse(await run('/usr/bin/python3', '-c', script, xml))).toEqual([
    { 'a.Note': text, [emits]: 'invalidates' },
    { 'org.freedesktop.DBus.Deprecated': 'true', 'org.freedesktop.DBus.Method.NoReply': 'true' },
    '<"odd">',
    'power-level',
    { [emits]: 'const' },
  ]);
});

it("fills GLib's ObjectManager client", async () => {
  const { bus, service } = await greeterBus();
  service.objectServer.manage('/org');
  serveGreeter(service, '/org/second', 'Second');
  const script = `
import json, sys
from gi.repository import Gio
bus = Gio.DBusConnection.new_for_address_sync(sys.argv[1], Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION)
manager = Gio.DBusObjectManagerClient.new_sync(bus, 0, '${SERVICE}', '/org')
print(json.dumps({o.get_object_path(): o.get_interface('${Greeter.name}').get_cached_property('GreeterName').unpack() for o in manager.get_objects()}))`;
  expect(JSON.parse(await run('/usr/bin/python3', '-c', script, bus.address))).toEqual({
    [PATH]: 'Ada',
    '/org/second': 'Second',
  });
});
