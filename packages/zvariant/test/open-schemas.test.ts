import { type Schema, t } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { fromBytes, signatureOf, sizeOf, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { FORMATS, GVARIANT, hex, refusal, unhex } from './support/bytes.js';
import { FDS, samplesOf } from './support/samples.js';

const KEEP = { unknownKeys: 'keep' } as const;
const Settings = z.sections(
  {
    connection: z.dict({ id: 's', autoConnect: t.option(t.bool) }, { ...KEEP, renameAll: 'lowercase' }),
    ipv4: t.option(z.dict({ method: 's' })),
  },
  KEEP,
);
const SETTINGS = `{
  'connection': {'id': <'Home'>, 'timestamp': <uint64 18446744073709551615>, '__proto__': <@as []>},
  'ipv4': {'method': <'auto'>, 'address-data': <[{'prefix': <uint32 24>}]>},
  '802-11-wireless': {'ssid': <[byte 0x48, 0xff]>}, 'proxy': {}}`;
const settings = Variant.parse(SETTINGS, 'a{sa{sv}}');
const State = z.enum({ off: 10, on: 100 }, { unknown: 'keep' });
const Profile = z.enum(['powerSaver'], { repr: 's', renameAll: 'kebab-case', unknown: 'keep' });

describe.each(FORMATS)('in $format', (format) => {
  const recode = (from: string | Schema, value: unknown, to: string | Schema) =>
    fromBytes(to, toBytes(from, value, format), format);

  test('z.type has the bytes and the values of its signature, and sval checks them', () => {
    const options = { ...format, fds: FDS };
    for (const { signature, value } of samplesOf(format.format, 300, 5)) {
      const schema = z.type(signature);
      const bytes = toBytes(signature, value, options);
      expect(hex(toBytes(schema, value, options)), signature).toBe(hex(bytes));
      expect(fromBytes(schema, bytes, options), signature).toStrictEqual(value);
      expect(schema.parse(value), signature).toStrictEqual(value);
      if (/[vhd]|mm|\{[^s]/.test(signature)) continue;
      expect(fromJson(schema, toJson(schema.of(value))), signature).toStrictEqual(value);
    }
  });

  test('a field of a z.dict may be a signature', () => {
    const Item = z.dict({ id: 's', env: 'a{ss}', any: 'v', uris: t.option(z.type('as').label('URIs')) });
    const item = recode(Item, { id: 'a', env: { A: 'b' }, any: true, uris: ['x'] }, 'a{sv}');
    expect(String(new Variant('a{sv}', item as never))).toBe(
      "{'id': <'a'>, 'env': <{'A': 'b'}>, 'any': <true>, 'URIs': <['x']>}",
    );
  });

  test('t.map takes a plain object for keys that are strings', () => {
    const Id = t.custom(t.u8, { encode: (id: string) => Number(id), decode: String });
    expect(recode(t.map(t.text, t.u8), { a: 1 }, 'a{sy}')).toEqual({ a: 1 });
    expect(recode(t.map(Id, t.u8), { 7: 1 }, 'a{yy}')).toEqual(new Map([[7, 1]]));
  });

  test('settings that are read, changed and written back lose nothing', () => {
    const bytes = toBytes('a{sa{sv}}', settings.value, format);
    const read = fromBytes(Settings, bytes, format);
    expect(signatureOf(Settings)).toBe('a{sa{sv}}');
    expect(Object.keys(read.$unknown!)).toEqual(['802-11-wireless', 'proxy']);
    expect(Object.keys(read.connection.$unknown!)).toEqual(['timestamp', '__proto__']);
    expect(settings.as(Settings)).toStrictEqual(read);

    const changed = {
      ...read,
      connection: { ...read.connection, id: 'Work' },
      ipv4: { ...read.ipv4!, method: 'manual' },
    };
    const expected = Variant.parse(SETTINGS.replace('Home', 'Work').replace('auto', 'manual'), 'a{sa{sv}}');
    expect(hex(toBytes(Settings, changed, format))).toBe(hex(toBytes('a{sa{sv}}', expected.value, format)));
    expect(sizeOf(Settings, read, format)).toBe(bytes.length);
    expect(String(new Variant(Settings, changed))).toBe(String(expected));
  });

  test('$unknown is there only when it holds something, and a field wins over it', () => {
    expect(recode('a{sa{sv}}', { connection: { id: 'a' } }, Settings)).toStrictEqual({ connection: { id: 'a' } });
    const Item = z.dict({ a: 's', b: t.option(t.text) }, KEEP);
    const written = recode(Item, { a: 'field', $unknown: { a: 'kept', b: 'kept' } }, 'a{sv}');
    expect(Variant.unwrap(written)).toEqual({ a: 'field', b: 'kept' });
    expect(refusal(() => toBytes(Item, { a: '', $unknown: { n: 1 as never } }, format))).toMatch(
      /\$unknown\.n: a number/,
    );
  });

  test('sections ignore or refuse unknown keys when told to', () => {
    const wire = { a: { x: 'x' }, b: {} };
    expect(recode('a{sa{sv}}', wire, z.sections({ a: z.dict({}) }))).toEqual({ a: {} });
    expect(recode('a{sa{sv}}', wire, z.sections({ a: z.dict({}, { unknownKeys: 'ignore' }) }, KEEP))).toEqual({
      a: {},
      $unknown: { b: {} },
    });
    expect(refusal(() => recode('a{sa{sv}}', wire, z.sections({ a: 'a{sv}' }, { unknownKeys: 'refuse' })))).toContain(
      'unknown key "b"',
    );
    expect(refusal(() => recode('a{sa{sv}}', {}, Settings))).toContain('connection: the key "connection" is missing');
  });

  test('a flattened dictionary keeps the unknown keys of the one around it', () => {
    const Outer = z.dict({ rest: z.dict({ a: 's' }, KEEP).flatten(), b: 's' });
    const wire = { a: new Variant('s', 'a'), b: new Variant('s', 'b'), c: new Variant('s', 'c') };
    const read = recode('a{sv}', wire, Outer);
    expect(read).toEqual({ rest: { a: 'a', $unknown: { c: wire.c } }, b: 'b' });
    expect(recode(Outer, read, 'a{sv}')).toEqual(wire);
  });

  test('an enum keeps a value that has no name', () => {
    expect(recode('au', [10, 30, 100], t.seq(State))).toEqual(['off', 30, 'on']);
    expect(recode(t.seq(State), ['off', 30, 100], 'au')).toEqual([10, 30, 100]);
    expect(recode('at', [0, 2n ** 63n], t.seq(z.enum(['a'], { repr: 't', unknown: 'keep' })))).toEqual([
      'a',
      2n ** 63n,
    ]);
    expect(recode('as', ['power-saver', 'turbo'], t.seq(Profile))).toEqual(['powerSaver', 'turbo']);
    expect(recode(t.seq(Profile), ['powerSaver', 'turbo'], 'as')).toEqual(['power-saver', 'turbo']);
    expect(recode('i', -7, t.enum({ low: -1 }, { otherwise: t.i32 }))).toBe(-7);
    expect(refusal(() => toBytes(State, 'of' as never, format))).toContain('expected one of "off", "on"');
    expect(refusal(() => toBytes(State, -1, format))).toContain('does not fit u32');
    expect(refusal(() => recode('s', 'powerSaver', Profile))).toContain('cannot be kept');
  });

  test('a byte string is UTF-8 with a NUL, and other bytes are never changed', () => {
    expect(hex(recode(z.byteString, '\ufeff/é', 'ay') as Uint8Array)).toBe('efbbbf2fc3a900');
    const decode = (bytes: string) => () => recode('ay', unhex(bytes), z.byteString);
    expect(['efbbbf2f00', '00', '2f', ''].map((bytes) => decode(bytes)())).toEqual(['\ufeff/', '', '/', '']);
    expect(refusal(decode('2fff00'))).toMatch(/^TYPE_MISMATCH .*not valid UTF-8.*'ay'/);
    expect(refusal(decode('2f006100'))).toMatch(/^TYPE_MISMATCH .*NUL before its end/);
    for (const text of ['a\0b', '\ud800'])
      expect(refusal(() => toBytes(z.byteString, text, format))).toMatch(/^INVALID_VALUE/);
  });
});

test('a maybe by signature is a value of a z.dict, and not an optional field', () => {
  const bytes = toBytes(z.dict({ a: 'ms' }), {}, GVARIANT);
  expect(String(fromBytes('a{sv}', bytes, GVARIANT).a)).toBe('@ms nothing');
});

test('a declaration that cannot work is refused with its place', () => {
  expect(refusal(() => z.dict({ id: 'a{s' as string }))).toMatch(/^INVALID_SIGNATURE id: /);
  expect(refusal(() => z.type(t.u8 as never))).toContain('a signature is a string');
  expect(refusal(() => z.dict({ $unknown: 's' }, KEEP))).toContain('Give that field another name');
  expect(refusal(() => z.enum(['a'], { unknown: 'ignore' as never }))).toContain("unknown is one of 'refuse', 'keep'");
  expect(refusal(() => signatureOf(z.sections({ a: 's' })))).toContain('a: a section is an a{sv}');
  expect(refusal(() => signatureOf(t.record({ a: z.dict({}, KEEP).flatten() })))).toContain('can be flattened only');
});

test('what is kept survives parse and JSON with its types', () => {
  const read = settings.as(Settings);
  const json = toJson(Settings.of(read));
  expect(json).toContain('"$unknown":{"timestamp":"uint64 18446744073709551615"');
  for (const copy of [Settings.parse(read), fromJson(Settings, json)])
    expect(String(new Variant(Settings, copy))).toBe(String(settings));
  expect(toDebug(Settings.of({ connection: { id: 'a', autoConnect: true } }))).not.toContain('$unknown');
});

test('other formats see names, numbers and text', () => {
  const Disk = t.record({
    states: t.seq(State),
    profile: Profile,
    path: z.byteString,
    data: z.type('ay'),
    env: z.type('a{ss}'),
  });
  const disk = Disk.parse({
    states: [100, 30],
    profile: 'powerSaver',
    path: '/mnt',
    data: [1],
    env: new Map([['a', 'b']]),
  });
  expect(disk).toStrictEqual({
    states: ['on', 30],
    profile: 'powerSaver',
    path: '/mnt',
    data: Uint8Array.of(1),
    env: { a: 'b' },
  });
  const json = '{"states":["on",30],"profile":"power-saver","path":"/mnt","data":[1],"env":{"a":"b"}}';
  expect(toJson(Disk.of(disk))).toBe(json);
  expect(fromJson(Disk, json)).toStrictEqual(disk);
  expect(toDebug(t.seq(State).of(disk.states))).toBe('[on, 30]');
  expect(() => z.type('ay').parse([300])).toThrow('300 does not fit u8');
  expect(() => z.type('a{oy}').parse({ a: 1 })).toThrow('not an object path');
});

test('what is kept survives protobuf, and a protobuf message goes to D-Bus with its zeros', () => {
  const copy = fromProtobuf(Settings, toProtobuf(Settings, settings.as(Settings)));
  expect(String(new Variant(Settings, copy))).toBe(String(settings));
  const Order = pb.message({ id: t.u64.index(1), note: t.text.index(2), sizes: t.seq(t.u32).index(3) });
  expect(fromBytes('(tsau)', toBytes(Order, { id: 7n }))).toEqual([7n, '', []]);
});

test.each(FORMATS)('a dictionary that keeps refuses a misspelt property of its input (%o)', (options) => {
  const Item = z.dict({ id: 's', note: t.option(t.text) }, KEEP);
  const item = { id: 'a', ntoe: 'b' };
  expect(() => toBytes(Item, item, options)).toThrow('unknown key "ntoe"');
  const Inheriting = z.sections({ item: z.dict({ id: 's' }) }, KEEP);
  expect(() => toBytes(Inheriting, { item }, options)).toThrow('item: unknown key "ntoe"');
  const sections = { item: { id: 'a' }, itme: {} };
  expect(() => toBytes(Inheriting, sections, options)).toThrow('unknown key "itme"');
  expect(toBytes(z.dict({ id: 's' }), item, options)).toEqual(toBytes('a{sv}', { id: 'a' }, options));
});

test('flags keep the bits that have no name, as numbers', () => {
  const Access = z.flags({ read: 1, run: 4 }, { unknownBits: 'keep' });
  expect(fromBytes(Access, toBytes('u', 0x8000_0007))).toEqual(['read', 'run', 2, 0x8000_0000]);
  expect(fromBytes('u', toBytes(Access, ['run', 2, 0x8000_0000]))).toBe(0x8000_0006);
  expect(fromJson(Access, toJson(Access.of(['read', 8])))).toEqual(['read', 8]);
  const Wide = z.flags(['read'], { unknownBits: 'keep', repr: 't' });
  expect(fromBytes(Wide, toBytes(Wide, [2n ** 63n, 'read']))).toEqual(['read', 2n ** 63n]);
  for (const wrong of [-1, 0.5, 2 ** 32, null]) {
    expect(() => toBytes(Access, [wrong as number])).toThrow("expected the name of a flag, or bits that fit 'u'");
  }
  expect(() => toBytes(z.flags(['read']), [2 as never])).toThrow('expected');
});
