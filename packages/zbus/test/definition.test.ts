import { inspect } from 'node:util';
import {
  Connection,
  DBus,
  defineInterface,
  Introspectable,
  Monitoring,
  Peer,
  Properties,
  Self,
  StandardError,
  Stats,
  t,
} from '@x/zbus';
import { expect, it, onTestFinished } from 'vitest';
import { modelOf } from '../src/interface/define.js';
import { nodeXml } from '../src/interface/to-xml.js';
import { privateBus } from './support/connections.js';

it.each<[object, string | RegExp]>([
  [{ name: 'nodots' }, /^nodots: .*interface name/],
  [{ defaultPath: 'a' }, 'object path'],
  [{ method: {} }, "no option 'method'"],
  [{ methods: { go: { inn: {} } } }, /^a\.b\.go: a method has no option 'inn'/],
  [{ methods: { go: { in: 's' } } }, 'arguments are named'],
  [{ methods: { go: { in: { x: 'ss' } } } }, /^a\.b\.go\.x: /],
  [{ methods: { go: { in: { x: t.option(t.u8) } } } }, /^a\.b\.go\.x: .*z\.optional/],
  [{ methods: { go: { in: { 1: 's' } } } }, 'does not keep such a key in order'],
  [{ methods: { go: { out: 'us' } } }, 'Several results are named'],
  [{ methods: { go: { out: 's', noReply: true } } }, 'cannot have results'],
  [{ methods: { go: { out: 's', object: Peer } } }, "out is 'o' or 'ao'"],
  [{ methods: { go: {}, Go: {} } }, 'go is already called Go on the wire'],
  [{ methods: { a: { in: { x: 's' } }, b: { name: 'A' }, c: { name: 'A', out: 's' } } }, 'b is already called A'],
  [{ signals: { a: { args: { x: 's' } }, b: { name: 'A', args: { y: 's' } } } }, "with the same signature 's'"],
  [{ properties: { a: { type: 's' }, b: { name: 'A', type: 'u' } } }, 'a is already called A on the wire'],
  [{ errors: { busy: { name: 'Busy' } } }, /^a\.b\.busy: .*error name/],
  [{ errors: { busy: { args: { by: 'h' } } } }, 'cannot carry a descriptor'],
  [{ errors: { busy: { arg: {} } } }, "an error has no option 'arg'"],
  [{ methods: { 'go-on': {} } }, 'member name'],
  [{ methods: JSON.parse('{"then": {}}') }, 'would pass for a promise'],
  [{ methods: JSON.parse('{"__proto__": {}}') }, 'a key cannot'],
  [{ signals: { $all: { name: 'All' } } }, 'a key cannot'],
  [{ properties: { p: { type: 's', access: 'rw' } } }, "access is 'read'"],
  [{ properties: { p: { type: 's', emitsChanged: 'true' } } }, 'emitsChanged is true'],
  [{ annotations: { note: '\x01' } }, 'XML cannot carry'],
  [{ annotations: { 'org.freedesktop.DBus.Property.EmitsChangedSignal': 'const' } }, 'use the option emitsChanged'],
])('refuses the definition %j', (definition, reason) => {
  const define = () => defineInterface({ name: 'a.b', ...definition });
  expect(define).toThrow(reason);
  expect(define).toThrow(expect.objectContaining({ code: 'INVALID_DEFINITION' }));
});

/** Each member of an interface in introspection XML, as its kind, name and types. */
function membersIn(xml: string, name: string) {
  const [text] = xml.match(new RegExp(`<interface name="${name}">.*?</interface>`, 's'))!;
  const tags = text.split(/(?=<(?:method|signal|property) )/).slice(1);
  return tags
    .map((tag) =>
      [
        /^<(\w+ name="\w+")/.exec(tag)![1],
        ...Array.from(
          tag.match(/<(?:arg|property) [^>]*/g) ?? [],
          (arg) => `${/"out"/.test(arg) ? '>' : ''}${/type="(.*?)"/.exec(arg)![1]}`,
        ),
      ].join(' '),
    )
    .sort();
}

it('defines the standard interfaces as dbus-daemon has them', async () => {
  const connection = await (await privateBus()).connect();
  const xml = await connection
    .proxy(Introspectable, { destination: DBus.defaultService, path: DBus.defaultPath })
    .introspect();
  for (const definition of [DBus, Properties, Introspectable, Peer, Monitoring, Stats])
    expect(membersIn(nodeXml([modelOf(definition)], []), definition.name)).toEqual(membersIn(xml, definition.name));
  await expect(connection.proxy(DBus).getNameOwner({ name: 'a.b' })).rejects.toMatchObject({
    errorName: StandardError.NameHasNoOwner,
  });
});

it('shows a proxy with its members and their types', async () => {
  const Folder = defineInterface({
    name: 'a.Folder',
    methods: {
      rename: { in: { to: 's', force: t.bool }, out: 'b' },
      size: { out: { files: 'u', bytes: 't' } },
      children: { out: 'ao', object: Self },
      sync: {},
    },
    properties: { label: { type: 's', access: 'readwrite' } },
    signals: { moved: { args: { to: 'o' } } },
  });
  const [, connection] = await Connection.pair();
  onTestFinished(() => connection.close());
  const proxy = connection.proxy(Folder, { destination: 'a.b', path: '/f' });
  expect(inspect(proxy)).toBe(`Proxy of a.Folder at a.b /f {
  rename({ to: 's', force: 'b' }): 'b'
  size(): { files: 'u', bytes: 't' }
  children(): a.Folder[]
  sync()
  $properties.label: 's' (readwrite)
  $signals.moved: { to: 'o' }
}`);
  expect(inspect([proxy], { depth: 0 })).toBe('[ [Proxy of a.Folder at a.b /f] ]');
});
