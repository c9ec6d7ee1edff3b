import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt, { type Token } from 'markdown-it';
import { run } from '../run.js';
import { root } from '../workspace.js';

/** A fenced block of a page or of a doc comment. */
export interface CodeBlock {
  /** The file, from the repository's top. */
  readonly page: string;
  /** The line of the opening fence, counted from 1. */
  readonly line: number;
  /** What follows the opening fence, such as `ts no-run`. */
  readonly info: string;
  readonly code: string;
}

const parser = new MarkdownIt({ html: true });

/** Lists the top-level pages, the packages' READMEs and changelogs, and the pages under docs/, from the repository's top. */
export async function listPages(): Promise<string[]> {
  const patterns = [':(glob)*.md', 'packages/*/README.md', 'packages/*/CHANGELOG.md', 'docs/*.md'];
  const listed = await run(['git', 'ls-files', '--cached', '--others', '--exclude-standard', ...patterns], {
    cwd: root,
  });
  return listed.split('\n').filter(Boolean);
}

/** Reads a page, given from the repository's top. */
export function readPage(page: string): string {
  return readFileSync(join(root, page), 'utf8');
}

/** The block tokens of some Markdown, in order. The text of a heading or a cell is the token after its opening. */
export function tokensOf(markdown: string): Token[] {
  return parser.parse(markdown, {});
}

/** What a reader sees of some inline tokens. */
export function textOf(inline: readonly Token[] | null): string {
  return (inline ?? []).map(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : '')).join('');
}

/** The fenced blocks of a page, or of other Markdown that stands at the same lines of that file. */
export function codeBlocksOf(page: string, markdown: string = readPage(page)): CodeBlock[] {
  return tokensOf(markdown)
    .filter(({ type }) => type === 'fence')
    .map(({ map, info, content }) => ({ page, line: map![0] + 1, info: info.trim(), code: content }));
}

/** The targets of the links and images that lead to other files of the repository, or to the page's own headings. */
export function localLinksOf(markdown: string): string[] {
  return tokensOf(markdown)
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !URL.canParse(link))
    .map(decodeURI);
}

/** The anchors of a page's headings, as GitHub makes them. */
export function anchorsOf(markdown: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(markdown).flatMap(({ type }, index, tokens) =>
    type === 'heading_open' ? slugger.slug(textOf(tokens[index + 1]!.children)) : [],
  );
}
