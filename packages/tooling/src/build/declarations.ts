import { join, relative } from 'node:path';
import ts from 'typescript';
import { put, scratchFolder } from '../scratch.js';
import { entryPoints, root } from '../workspace.js';

/** A copy of the source tree in which each file is reduced to its declarations. */
export interface DeclarationTree {
  /** Its tsconfig.json, which leads our packages' names into the tree. */
  readonly tsconfig: string;
  /** Where the declarations of a source file lie. */
  pathOf(source: string): string;
}

const formatHost: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => '\n',
};

function writeTree(): DeclarationTree {
  const tree = scratchFolder();
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  // `isolatedDeclarations` lets them be written with no type checking, which would be most of a build's time.
  const emit = { noEmit: false, noCheck: true, emitDeclarationOnly: true, stripInternal: true };
  const sources = entryPoints.map(({ source }) => source);
  const { diagnostics } = ts.createProgram(sources, { ...options, ...emit, rootDir: root, outDir: tree }).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, formatHost));

  const pathOf = (source: string): string => join(tree, relative(root, source).replace(/\.ts$/, '.d.ts'));
  const paths = Object.fromEntries(entryPoints.map(({ specifier, source }) => [specifier, [pathOf(source)]]));
  const compilerOptions = { module: 'esnext', moduleResolution: 'bundler', paths };
  return { tsconfig: put(tree, 'tsconfig.json', { compilerOptions }), pathOf };
}

let written: DeclarationTree | undefined;

/** Writes the declarations of all published packages, once in a process. */
export function declarationTree(): DeclarationTree {
  written ??= writeTree();
  return written;
}
