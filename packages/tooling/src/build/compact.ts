import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { minify_sync } from 'terser';
import ts from 'typescript';
import { parseChunk, variablesIn } from './chunk.js';

/** A file as it is published, and the source map that leads back to the readable text. */
export interface Compacted {
  readonly code: string;
  readonly map: string;
}

// terser has no option to leave `#private` names alone, or the parentheses around a function. So a letter stands in for
// the `#` and for the space before the parenthesis, and it sees a property and a call. No position changes.
const disguise = (code: string): string =>
  code.replace(/#(?=[A-Za-z_$])|(?<==) (?=\((?:async )?function\b)/g, '\u01c2');
const reveal = (code: string): string => code.replaceAll('\u01c2(', ' (').replaceAll('\u01c2', '#');

/** None of these moves code into another function, so stack traces and the optimiser see the functions of the source. */
const SHORTER_SYNTAX = {
  defaults: false,
  arrows: true,
  comparisons: true,
  conditionals: true,
  if_return: true,
  join_vars: true,
  loops: true,
};

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** What an expression is assigned to, directly or as a choice or an element. */
function targetOf({ parent }: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent)) return parent.name;
  if (ts.isBinaryExpression(parent) && parent.operatorToken.getText().endsWith('=')) return parent.left;
  const passes = [
    ts.isBinaryExpression,
    ts.isConditionalExpression,
    ts.isParenthesizedExpression,
    ts.isArrayLiteralExpression,
  ];
  return passes.some((is) => is(parent)) ? targetOf(parent) : undefined;
}

/** The variables after which a stack trace names an anonymous function, as in `core.reconnect = () => {}`. */
function namingVariables(node: ts.Node, found: string[] = []): string[] {
  const target = (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) && targetOf(node);
  if (target) found.push(...variablesIn(target).map(({ text }) => text));
  node.forEachChild((child) => void namingVariables(child, found));
  return found;
}

/** Keeps only the names of shortened variables. Node would name a frame after one at a function's start or at its call. */
function withVariableNamesOnly(mappings: string, code: string): string {
  const lines = code.split('\n');
  const isVariable = (line: number, column: number): boolean =>
    /^[\w$]{1,2}(?![\w$(]|=>)/.test(lines[line]!.slice(column, column + 5));
  const cut = (segment: SourceMapSegment, line: number): SourceMapSegment =>
    isVariable(line, segment[0]) ? segment : (segment.slice(0, 4) as SourceMapSegment);
  return encode(decode(mappings).map((segments, line) => segments.map((segment) => cut(segment, line))));
}

/**
 * Removes spaces and comments and shortens local variables, which V8 otherwise spends a fifth of its parsing on.
 * Classes, functions and private members keep their names, as stack traces show them. So does all at the top level.
 */
export function compact(code: string, file: string): Compacted {
  const minified = minify_sync(
    { [`readable/${file}`]: disguise(code) },
    {
      ecma: 2020,
      compress: SHORTER_SYNTAX,
      mangle: { reserved: namingVariables(parseChunk(code)) },
      keep_classnames: true,
      keep_fnames: true,
      // Lines stay short, as Node prints that of an uncaught error. V8 reads a function in parentheses only once.
      format: {
        semicolons: false,
        max_line_len: 400,
        wrap_iife: true,
        preserve_annotations: true,
        keep_quoted_props: true,
        comments: false,
      },
      sourceMap: { url: `${file}.map` },
    },
  );
  const map = JSON.parse(reveal(minified.map as string));
  return {
    // One character outside ASCII would double the memory that V8 keeps the file in.
    code: reveal(minified.code!).replace(/[\u0080-\uffff]/g, escaped),
    map: JSON.stringify({
      ...map,
      mappings: withVariableNamesOnly(map.mappings, minified.code!),
      sourcesContent: [code],
    }),
  };
}
