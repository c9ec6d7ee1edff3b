import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { formatIntrospection, toDefinition, type XmlLimits } from '@x/zbus-xml';
import { describe, expect, it } from 'vitest';
import { read, refusal, within } from './reading.js';

const nested = (depth: number) => '<node>'.repeat(depth) + '</node>'.repeat(depth);

/** Entities `e0` to `e<levels>`, each of which refers to the one before it `width` times. */
function tower(levels: number, width: number, base: string, root: string): string {
  const entities = Array.from(
    { length: levels },
    (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(width)}">`,
  );
  return `<!DOCTYPE node [<!ENTITY e0 "${base}">${entities.join('')}]>${root}`;
}

describe('limits', () => {
  it.each<[keyof XmlLimits, number, string]>([
    ['maxBytes', 7, '<node/>'],
    ['maxDepth', 3, nested(3)],
    ['maxDepth', 3, tower(3, 1, 'x', '<node name="&e3;"/>')],
    ['maxItems', 4, '<node name="a"><!-- b --><node/></node>'],
    ['maxItemLength', 16, '<node name="a"/>'],
    ['maxEntityExpansion', 6, tower(0, 0, 'abc', '<node name="&e0;">&e0;</node>')],
  ])('%s of %i is just enough for %s', (limit, needed, xml) => {
    expect(read(xml, { [limit]: needed }).warnings).toEqual([]);
    const error = refusal(xml, { [limit]: needed - 1 });
    expect(error.code).toBe('LIMIT');
    expect(error.message).toContain(`(${limit})`);
  });

  it.each<[string, keyof XmlLimits, () => string | Uint8Array]>([
    ['a huge file', 'maxBytes', () => new Uint8Array(2 ** 23 + 1)],
    ['endless nesting', 'maxDepth', () => nested(100_000)],
    ['a long chain of entities', 'maxDepth', () => tower(5000, 1, 'x', '<node>&e5000;</node>')],
    ['a million elements', 'maxItems', () => `<node>${'<a/>'.repeat(1e6)}</node>`],
    ['a tag that never ends', 'maxItemLength', () => `<node name="${'x'.repeat(8e6)}`],
    ['a billion laughs in text', 'maxEntityExpansion', () => tower(9, 10, 'ha', '<node>&e9;</node>')],
    ['a billion laughs in an attribute', 'maxEntityExpansion', () => tower(9, 10, 'ha', '<node name="&e9;"/>')],
    ['a billion empty entities', 'maxEntityExpansion', () => tower(9, 10, '', '<node>&e9;</node>')],
    [
      'one large entity used often',
      'maxEntityExpansion',
      () => tower(0, 0, 'x'.repeat(5e4), `<node>${'&e0;'.repeat(5e4)}</node>`),
    ],
  ])('by default refuse %s', (_, limit, xml) => {
    expect(refusal(xml()).message).toContain(`(${limit})`);
  });

  it('hold a document and its entities to maxDecodedBytes', () => {
    const options = { maxDecodedBytes: 100_000 };
    expect(read(nested(50), options).warnings).toEqual([]);
    for (const xml of [`<node>${'<node/>'.repeat(1000)}</node>`, tower(3, 10, '<node/>', '<node>&e3;</node>')]) {
      expect(refusal(xml, options)).toMatchObject({
        code: 'LIMIT',
        message: expect.stringContaining('(maxDecodedBytes)'),
      });
    }
    expect(refusal('<node/>', { maxDecodedBytes: -1 }).code).toBe('INVALID_ARGUMENT');
  });

  it('refuse a document before it fills a small heap', () => {
    const program = fileURLToPath(new URL('programs/costly-documents.ts', import.meta.url));
    const output = execFileSync(process.execPath, ['--max-old-space-size=128', '--import', 'tsx', program]);
    const outcome = ['read', 'refused'];
    expect(JSON.parse(String(output))).toEqual({
      elements: outcome,
      references: outcome,
      hyphens: outcome,
      tabs: outcome,
      lineBreaks: outcome,
    });
  });

  it('allow no depth that the stack cannot hold', () => {
    expect(formatIntrospection(read(nested(512), { maxDepth: 512 }).node).split('<node').length).toBe(513);
    expect(read(tower(512, 1, '<node/>', '<node>&e511;</node>'), { maxDepth: 512 }).node.nodes).toHaveLength(1);
    expect(refusal('<node/>', { maxDepth: 513 }).code).toBe('INVALID_ARGUMENT');
    expect(refusal('<node/>', { maxBytes: Number.NaN }).code).toBe('INVALID_ARGUMENT');
  });

  it('leave room for 20,000 members that all want the same key', () => {
    const names = Array.from({ length: 20_000 }, (_, index) => index.toString(2).replace(/0/g, '-').replace(/1/g, '_'));
    const { info } = read(within(names.map((name) => `<property name="a${name}" type="s" access="read"/>`).join('\n')));
    const keys = Object.keys(toDefinition(info).properties!);
    expect([keys.length, keys[0], keys.at(-1)]).toEqual([20_000, 'a', 'a20000']);
  });

  it('do not split a character or an entity between the pieces of a large document', () => {
    const name = '😀&amp;\r\n'.repeat(30_000);
    expect(read(`<node name="${name}"/>`).node.name).toBe('😀& '.repeat(30_000));
  });
});
