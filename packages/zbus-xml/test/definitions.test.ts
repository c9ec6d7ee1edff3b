import { Connection } from '@x/zbus';
import { toDefinition, type XmlError } from '@x/zbus-xml';
import { describe, expect, it, onTestFinished } from 'vitest';
import { read, within } from './reading.js';

function define(content: string) {
  const warnings: XmlError[] = [];
  const definition = toDefinition(read(within(content)).info, { onWarning: (warning) => warnings.push(warning) });
  return { ...definition, definition, warnings: warnings.map(({ message }) => message) };
}

const method = (name: string, content = '') => `<method name="${name}">${content}</method>`;
const property = (name: string, content = '') =>
  `<property name="${name}" type="s" access="read">${content}</property>`;
const annotation = (name: string, value: string) =>
  `<annotation name="org.freedesktop.DBus.${name}" value="${value}"/>`;

describe('keys', () => {
  it.each([
    ['ListUnits', 'listUnits', false],
    ['Delete', 'delete', false],
    ['X11Display', 'x11Display', false],
    ['OpenURI', 'openUri', true],
    ['MDRaidCreate', 'mdRaidCreate', true],
    ['GetUUIDs', 'getUuids', true],
    ['IPv6Address', 'ipv6Address', true],
    ['DBusName', 'dbusName', true],
    ['version', 'version', true],
    ['MAX_SIZE', 'maxSize', true],
    ['power-saver', 'powerSaver', true],
    ['größe', 'größe', true],
    ['42', '_42', true],
    ['$all', 'all', true],
    ['__proto__', 'proto', true],
    ['-', 'property', true],
    ['Constructor', 'constructorProperty', true],
  ])('%s becomes %s', (name, key, needsName) => {
    expect(define(property(name)).properties).toStrictEqual({ [key]: needsName ? { name, type: 's' } : { type: 's' } });
  });

  it('go first to the member whose name converts back, and never take what another wants', () => {
    expect(define(['get_id', 'GetId', 'GetID', 'GetId2'].map((name) => method(name)).join('')).methods).toEqual({
      getId3: { name: 'get_id' },
      getId: {},
      getId4: { name: 'GetID' },
      getId2: {},
    });
  });

  it('keep every argument, in order', () => {
    const names = ['', 'arg0', 'x', 'x', '2', '1', '__proto__', 'class', '$header', '*/'];
    const { methods } = define(method('M', names.map((name) => `<arg name="${name}" type="s"/>`).join('')));
    expect(Object.keys(methods!.m!.in!).join(' ')).toBe('arg02 arg0 x x2 _2 _1 proto class header arg9');
  });

  it('let an object with awkward names be served, awaited and printed', async () => {
    const out = '<arg type="s" direction="out"/>';
    const { definition } = define(
      ['Then', 'ToString', 'toJSON', 'Constructor', 'State'].map((name) => method(name, out)).join('') +
        property('State'),
    );
    const [server, client] = await Connection.pair();
    onTestFinished(() => server.close());
    const keys = ['thenMethod', 'toStringMethod', 'toJson', 'constructorMethod', 'state'];
    const handlers = Object.fromEntries(keys.map((key) => [key, () => key]));
    server.objectServer.at('/a', definition, { ...handlers, stateProperty: 'idle' });
    const proxy = await client.proxy(definition, { path: '/a' });
    expect(String(proxy)).toBe('[object Object]');
    expect(await Promise.all(keys.map((key) => proxy[key]!()))).toEqual(keys);
    expect(await proxy.$properties.stateProperty!.get()).toBe('idle');
    expect((await client.callMethod({ path: '/a', interface: 'a.b', member: 'Then' })).body).toEqual(['thenMethod']);
  });
});

describe('a definition', () => {
  it('has one result bare and several by name', () => {
    const out = (name: string, type: string) => `<arg name="${name}" type="${type}" direction="out"/>`;
    const { methods } = define(
      method('One', out('a', '(su)')) + method('Two', `${out('a', 's')}<arg name="a" type="y"/>${out('b', 'u')}`),
    );
    expect(methods).toEqual({ one: { out: '(su)' }, two: { in: { a: 'y' }, out: { a: 's', b: 'u' } } });
  });

  it('turns the standard annotations into options', () => {
    const emits = (value: string) => annotation('Property.EmitsChangedSignal', value);
    const { definition, warnings } = define(
      emits('false') +
        annotation('Deprecated', 'true') +
        method('A', annotation('Method.NoReply', 'true') + annotation('GLib.Async', '')) +
        method('B', annotation('Method.NoReply', 'false') + annotation('Deprecated', 'false')) +
        ['true', 'false', 'const', 'invalidates'].map((value) => property(`Is${value}`, emits(value))).join(''),
    );
    expect(warnings).toEqual([]);
    expect(definition).toStrictEqual({
      name: 'a.b',
      emitsChanged: false,
      deprecated: true,
      methods: { a: { noReply: true }, b: {} },
      properties: {
        istrue: { type: 's', emitsChanged: true },
        isfalse: { type: 's' },
        isconst: { type: 's', emitsChanged: 'const' },
        isinvalidates: { type: 's', emitsChanged: 'invalidates' },
      },
    });
  });

  it('keeps an annotation called __proto__ as an ordinary key', () => {
    expect(Object.entries(define('<annotation name="__proto__" value="x"/>').annotations!)).toEqual([
      ['__proto__', 'x'],
    ]);
  });

  it('keeps a member whose annotation cannot hold, with a warning', () => {
    const { methods, properties, warnings } = define(
      method('M', `<arg type="s" direction="out"/>${annotation('Method.NoReply', 'true')}`) +
        property('P', annotation('Property.EmitsChangedSignal', 'constructor')),
    );
    expect([methods, properties]).toEqual([{ m: { out: 's' } }, { p: { type: 's' } }]);
    expect(warnings).toEqual([
      'ignored the NoReply annotation of a.b.M: it has results',
      'ignored an annotation of a.b.P: org.freedesktop.DBus.Property.EmitsChangedSignal cannot be "constructor"',
    ]);
  });

  it('has each overload once, and warns of one that differs only in its result', () => {
    const arg = (type: string, direction = 'in') => `<arg type="${type}" direction="${direction}"/>`;
    const { methods, signals, warnings } = define(
      [arg('s'), arg('s'), arg('i'), arg('i') + arg('b', 'out'), ''].map((args) => method('M', args)).join('') +
        ['s', 'i'].map((type) => `<signal name="closed"><arg type="${type}"/></signal>`).join(''),
    );
    expect(methods).toEqual({ m: { in: { arg0: 's' } }, m2: { name: 'M', in: { arg0: 'i' } }, m3: { name: 'M' } });
    expect(signals).toEqual({
      closed: { name: 'closed', args: { arg0: 's' } },
      closed2: { name: 'closed', args: { arg0: 'i' } },
    });
    expect(warnings).toEqual(['left out the method M of a.b as (i) -> b: it is already there as (i)']);
  });

  it('gives an overload no key that another member has without it', () => {
    const overload = method('Open', '<arg type="s"/>');
    const others = method('Open2') + method('open') + property('Open4') + property('Open');
    const without = define(method('Open') + others);
    const { methods, properties } = define(method('Open') + overload + others);
    expect(Object.keys(without.methods!)).toEqual(['open', 'open2', 'open3']);
    expect(methods).toEqual({ ...without.methods, open5: { name: 'Open', in: { arg0: 's' } } });
    expect(properties).toEqual(without.properties);
  });

  it('is made from an interface and not from a node', () => {
    expect(() => toDefinition(read(within('')).node as never)).toThrow('takes one interface');
  });
});
