import { formatIntrospection, parseIntrospection, toDefinition, XmlError } from '@x/zbus-xml';
import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { read, within } from './reading.js';

const MEMBERS = within(`<!-- M:
  @a: An <literal>a</literal>.

  Text with #a.b:P and \`\`code\`\`. -->
<method name="M"><arg name="a" type="a{sv}"/><arg type="(tt)" direction="out"/></method>
<property name="P" type="s" access="read"><annotation name="org.freedesktop.DBus.Deprecated" value="true"/></property>
<signal name="S"><tp:docstring><ul><li>é <code>b</code></li></ul><pre> c </pre></tp:docstring></signal>`);
const ENTITIES = `<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE node [<!ENTITY t "&#115;"><!ENTITY a '<arg type="&t;"/>'>]>${within('<method name="M">&a;&a;</method>')}`;

it('gives an XmlError, or a model that can be defined and written back, for any mutated document', () => {
  const { accepted, refused } = fuzz({
    corpus: [Buffer.from(MEMBERS), Buffer.from(ENTITIES), Buffer.from(`\uFEFF${MEMBERS}`, 'utf16le')],
    runs: 5000,
    parse(input) {
      const { node } = read(input);
      for (const info of node.interfaces) toDefinition(info, { onWarning() {} });
      expect(parseIntrospection(formatIntrospection(node))).toEqual(node);
    },
    isRefusal: (error) => error instanceof XmlError && error.code !== 'INVALID_ARGUMENT' && error.line! >= 1,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(100);
});
