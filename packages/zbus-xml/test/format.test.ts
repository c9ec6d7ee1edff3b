import { formatIntrospection, parseIntrospection } from '@x/zbus-xml';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read, within } from './reading.js';

const text = fc.string({ unit: fc.constantFrom(...'a <>&"\'\t\r\n]-é😀\u0085\u2028'), minLength: 1 });
const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 2 });
const described = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(
    { ...fields, annotations: few(fc.record({ name: text, value: text })), doc: text, deprecationNote: text },
    { requiredKeys: [...Object.keys(fields), 'annotations'] },
  );
const type = fc.constantFrom('s', 'a{sv}', '(ih)');
const name = fc.constantFrom('A', '__proto__');
const node = fc.record({
  name: text,
  nodes: few(fc.constant({ name: 'child', interfaces: [], nodes: [] })),
  interfaces: few(
    described({
      name: fc.constant('a.b'),
      methods: few(
        described({ name, args: few(described({ name: text, type, direction: fc.constantFrom('in', 'out') })) }),
      ),
      signals: few(described({ name, args: few(described({ type })) })),
      properties: few(described({ name: text, type, access: fc.constantFrom('read', 'write', 'readwrite') })),
    }),
  ),
});

describe('formatIntrospection', () => {
  it('writes the format of the specification', () => {
    const { node } = read(
      within('<method name="M"><arg type="s"/></method><property access="read" type="u" name="P"/>'),
    );
    expect(
      formatIntrospection(node),
    ).toBe(`<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"
 "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd">
<node>
  <interface name="a.b">
    <method name="M">
      <arg type="s" direction="in"/>
    </method>
    <property name="P" type="u" access="read"/>
  </interface>
</node>
`);
  });

  it('keeps any text as text', () => {
    fc.assert(
      fc.property(node, (model) => void expect(parseIntrospection(formatIntrospection(model as never))).toEqual(model)),
      { seed: 1, numRuns: 100 },
    );
  });

  it.each(['\0', '\u001b', '\ud800', '\uffff'])('refuses %j, which XML cannot carry', (name) => {
    expect(() => formatIntrospection({ name, interfaces: [], nodes: [] })).toThrow('XML cannot carry');
  });
});
