import ts from 'typescript';

/** The text between two offsets, and what takes its place. */
export type Edit = readonly [start: number, end: number, text: string];

/** Parses a file of the build. */
export function parseChunk(code: string): ts.SourceFile {
  return ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
}

/** Parses a file of the build, and applies the edits that `editsOf` finds in it. They must not overlap. */
export function editChunk(code: string, editsOf: (chunk: ts.SourceFile) => Edit[]): string {
  let [edited, done] = ['', 0];
  for (const [start, end, text] of editsOf(parseChunk(code)).sort(([a], [b]) => a - b)) {
    edited += code.slice(done, start) + text;
    done = end;
  }
  return edited + code.slice(done);
}

/** Every identifier below a node that declares or refers to a variable. */
export function variablesIn(node: ts.Node, found: ts.Identifier[] = []): ts.Identifier[] {
  if (ts.isIdentifier(node)) {
    const { parent } = node;
    const isNamed = (parent as ts.NamedDeclaration).name === node;
    const isKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent);
    if (!(isNamed && isKey) && (parent as ts.BindingElement).propertyName !== node) found.push(node);
  }
  node.forEachChild((child) => void variablesIn(child, found));
  return found;
}

/** The class that a top-level statement declares, with the variable that esbuild keeps it in. */
export function classIn(statement: ts.Statement): { variable: string; node: ts.ClassExpression } | undefined {
  if (!ts.isVariableStatement(statement)) return undefined;
  const { name, initializer } = statement.declarationList.declarations[0]!;
  return initializer && ts.isClassExpression(initializer) ? { variable: name.getText(), node: initializer } : undefined;
}

/**
 * Makes a constant of each function declaration that `expressionFor` gives an expression for. Declarations are hoisted,
 * so the constants go before all other code.
 */
export function hoistFunctions(
  code: string,
  expressionFor: (declaration: ts.FunctionDeclaration) => string | undefined,
): string {
  return editChunk(code, ({ statements }) => {
    const isHead = (each: ts.Statement): boolean =>
      ts.isImportDeclaration(each) || (ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression));
    let constants = '';
    const removals = statements.filter(ts.isFunctionDeclaration).flatMap((declaration): Edit[] => {
      const expression = expressionFor(declaration);
      if (expression === undefined) return [];
      constants += `const ${declaration.name!.text} = ${expression};\n`;
      return [[declaration.pos, declaration.end, '']];
    });
    if (removals.length === 0) return [];
    const start = statements.find((each) => !isHead(each))!.pos;
    return [[start, start, `\n${constants}`], ...removals];
  });
}
