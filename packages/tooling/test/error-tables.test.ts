// Keeps the tables of classes and codes in docs/errors.md true.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { readPage, textOf, tokensOf } from '../src/docs/markdown.js';
import { entryPoints } from '../src/workspace.js';

/** The rows below the head of the table that stands under a heading of the page. */
function rowsUnder(heading: string): string[][] {
  const rows: string[][] = [];
  let section = '';
  for (const [index, { type }] of page.entries()) {
    const text = () => textOf(page[index + 1]!.children);
    if (type === 'heading_open') section = text();
    else if (section === heading && type === 'tr_open') rows.push([]);
    else if (section === heading && type === 'td_open') rows.at(-1)!.push(text());
  }
  return rows.slice(1);
}

/** The strings of each exported type whose name ends in `ErrorCode`, by the name of its class. */
function codeUnions(): Map<string, string[]> {
  const sources = entryPoints.map(({ source }) => source);
  const program = ts.createProgram(sources, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const unions = new Map<string, string[]>();
  for (const source of sources) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!)) {
      if (!symbol.name.endsWith('ErrorCode')) continue;
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const codes = (type.isUnion() ? type.types : []).flatMap((code) => (code.isStringLiteral() ? code.value : []));
      // An alias into another package does not resolve here, and that package gives the same union.
      if (codes.length > 0) unions.set(symbol.name.slice(0, -'Code'.length), codes.sort());
    }
  }
  return unions;
}

const page = tokensOf(readPage('docs/errors.md'));
type ErrorClass = new (...args: unknown[]) => Record<string, unknown>;
const classes = new Map<string, { type: ErrorClass; exportedBy: string[] }>();
for (const { specifier, source } of entryPoints) {
  for (const [name, type] of Object.entries<ErrorClass>(await import(source))) {
    if (type?.prototype instanceof Error)
      classes.set(name, { type, exportedBy: [...(classes.get(name)?.exportedBy ?? []), specifier] });
  }
}

test('the page lists every exported error class, with the entry points that export it', () => {
  const listed = rowsUnder('Classes').map(([name, exportedBy]) => [name, exportedBy!.split(', ')]);
  const exported = [...classes].map(([name, { exportedBy }]) => [name, exportedBy]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(exported));
});

test('the table of each class has exactly the codes of its union', () => {
  const withOwnCodes = [...classes.keys()].filter((name) => !/^(DBus|Activation|Grpc)Error$/.test(name));
  const codesUnder = (name: string) => rowsUnder(name).map(([code]) => code);
  const listed = withOwnCodes.map((name) => [name, codesUnder(name).sort()]);
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(codeUnions()));
});

test('the table of GrpcError has each status with its number', () => {
  const GrpcError = classes.get('GrpcError')!.type;
  // A number that has no status is named UNKNOWN, which is itself number 2.
  const errors = Array.from({ length: 64 }, (_, index) => new GrpcError(index + 1, ''));
  const named = errors.filter(({ status, code }) => status !== 'UNKNOWN' || code === 2);
  expect(rowsUnder('GrpcError')).toEqual(named.map(({ status, code }) => [status, String(code)]));
});
