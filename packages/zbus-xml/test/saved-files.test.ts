import { parseIntrospection } from '@x/zbus-xml';
import { describe, expect, it } from 'vitest';
import { read, refusal, within } from './reading.js';

const INTERFACE = `<interface name="com.example.Lamp">
  <annotation name="com.example.Room" value="café"/>
  <method name="Dim">
    <arg name="level" type="y" direction="in"/>
    <arg type="b" direction="out"/>
  </method>
  <signal name="Failed"><arg name="why" type="s"/></signal>
  <property name="On" type="b" access="readwrite"/>
</interface>`;
const XML = `<node>\n${INTERFACE}\n</node>\n`;
const LEVEL = '<arg name="level" type="y" direction="in"/>';

const LAMP = {
  name: 'com.example.Lamp',
  annotations: [{ name: 'com.example.Room', value: 'café' }],
  methods: [
    {
      name: 'Dim',
      annotations: [],
      args: [
        { name: 'level', type: 'y', direction: 'in', annotations: [] },
        { type: 'b', direction: 'out', annotations: [] },
      ],
    },
  ],
  signals: [{ name: 'Failed', annotations: [], args: [{ name: 'why', type: 's', annotations: [] }] }],
  properties: [{ name: 'On', type: 'b', access: 'readwrite', annotations: [] }],
};

const declared = (encoding: string, xml = XML) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)!).buffer);
const doctype = (subset: string, xml: string) => `<!DOCTYPE node SYSTEM "introspect.dtd" [\n${subset}\n]>\n${xml}`;

describe('a file as people save it', () => {
  it.each<[string, string | Uint8Array]>([
    ['a string', XML],
    ['UTF-8', Buffer.from(XML)],
    ['a byte-order mark', Buffer.from(`\uFEFF${declared('UTF-8')}`)],
    ['a byte-order mark left in a string', `\uFEFF${declared('UTF-8')}`],
    ['UTF-16LE', utf16(`\uFEFF${declared('UTF-16')}`)],
    ['UTF-16BE', utf16(`\uFEFF${XML}`).swap16()],
    ['UTF-16LE with no mark', utf16(XML)],
    ['UTF-16BE with no mark', utf16(declared('UTF-16BE')).swap16()],
    ['UTF-16 that still declares UTF-8', utf16(`\uFEFF${declared('UTF-8')}`)],
    ['UTF-8 that still declares UTF-16', Buffer.from(declared('utf-16'))],
    ['UTF-32LE', utf32(`\uFEFF${XML}`)],
    ['UTF-32BE', utf32(`\uFEFF${XML}`).swap32()],
    ['declared ISO-8859-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['declared latin-1', Buffer.from(declared('latin-1'), 'latin1')],
    ['CRLF', XML.replaceAll('\n', '\r\n')],
    ['CR', XML.replaceAll('\n', '\r')],
    ['a line break before the declaration', `\n  ${declared('UTF-8')}`],
    ['comments and instructions', XML.replaceAll('\n', '<!-- <method name="No"/> & --><?editor fold?>\n')],
    ['a bare interface', INTERFACE],
    ['no direction', XML.replace(' direction="in"', '')],
    ['an empty name', XML.replace('<arg type', '<arg name="" type')],
    ['a direction in a signal', XML.replace('name="why"', 'name="why" direction="in"')],
    ['tp:type before type', XML.replace('type="y"', 'tp:type="Level" type="y"')],
    ['tp:type after type', XML.replace('type="y"', 'type="y" tp:type="Level" xmlns:tp="urn:tp"')],
    [
      'extensions with undeclared prefixes',
      XML.replace('<signal', '<tp:property name="X" type="s"/><doc:doc/><signal'),
    ],
    ['a default namespace', XML.replace('<node>', '<node xmlns="urn:dbus">')],
    ['character references', XML.replace('é', '&#xE9;').replace('Dim', '&#68;im')],
    [
      'entities in attributes',
      doctype(`<!ENTITY o 'com.example'><!ENTITY l "&o;.L&#97;mp">`, XML.replace(LAMP.name, '&l;')),
    ],
    [
      'an entity that holds markup',
      doctype(`<!ENTITY y "y"><!ENTITY a '${LEVEL.replace('"y"', '"&y;"')}'>`, XML.replace(LEVEL, '&a;')),
    ],
    [
      'declarations that only look like entities',
      doctype(
        `<!-- <!ENTITY d "No"> --><!ATTLIST node x CDATA "<!ENTITY d 'No'>"><!ENTITY % d "No">
        <!ENTITY d "Dim"><!ENTITY d "No"><!ENTITY unused SYSTEM "other.xml">`,
        XML.replace('Dim', '&d;'),
      ),
    ],
  ])('gives the same model with %s', (_, xml) => {
    const { node, warnings } = read(xml);
    expect(node).toStrictEqual({ interfaces: [LAMP], nodes: [] });
    expect(warnings).toEqual([]);
  });

  it('keeps nested nodes', () => {
    expect(
      parseIntrospection(`<node name="/a"><node name="b"><node name="c">${INTERFACE}</node></node></node>`),
    ).toEqual({
      name: '/a',
      interfaces: [],
      nodes: [{ name: 'b', interfaces: [], nodes: [{ name: 'c', interfaces: [LAMP], nodes: [] }] }],
    });
  });

  it('reads the punctuation of Windows-1252', () => {
    const xml = Buffer.from(declared('windows-1252', '<node name="\x93\x80\x94"/>'), 'latin1');
    expect(parseIntrospection(xml).name).toBe('“€”');
  });

  it('gives the line of a byte that is not UTF-8, and does not guess its encoding', () => {
    const error = refusal(Buffer.from(XML, 'latin1'), { fileName: 'lamp.xml' });
    expect(error.code).toBe('ENCODING');
    expect(error.message).toMatch(/^lamp\.xml:3: these bytes are not UTF-8\. .*declare its encoding/);
  });

  it('names an unknown encoding', () => {
    expect(refusal(Buffer.from(declared('EBCDIC-9', within('')))).message).toContain('"EBCDIC-9" is not known');
  });
});
