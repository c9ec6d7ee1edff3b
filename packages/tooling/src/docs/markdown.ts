import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../run.js';
import { root } from '../workspace.js';

/** A fenced block of a page. */
export interface CodeBlock {
  /** The page, from the repository's top. */
  readonly page: string;
  /** The line of the opening fence, counted from 1. */
  readonly line: number;
  /** What follows the opening fence, such as `ts no-run`. */
  readonly info: string;
  readonly code: string;
}

const FENCED = /^( *)(`{3,})([^`\n]*)\n(.*?)^ *\2$/gms;

/** Lists the READMEs and the pages under docs/, from the repository's top. */
export async function listPages(): Promise<string[]> {
  const patterns = ['README.md', 'packages/*/README.md', 'docs/*.md'];
  const listed = await run(['git', 'ls-files', '--cached', '--others', '--exclude-standard', ...patterns], {
    cwd: root,
  });
  return listed.split('\n').filter(Boolean);
}

const read = (page: string): string => readFileSync(join(root, page), 'utf8');
const proseOf = (page: string): string => read(page).replace(FENCED, '');

/** The fenced blocks of a page. */
export function codeBlocksOf(page: string): CodeBlock[] {
  const text = read(page);
  return [...text.matchAll(FENCED)].map((match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    info: match[3]!.trim(),
    code: match[4]!,
  }));
}

/** The targets of a page's links that lead to other files of the repository, or to its own headings. */
export function localLinksOf(page: string): string[] {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map((match) => match[1]!).filter((link) => !/^[a-z]+:/.test(link));
}

/** The anchors of a page's headings, as GitHub makes them. */
export function anchorsOf(page: string): string[] {
  const headings = [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map((match) => match[1]!.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\p{L}\p{N} _-]/gu, '').replaceAll(' ', '-'));
}
