import type { ProtoFile } from '@x/sval-protobuf/descriptors';

type Declaration = ProtoFile['declarations'][number];

function needsOf(declaration: Declaration): Declaration[] {
  if (declaration.kind === 'enum') return [];
  if (declaration.kind === 'service')
    return declaration.methods.flatMap(({ request, response }) => [request, response]);
  const fields = declaration.members.flatMap((member) => (member.kind === 'oneof' ? member.fields : [member]));
  return fields.flatMap(({ type }) => (typeof type === 'string' ? [] : [type]));
}

/** The declarations of a file, each after those that it uses, except where they form a cycle. */
export function inDependencyOrder(file: ProtoFile): Declaration[] {
  const ordered: Declaration[] = [];
  const seen = new Set<Declaration>();
  // A stack of its own, because a chain of messages may be longer than the call stack is deep.
  const stack: { declaration?: Declaration; needs: Iterator<Declaration> }[] = [{ needs: file.declarations.values() }];
  while (stack.length > 0) {
    const { declaration, needs } = stack.at(-1)!;
    const { done, value: next } = needs.next();
    if (done) {
      stack.pop();
      if (declaration !== undefined) ordered.push(declaration);
    } else if (next.file === file && !seen.has(next)) {
      seen.add(next);
      stack.push({ declaration: next, needs: needsOf(next).values() });
    }
  }
  return ordered;
}
