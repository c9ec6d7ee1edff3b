import ts from 'typescript';
import { type Edit, editChunk, variablesIn } from './chunk.js';

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  const isPattern = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent);
  return (isPattern || ts.isObjectLiteralElementLike(parent) || ts.isSpreadElement(parent)) && isAssigned(parent);
}

/** esbuild makes a `var` of each top-level `const` and class, and V8 then has to load and check it at every use. */
export function restoreConstants(code: string): string {
  return editChunk(code, (chunk) => {
    const assigned = new Set(variablesIn(chunk).flatMap((variable) => (isAssigned(variable) ? variable.text : [])));
    const isConstant = ({ name, initializer }: ts.VariableDeclaration) => initializer && !assigned.has(name.getText());
    return chunk.statements
      .filter((each) => ts.isVariableStatement(each) && each.declarationList.declarations.every(isConstant))
      .map((statement): Edit => [statement.getStart(), statement.getStart() + 'var'.length, 'const']);
  });
}
