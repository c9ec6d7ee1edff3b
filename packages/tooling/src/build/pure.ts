import ts from 'typescript';
import { type Edit, editChunk } from './chunk.js';

const PURE = '/* @__PURE__ */ ';

const hasPlainKey = ({ name }: ts.NamedDeclaration): boolean => name === undefined || !ts.isComputedPropertyName(name);

function isInertMember(member: ts.ClassElement): boolean {
  if (ts.isClassStaticBlockDeclaration(member) || !hasPlainKey(member)) return false;
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return !(isStatic && ts.isPropertyDeclaration(member) && member.initializer) || isInert(member.initializer);
}

/** Whether every bundler can see that evaluating an expression runs no code. Even reading a property may run a getter. */
function isInert(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isInert);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every((each) => hasPlainKey(each) && isInert(each));
  if (ts.isPropertyAssignment(node)) return isInert(node.initializer);
  if (ts.isPrefixUnaryExpression(node)) return ts.isLiteralExpression(node.operand);
  if (ts.isClassExpression(node)) {
    const bases = node.heritageClauses?.[0]?.types ?? [];
    return bases.every(({ expression }) => isInert(expression)) && node.members.every(isInertMember);
  }
  const isConstant = ts.isLiteralExpression(node) || ['true', 'false', 'null', 'void 0'].includes(node.getText());
  return isConstant || ts.isIdentifier(node) || ts.isShorthandPropertyAssignment(node) || ts.isFunctionLike(node);
}

function mark(value: ts.Expression): Edit[] {
  if (isInert(value)) return [];
  const [start, { end }] = [value.getStart(), value];
  if (ts.isCallExpression(value) || ts.isNewExpression(value)) {
    const isMarked = value.getFullText().trimStart().startsWith(PURE);
    // A mark covers the call, but not its arguments.
    const isPlainCallee = ts.isIdentifier(value.expression) || value.expression.getText() === 'Symbol.for';
    if (isPlainCallee && (value.arguments ?? []).every(isInert)) return isMarked ? [] : [[start, start, PURE]];
  }
  // V8 compiles a `function` in parentheses at once. It would read an arrow function twice.
  return [
    [value.pos, value.pos, ` ${PURE}(function () { return (`],
    [end, end, '); })()'],
  ];
}

/**
 * Lets a user's bundler drop each declaration that the program does not use. A bundler keeps whatever might have an
 * effect, such as a class with a `static {}` block or a computed key, and with it all that the declaration refers to.
 */
export function markPure(code: string): string {
  return editChunk(code, ({ statements }) =>
    statements
      .flatMap((statement) => (ts.isVariableStatement(statement) ? [...statement.declarationList.declarations] : []))
      .flatMap(({ initializer }) => (initializer ? mark(initializer) : [])),
  );
}
