import { docComment, LINE_WIDTH, type Tags } from './doc-comment.js';

/** One property of an object literal. Its value is source text, or the properties of another literal. */
export interface Entry {
  readonly key: string;
  readonly value: string | readonly Entry[];
  readonly doc?: string | undefined;
  readonly tags?: Tags;
  /** Puts each property of the value on a line of its own, even if all would fit on one. */
  readonly expanded?: boolean;
}

/** A string literal in which nothing is invisible. */
export function quoted(text: string): string {
  const body = text.replace(/[\\'\p{C}\u2028\u2029]/gu, (character) => {
    if (character === '\\' || character === "'") return `\\${character}`;
    return character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)!.toString(16)}}`;
  });
  return `'${body}'`;
}

function keyText(key: string): string {
  // Written plainly or in quotes, this key would set the prototype.
  if (key === '__proto__') return `[${quoted(key)}]`;
  return /^[A-Za-z_]\w*$/.test(key) ? key : quoted(key);
}

/** The entry on one line, unless something in its value needs lines of its own. */
function inline({ key, value, expanded }: Entry): string | undefined {
  if (typeof value === 'string') return `${keyText(key)}: ${value}`;
  if (expanded) return undefined;
  const parts = value.map((entry) => (docComment('', entry.doc, entry.tags).length > 0 ? undefined : inline(entry)));
  if (parts.includes(undefined)) return undefined;
  return `${keyText(key)}: ${parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`}`;
}

/** The lines between the braces of an object literal. */
export function entryLines(entries: readonly Entry[], indent: string): string[] {
  return entries.flatMap((entry) => {
    const { key, value } = entry;
    const comment = docComment(indent, entry.doc, entry.tags);
    const line = inline(entry);
    const fits = line !== undefined && indent.length + line.length < LINE_WIDTH;
    if (fits || typeof value === 'string' || value.length === 0) return comment.concat(`${indent}${line},`);
    return comment.concat(`${indent}${keyText(key)}: {`, entryLines(value, `${indent}  `), `${indent}},`);
  });
}
