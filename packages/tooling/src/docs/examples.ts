import ts from 'typescript';
import { type CodeBlock, codeBlocksOf } from './markdown.js';

/** An `@example` tag of a doc comment. */
export interface Example {
  /** The line of the tag, counted from 1. */
  readonly line: number;
  readonly blocks: readonly CodeBlock[];
}

/** The examples in the doc comments of a source file, with the lines that they have in it. */
export function examplesOf(file: string, source: string): Example[] {
  if (!source.includes('@example')) return [];
  const parsed = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const examples: Example[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isJSDocUnknownTag(node) && node.tagName.text === 'example') {
      const { line } = parsed.getLineAndCharacterOfPosition(node.pos);
      // The compiler would end the tag at a `// @ts-expect-error` in its code. Here only a line's first word does.
      const rest = source.slice(node.tagName.end, node.parent.end - '*/'.length).replace(/^[ \t]*\* ?/gm, '');
      const text = rest.split(/^@/m)[0];
      examples.push({ line: line + 1, blocks: codeBlocksOf(file, '\n'.repeat(line) + text) });
    }
    for (const child of node.getChildren()) visit(child);
  };
  visit(parsed);
  return examples;
}
