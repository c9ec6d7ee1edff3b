import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseIntrospection, XmlError } from '@x/zbus-xml';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { read, refusal, within } from './reading.js';

describe('malformed XML', () => {
  it.each([
    ['', 1, 'the document is empty'],
    ['\n{"node": 1}', 2, 'this is not XML'],
    ['<node>\n<interface name="a.b">\n<method\nname="M">\n</interface></node>', 5, 'does not match <method> of line 3'],
    ['<node>\r\n<interface name="a.b">\r\n', 3, 'the document ends inside <interface> of line 2'],
    ['<node>\n<node name="a" name="b"/></node>', 2, 'duplicate attribute: name'],
    ['<node>\n<node name=a/></node>', 2, 'unquoted attribute value'],
    ['<node>\n<!-- run it with --help --></node>', 2, 'two hyphens'],
    ['<node/>\n<node/>', 2, 'only one root'],
    ['<node>\n\0</node>', 2, 'disallowed character'],
    ['<?xml version="1.1"?>\n<node name="&#27;"/>', 2, 'malformed character entity'],
    [within('<doc:doc>a & b\n\n</doc:doc>'), 2, 'Write it as &amp;'],
    [within('<doc:doc>&lt;\na & b\n\n&gt;</doc:doc>'), 3, 'Write it as &amp;'],
    [within('<doc:doc>&nbsp;</doc:doc>'), 2, '&nbsp; is not declared'],
    [within('<doc:doc>&constructor;</doc:doc>'), 2, '&constructor; is not declared'],
    ['<!DOCTYPE node [<!ENTITY a "&b;"><!ENTITY b "&a;">]>\n<node name="&a;"/>', 2, '&a; refers to itself'],
    ['<!DOCTYPE node [<!ENTITY a "<node>">]>\n<node>&a;</node></node>', 2, 'in the entity &a;: unclosed tag'],
  ])('gives the file, line and cause for %j', (xml, line, cause) => {
    const error = refusal(xml, { fileName: 'bad.xml' });
    expect(error).toMatchObject({ code: 'MALFORMED', fileName: 'bad.xml', line });
    expect(error.message).toBe(`bad.xml:${line}: ${error.reason}`);
    expect(error.reason).toContain(cause);
  });

  it('tells other XML from introspection', () => {
    expect(refusal('<busconfig/>')).toMatchObject({ code: 'NOT_INTROSPECTION', line: 1 });
  });

  it('refuses what is not a document', () => {
    expect(refusal(undefined as never).code).toBe('INVALID_ARGUMENT');
  });

  it('is recognised when another copy of the package threw', async () => {
    vi.resetModules();
    const other = await import('../src/error.js');
    expect(other.XmlError).not.toBe(XmlError);
    expect(new other.XmlError('LIMIT', '') instanceof XmlError).toBe(true);
    expect(new Error('') instanceof XmlError).toBe(false);
  });
});

describe('other files', () => {
  function fileWith(text: string): string {
    const folder = mkdtempSync(join(tmpdir(), 'zbus-xml-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'other'), text);
    return join(folder, 'other');
  }

  it('are not loaded for an entity', () => {
    const xml = `<!DOCTYPE node [<!ENTITY e SYSTEM "file://${fileWith('<node/>')}">]><node>&e;</node>`;
    expect(refusal(xml).code).toBe('EXTERNAL_ENTITY');
  });

  it('are not loaded as a DTD or a parameter entity', () => {
    const dtd = fileWith('<!ENTITY e "loaded">');
    for (const doctype of [`SYSTEM "${dtd}"`, `[<!ENTITY % p SYSTEM "${dtd}"> %p;]`])
      expect(refusal(`<!DOCTYPE node ${doctype}><node name="&e;"/>`).reason).toContain('&e; is not declared');
  });

  it('are not loaded for XInclude, with a warning', () => {
    const { node, warnings } = read(`<node><xi:include href="${fileWith('<node/>')}"/></node>`);
    expect(node.nodes).toEqual([]);
    expect(warnings).toMatchObject([{ code: 'EXTERNAL_ENTITY' }]);
  });
});

describe('one bad member', () => {
  it.each([
    ['<method name="Bad"><arg type="tt"/></method>', 'the method Bad of a.b: the type "tt"'],
    ['<method name="Bad"><arg type=""/></method>', 'the method Bad of a.b: the type ""'],
    ['<method name="Bad"><arg name="x"/></method>', '<arg> has no type'],
    ['<method name="Bad"><arg type="s" direction="inout"/></method>', 'direction is "inout"'],
    [`<method name="Bad">${'<arg type="as"/>'.repeat(128)}</method>`, '255'],
    ['<method name="Bad-Name"/>', 'the method Bad-Name'],
    ['<method/>', '<method> has no name'],
    ['<signal name="Bad"><arg type="ms"/></signal>', 'the signal Bad'],
    ['<property name="Bad" type="a{vs}" access="read"/>', 'the property Bad'],
    ['<property name="Bad" type="s" access="readonly"/>', 'one of read, write, readwrite'],
    ['<annotation name="a.b"/>', '<annotation> has no value'],
    ['<methd name="Bad"/>', '<methd>: it does not belong in <interface>'],
    ['<constructor/>', '<constructor>: it does not belong'],
  ])('%s is named in a warning and costs nothing else', (member, text) => {
    const { info, warnings } = read(within(`${member}\n<method name="Good"/>`));
    const good = { name: 'Good', args: [], annotations: [] };
    expect(info).toEqual({ name: 'a.b', annotations: [], methods: [good], signals: [], properties: [] });
    expect(warnings).toMatchObject([{ code: 'INVALID_ELEMENT', line: 2, interfaceName: 'a.b' }]);
    expect(warnings[0]!.message).toContain(text);
  });

  it('may be a whole interface', () => {
    const { node, warnings } = read('<node><interface name="single"/><interface name="a.b"/></node>');
    expect(node.interfaces.map(({ name }) => name)).toEqual(['a.b']);
    expect(warnings[0]!.message).toContain('left out the interface single');
  });

  it('is reported for a misspelt attribute, which would turn a result into an input', () => {
    const { warnings } = read(within('<method name="M"><arg type="s" directon="out" __proto__="x"/></method>'));
    expect(warnings.map(({ reason }) => reason)).toEqual([
      'ignored the unknown attribute directon of <arg>',
      'ignored the unknown attribute __proto__ of <arg>',
    ]);
  });

  it('is printed by default, and refuses the document if the handler throws', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    parseIntrospection(within('<method/>'));
    expect(warn).toHaveBeenCalledExactlyOnceWith('line 2: left out one method of a.b: <method> has no name');
    const onWarning = (warning: XmlError) => {
      throw warning;
    };
    expect(() => parseIntrospection(within('<method/>'), { onWarning })).toThrow(XmlError);
  });
});
