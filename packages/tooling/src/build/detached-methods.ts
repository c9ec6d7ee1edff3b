import ts from 'typescript';
import { classIn, type Edit, editChunk, variablesIn } from './chunk.js';

/** Static methods that weigh much, of classes whose instances a program gets without importing the class. */
const DETACHED: Readonly<Record<string, readonly string[]>> = {
  Variant: ['parse'],
  Message: ['methodCall', 'signal', 'methodReturn', 'error'],
};

function detach(chunk: ts.SourceFile, statement: ts.Statement): Edit[] {
  const declared = classIn(statement);
  if (declared === undefined) return [];
  const { variable: bare, node } = declared;
  const keys = DETACHED[node.name?.text ?? ''] ?? [];
  const methods = node.members.filter((member) => keys.includes(member.name?.getText() ?? ''));
  if (methods.length === 0) return [];
  const whole = `${bare}$whole`;
  const descriptors = `Object.getOwnPropertyDescriptors(class {\n  ${methods.map((each) => each.getText()).join('\n  ')}\n})`;
  const attach = `({ length, name, prototype, ...methods }) => Object.defineProperties(${bare}, methods)`;
  const uses = variablesIn(chunk).flatMap((variable): Edit[] => {
    const { parent, text, end } = variable;
    if (text !== bare) return [];
    if (ts.isExportSpecifier(parent)) return [[variable.getStart(), end, `${whole} as ${bare}`]];
    return ts.isPropertyAccessExpression(parent) && keys.includes(parent.name.text)
      ? [[variable.getStart(), end, whole]]
      : [];
  });
  return [
    ...methods.map(({ pos, end }): Edit => [pos, end, '']),
    [statement.end, statement.end, `\nvar ${whole} = (${attach})(${descriptors});`],
    ...uses,
  ];
}

/**
 * A bundler cannot drop a method. So such a method is added to its class by a declaration of its own, which is what the
 * package exports. A program that never names the class then does without the method and all that it uses.
 */
export function detachMethods(code: string): string {
  return editChunk(code, (chunk) => chunk.statements.flatMap((statement) => detach(chunk, statement)));
}
