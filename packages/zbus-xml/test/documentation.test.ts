import { describe, expect, it } from 'vitest';
import { read, within } from './reading.js';

const methodOf = (xml: string) => read(within(xml)).info.methods[0]!;
const docOf = (content: string) => methodOf(`<method name="M">${content}</method>`).doc;
const commented = (comment: string) => methodOf(`<!--${comment}--><method name="M"><arg name="a" type="s"/></method>`);

describe('documentation becomes Markdown', () => {
  it('from doc: elements, under any prefix', () => {
    const doc = `<doc:doc>
      <doc:summary>Short.</doc:summary>
      <doc:description>
        <doc:para>One <doc:tt>a &lt; b</doc:tt>
          line : <![CDATA[<raw>]]>.</doc:para>
        <doc:list>
          <doc:item><doc:term> x </doc:term><doc:definition>first</doc:definition></doc:item>
          <doc:item><doc:term>y</doc:term><doc:definition><doc:para>second</doc:para></doc:definition></doc:item>
        </doc:list>
      </doc:description>
      <doc:since version="2"/>
    </doc:doc>`;
    const expected = 'Short.\n\nOne `a < b` line : <raw>.\n\n- x: first\n- y: second\n\nSince 2.';
    expect(docOf(doc)).toBe(expected);
    expect(docOf(doc.replaceAll('doc:', 'd:'))).toBe(expected);
  });

  it('from the XHTML of tp:docstring, with possible errors last', () => {
    const doc = docOf(`<tp:possible-errors><tp:error name="a.Busy"/>
        <tp:error name="a.Gone"><tp:docstring>If gone.</tp:docstring></tp:error></tp:possible-errors>
      <tp:docstring xmlns="http://www.w3.org/1999/xhtml">
        <p>See <a href="https://example.com/">this</a>.</p>
        <dl><dt>key</dt><dd>value</dd></dl>
        <pre>
          if (a)
            b();
        </pre>
      </tp:docstring>`);
    expect(doc).toBe(
      'See [this](https://example.com/).\n\n- key: value\n\n```\nif (a)\n  b();\n```\n\nErrors:\n\n- `a.Busy`\n- `a.Gone`: If gone.',
    );
  });

  it('from a comment headed with the name, as gdbus-codegen reads it', () => {
    const method = commented(`
      M:
      @a: The first,
        over two lines.
      @since: 2.1
      @deprecated: Use N.

      Gives %TRUE for @a, and mails me@example.com:

      * \`\`key\`\`, see :ref:\`a.b.N\` and :doc:\`the guide <guide>\`
        and #a.b:Size.
    `);
    expect(method.doc).toBe(
      'Gives `TRUE` for `a`, and mails me@example.com:\n\n* `key`, see `a.b.N` and the guide (`guide`)\n  and `a.b:Size`.\n\nSince 2.1.',
    );
    expect(method.args[0]!.doc).toBe('The first, over two lines.');
    expect(method.deprecationNote).toBe('Use N.');
  });

  it('from DocBook in a comment, where other angle brackets are text', () => {
    const { doc } = commented(`M: Takes <literal>@a</literal>, <name> or 1 < 2.
      <variablelist><varlistentry><term>x</term><listitem><para>An &lt;x&gt;.</para></listitem></varlistentry></variablelist>`);
    expect(doc).toBe('Takes `@a`, <name> or 1 < 2.\n\n- x: An <x>.');
  });

  it('from the DocString annotation, which is then no annotation', () => {
    const method = methodOf('<method name="M"><annotation name="org.gtk.GDBus.DocString" value="Does it."/></method>');
    expect(method).toEqual({ name: 'M', args: [], annotations: [], doc: 'Does it.' });
  });

  it('but not from any other comment', () => {
    expect(commented(' Other: does it ').doc).toBeUndefined();
    const { info } = read(within('<signal name="M"><!-- M: inside --></signal><method name="M"/>'));
    expect(info.methods[0]!.doc).toBeUndefined();
  });

  it('and an argument called since keeps its own text', () => {
    const method = methodOf('<!-- M:\n@since: A time. --><method name="M"><arg name="since" type="t"/></method>');
    expect([method.doc, method.args[0]!.doc]).toEqual([undefined, 'A time.']);
  });
});
