import { DBus, defineInterface, Introspectable, Monitoring, Peer, Properties, StandardError, Stats, t } from '@x/zbus';
import { expect, it } from 'vitest';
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
