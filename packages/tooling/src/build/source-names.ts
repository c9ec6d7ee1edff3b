import ts from 'typescript';
import { classIn, type Edit, editChunk, variablesIn } from './chunk.js';

/** Gives the text of a source file, by the path in the comment that esbuild puts before its code. */
export type ReadSource = (path: string) => string;

/** esbuild tells namesakes apart by a number after the name. */
function nameIn(source: string, name: string): string {
  const isThere = new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`).test(source);
  return isThere || !/\d$/.test(name) ? name : nameIn(source, name.slice(0, -1));
}

/** Names a class or function. Inside it the name then means itself, so it must not be needed for a namesake. */
function rename(node: ts.ClassExpression | ts.FunctionDeclaration, variable: string, name: string): Edit[] {
  const variables = variablesIn(node);
  if (variable !== name && variables.some(({ text }) => text === name))
    throw new Error(`${name} uses another ${name}, so one of them would show as ${variable}. Rename either.`);
  if (node.name === undefined) {
    const afterKeyword = node.getStart() + 'class'.length;
    return [[afterKeyword, afterKeyword, ` ${name}`]];
  }
  const own = ts.isClassExpression(node) ? variables.filter(({ text }) => text === node.name!.text) : [node.name];
  return own.map((each) => {
    const key = ts.isShorthandPropertyAssignment(each.parent) ? `${each.text}: ` : '';
    return [each.getStart(), each.end, key + name];
  });
}

/**
 * Gives classes and functions the names that they have in the source, where esbuild wrote `_Connection` or `open2`.
 * Users see these names in stack traces and in inspected values. esbuild's `keepNames` would set each name at import.
 */
export function restoreNames(code: string, readSource: ReadSource): string {
  const hoisted: string[] = [];
  const renamed = editChunk(code, (chunk) => {
    let source = '';
    return chunk.statements.flatMap((statement): Edit[] => {
      const path = /^\/\/ (\S+\.ts)$/m.exec(code.slice(statement.pos, statement.getStart()).split('\n\n').at(-1)!)?.[1];
      if (path !== undefined) source = readSource(path);
      if (ts.isFunctionDeclaration(statement)) {
        const variable = statement.name!.text;
        const name = nameIn(source, variable);
        if (name === variable) return [];
        const [[start, end]] = rename(statement, variable, name) as [Edit];
        hoisted.push(
          `var ${variable} = ${code.slice(statement.getStart(), start)}${name}${code.slice(end, statement.end)};\n`,
        );
        return [[statement.getStart(), statement.end, '']];
      }
      const declared = classIn(statement);
      return declared ? rename(declared.node, declared.variable, nameIn(source, declared.variable)) : [];
    });
  });
  // A function may be called above its declaration, but a variable may not.
  return hoisted.join('') + renamed;
}
