import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('an editor shows inferred types as plain objects', () => {
  const file = fileURLToPath(new URL('support/hovered.ts', import.meta.url));
  const program = ts.createProgram([file], {
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const shown = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    .map((alias) =>
      checker.typeToString(checker.getDeclaredTypeOfSymbol(alias), undefined, ts.TypeFormatFlags.InTypeAlias),
    );
  expect(shown).toEqual([
    '{ id: bigint; shape: { case: "dot"; value: [number]; } | { case: "box"; value: { side: number; }; }; note?: string | undefined; }',
    '{ id: number | bigint; shape: { case: "dot"; value: readonly [number]; } | { case: "box"; value: { side: number; }; }; note?: string | undefined; }',
  ]);
});
