import { type Schema, t } from '@x/sval';
import { toJson } from '@x/sval/json';
import { Fd, fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { expect, test } from 'vitest';
import { FORMATS, hex, refusal } from './support/bytes.js';
import { samplesOf } from './support/samples.js';

const Settings = z.sections({ connection: z.dict({ id: 's' }) }, { unknownKeys: 'keep' });
const settings = Variant.parse(`{
  'connection': {'id': <'Home'>, 'timestamp': <uint64 7>},
  'ipv4': {'address-data': <[{'address': <'10.0.0.2'>, 'prefix': <uint32 24>}]>},
  '802-11-wireless': {'ssid': <[byte 0x68, 0x69]>}
}`);

test.each(FORMATS)('in $format cloned settings encode to the same bytes', (options) => {
  const decoded = fromBytes(Settings, toBytes('a{sa{sv}}', settings.as('a{sa{sv}}'), options), options);
  expect(hex(toBytes(Settings, structuredClone(decoded), options))).toBe(hex(toBytes(Settings, decoded, options)));
});

test.each(FORMATS)('in $format any cloned variant encodes to the same bytes', (options) => {
  const samples = samplesOf(options.format, 300).filter(({ node }) => !JSON.stringify(node).includes('["h"'));
  expect(samples.length).toBeGreaterThan(200);
  for (const { signature, value } of samples) {
    const bytes = toBytes('v', new Variant(signature, value), options);
    expect(hex(toBytes('v', structuredClone(fromBytes('v', bytes, options)), options))).toBe(hex(bytes));
  }
});

test('parse makes variants of clones again, and other formats take clones', () => {
  const decoded = settings.as(Settings);
  const clone = structuredClone(decoded);
  expect(Settings.parse(clone).connection.$unknown?.timestamp.as('t')).toBe(7n);
  expect(z.variant.parse(structuredClone(settings)).equals(settings)).toBe(true);
  for (const schema of [Settings, z.portable(Settings)])
    expect(toJson(schema.of(clone))).toBe(toJson(schema.of(decoded)));
});

test.each<[Schema, unknown, string]>([
  [z.dict({ autoConnect: 'b' }, { renameAll: 'kebab-case' }), { autoConnect: true }, "{'auto-connect': <true>}"],
  [t.seq(z.enum(['on'], { repr: 's', renameAll: 'UPPERCASE' })), ['on'], "['ON']"],
  [t.record({ x: t.u8 }), { x: 1 }, '(byte 0x01,)'],
])('a variant that was made with a schema is cloned as its signature has it: %#', (schema, value, text) => {
  const clone = structuredClone(structuredClone(new Variant(schema, value)));
  expect(String(fromBytes('v', toBytes('v', clone)))).toBe(text);
});

test('a clone is checked like any input, and a descriptor does not survive one', () => {
  const encode = (input: unknown) => refusal(() => toBytes('v', input as never, { fds: [] }));
  expect(encode({ signature: 'y', value: 256 })).toMatch(/^INVALID_VALUE /);
  expect(encode({ signature: 'zz', value: 1 })).toMatch(/^INVALID_SIGNATURE /);
  expect(encode({ signature: 'y', value: 1, other: 2 })).toContain('an object has no single D-Bus type');
  expect(encode(structuredClone(new Variant('h', Fd.borrow(2))))).toContain('expected an Fd');
});

test('parse checks all of a clone, so that what it returns can be encoded', () => {
  expect(() => z.variant.parse({ signature: 'y', value: 300 })).toThrow('300 does not fit u8');
  const parsed = z.variant.parse(structuredClone(new Variant('av', [new Variant('y', 1)])));
  expect((parsed.value as unknown[])[0]).toBeInstanceOf(Variant);
});

test('a variant with a wrong value can be copied, and its clone is refused', () => {
  const wrong = new Variant(t.option(t.record({ x: t.u8 })), { x: 300 });
  expect({ ...wrong }.value).toEqual({ x: 300 });
  expect(refusal(() => toBytes('v', structuredClone(wrong), { format: 'gvariant' }))).toMatch(/^INVALID_VALUE /);
});
