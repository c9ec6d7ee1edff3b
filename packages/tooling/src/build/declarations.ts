import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { put, scratchFolder } from '../scratch.js';
import { entryPoints, type PublicPackage, root } from '../workspace.js';

/** A copy of the source tree in which each file is reduced to its declarations. */
export interface DeclarationTree {
  /** Its tsconfig.json, which leads our packages' names into the tree. */
  readonly tsconfig: string;
  /** Where the declarations of a source file lie. */
  pathOf(source: string): string;
}

const compilerOptions: ts.CompilerOptions = { stripInternal: true, target: ts.ScriptTarget.ES2022 };
const formatHost: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => '\n',
};

const nameOf = (source: string): string => relative(root, source).replace(/\.ts$/, '.d.ts');

/**
 * Writes the declarations of some packages, file by file. `isolatedDeclarations` lets that be done with no type
 * checking, which would be most of the time that a build takes.
 */
export function writeDeclarations(packages: readonly PublicPackage[]): DeclarationTree {
  const tree = scratchFolder();
  for (const { directory } of packages) {
    for (const file of readdirSync(join(directory, 'src'), { recursive: true, encoding: 'utf8' })) {
      if (!file.endsWith('.ts')) continue;
      const fileName = join(directory, 'src', file);
      const options = { fileName, compilerOptions, reportDiagnostics: true };
      const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), options);
      if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, formatHost));
      put(tree, nameOf(fileName), outputText);
    }
  }
  const pathOf = (source: string): string => join(tree, nameOf(source));
  const paths = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [pathOf(source)]]));
  const settings = { module: 'esnext', moduleResolution: 'bundler', paths };
  return { tsconfig: put(tree, 'tsconfig.json', { compilerOptions: settings }), pathOf };
}
