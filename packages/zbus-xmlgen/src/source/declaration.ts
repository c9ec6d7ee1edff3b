import type { Annotated, InterfaceDefinition } from '@x/zbus';
import type { ArgumentInfo, Described, InterfaceInfo, MethodInfo, PropertyInfo, SignalInfo } from '@x/zbus-xml';
import { docComment, oneLine, type Tags } from './doc-comment.js';
import { type Entry, entryLines, quoted } from './literal.js';

type Member = MethodInfo | PropertyInfo | SignalInfo;

/** An option of a definition that came from XML, where every type is a signature and all is plain data. */
function plainEntry([key, value]: [string, unknown]): Entry {
  if (typeof value === 'object') return { key, value: Object.entries(value!).map(plainEntry) };
  return { key, value: typeof value === 'string' ? quoted(value) : String(value) };
}

function deprecationTag({ deprecationNote }: Described, { deprecated }: Annotated = {}): Tags {
  return { deprecated: deprecationNote ?? (deprecated ? '' : undefined) };
}

/** The arguments that an option of a member's definition stands for. */
function argumentsOf(member: Member, option: string): readonly ArgumentInfo[] {
  if (!('args' in member)) return [];
  return member.args.filter((arg) => ('direction' in arg ? arg.direction : 'args') === option);
}

function memberEntry(key: string, definition: Annotated, member: Member): Entry {
  const value = Object.entries(definition).map((option): Entry => {
    const entry = plainEntry(option);
    const args = argumentsOf(member, entry.key);
    if (typeof entry.value === 'string' || args.length === 0) return entry;
    const documented = (arg: Entry, index: number): Entry => ({
      ...arg,
      doc: args[index]!.doc,
      tags: deprecationTag(args[index]!),
    });
    return { ...entry, value: entry.value.map(documented) };
  });
  const results = argumentsOf(member, 'out');
  const returns = results.length === 1 ? results[0]!.doc : undefined;
  return { key, value, doc: member.doc, tags: { returns, ...deprecationTag(member, definition) } };
}

/** A definition has the first member of each name and input signature, in the order of the model. */
function memberEntries(definitions: Readonly<Record<string, Annotated>>, members: readonly Member[]): Entry[] {
  const ids = new Set<string>();
  const kept = members.filter((member) => {
    const inputs = [...argumentsOf(member, 'in'), ...argumentsOf(member, 'args')];
    const id = `${member.name}(${inputs.map(({ type }) => type).join('')})`;
    return !ids.has(id) && ids.add(id);
  });
  return Object.entries(definitions).map(([key, definition], index) => memberEntry(key, definition, kept[index]!));
}

/** The source of one exported definition, with the documentation of the model, and `notes` on what it lacks. */
export function declaration(
  constant: string,
  definition: InterfaceDefinition,
  info: InterfaceInfo,
  notes: readonly string[],
): string {
  const entries = Object.entries(definition).map(([key, value]) =>
    key === 'methods' || key === 'properties' || key === 'signals'
      ? { key, value: memberEntries(value, info[key]), expanded: true }
      : plainEntry([key, value]),
  );
  const local = `${constant.charAt(0).toLowerCase()}${constant.slice(1)}Definition`;
  return [
    // Under `isolatedDeclarations`, a constant may take its type from a literal but not from a call.
    `const ${local} = {`,
    entryLines(entries, '  '),
    notes.map((note) => `  // zbus-xmlgen ${oneLine(note)}`),
    '} as const;',
    // An editor shows the name of this alias, but would spell out a plain `typeof`.
    `type ${constant}Definition = typeof ${local} & Record<never, never>;`,
    '',
    docComment('', info.doc, deprecationTag(info, definition)),
    `export const ${constant}: ${constant}Definition = defineInterface(${local});`,
  ]
    .flat()
    .join('\n');
}
