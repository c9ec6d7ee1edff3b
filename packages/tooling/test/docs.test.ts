import { expect, test } from 'vitest';
import { contentsOf } from '../src/docs/contents.js';
import { examplesOf } from '../src/docs/examples.js';
import { anchorsOf, localLinksOf } from '../src/docs/markdown.js';

const FENCE = '```';

test('anchors are those of GitHub, also for repeated headings and links', () => {
  const page = `# The \`a{sv}\` type\n## Errors\n## Errors\n## [A link](x.md)\n${FENCE}sh\n# a comment\n${FENCE}`;
  expect(anchorsOf(page)).toEqual(['the-asv-type', 'errors', 'errors-1', 'a-link']);
});

test('local links include images and references, and leave out code and other sites', () => {
  const page = '[a](a.md#b) ![c](c.svg) [d][d] `[e](e.md)` [f](https://example.org)\n\n[d]: d.md';
  expect(localLinksOf(page)).toEqual(['a.md#b', 'c.svg', 'd.md']);
});

test("the contents are the rows and items of the README's documentation section", () => {
  const readme = [
    '## Packages\n- [zbus](packages/zbus)',
    '## Documentation',
    '### Learning\n| page | topic |\n| - | - |\n| [Tutorial](docs/tutorial.md) | See [more](docs/more.md) |',
    '### Guides\n- [`sval`](docs/sval.md)\n\nThe [licence](LICENSE).',
    '## After\n- [Other](docs/other.md)',
  ].join('\n\n');
  expect(contentsOf(readme)).toEqual([
    { title: 'Learning', pages: [{ title: 'Tutorial', page: 'docs/tutorial.md' }] },
    { title: 'Guides', pages: [{ title: 'sval', page: 'docs/sval.md' }] },
  ]);
});

test('examples are found on members, with their lines, and not in strings', () => {
  const source = `const text = '/** @example */';
export class A {
  /**
   * @example
   * ${FENCE}ts
   * import { t } from '@x/sval';
   *   // @ts-expect-error
   * ${FENCE}
   * @example no fence
   */
  f(): void {}
}`;
  const code = "import { t } from '@x/sval';\n  // @ts-expect-error\n";
  expect(examplesOf('a.ts', source)).toEqual([
    { line: 4, blocks: [{ page: 'a.ts', line: 5, info: 'ts', code }] },
    { line: 9, blocks: [] },
  ]);
});
