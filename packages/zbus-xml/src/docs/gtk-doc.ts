import { dedent, MarkdownWriter, roleOf } from './markdown-writer.js';

/** What a comment in the style of gdbus-codegen says, as Markdown. */
export interface GtkDoc {
  readonly body: string;
  /** The text of each `@name:` line: an argument, `short_description`, `since` or `deprecated`. */
  readonly fields: ReadonlyMap<string, string>;
}

const TAG = /<(\/?)([a-z][a-z\d]{0,20})((?:\s[^<>]{0,500})?\/?)>/g;
const ATTRIBUTE = /(url|href|linkend)="([^"]*)"/;
const CHARACTERS: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** Code that is passed over, a role or literal of reStructuredText, or a reference of gtk-doc. */
const INLINE = /``([^`]+)``|:[a-z]{1,12}:`([^`]+)`|`[^`]*`|(?<![\w&/])[@#%]([A-Za-z_](?:[\w.:-]{0,300}\w)?)/g;

function inline(text: string): string {
  return text.replace(INLINE, (whole, literal?: string, role?: string, reference?: string) => {
    // A role may give a title, and its target in angle brackets.
    const target = role?.endsWith('>') ? role.lastIndexOf('<') : -1;
    if (target > 0) return `${role!.slice(0, target).trimEnd()} (\`${role!.slice(target + 1, -1)}\`)`;
    const code = literal ?? role ?? reference;
    return code === undefined ? whole : `\`${code}\``;
  });
}

function withCharacters(text: string): string {
  return text.replace(/&(lt|gt|amp|quot|apos);/g, (_, name: string) => CHARACTERS[name]!);
}

/** The text of a comment is not XML, so its tags need not match, and `<` may be only a character. */
function fromDocBook(text: string): string {
  const writer = new MarkdownWriter();
  const write = (piece: string): void => writer.text(withCharacters(writer.inCode ? piece : inline(piece)));
  let written = 0;
  for (const { 0: tag, 1: slash, 2: name, 3: rest, index } of text.matchAll(TAG)) {
    if (roleOf(name!) === undefined) continue;
    write(text.slice(written, index));
    written = index + tag.length;
    const [, key = '', value] = ATTRIBUTE.exec(rest!) ?? [];
    if (slash === '') writer.open(name!, { [key]: value });
    if (slash === '/' || rest!.endsWith('/')) writer.close(name!);
  }
  write(text.slice(written));
  return writer.finish();
}

/** Converts gtk-doc text. With DocBook tags it is filled into paragraphs, and without them it keeps its lines. */
export function fromGtkDoc(text: string): string {
  for (const [, slash, name] of text.matchAll(TAG)) {
    if (slash === '/' && roleOf(name!) !== undefined) return fromDocBook(text);
  }
  const lines = text.split('\n').filter((line) => !line.trimStart().startsWith('.. include::'));
  return withCharacters(inline(dedent(lines)))
    .replace(/\n{3,}/g, '\n\n')
    .trimStart();
}

/** Reads a comment that starts with `name:`. Any other comment is not documentation. */
export function readGtkDoc(comment: string, name: string): GtkDoc | undefined {
  const text = comment.trimStart();
  if (!text.startsWith(`${name}:`)) return undefined;
  const [first, ...lines] = text.slice(name.length + 1).split('\n');
  const opening = first!.trim();
  const fields = new Map<string, string>();
  let field: string | undefined;
  let bodyStart = 0;
  for (const line of lines) {
    const [start, key] = /^\s*@([\w-]+):/.exec(line) ?? [];
    if (key !== undefined) fields.set(key, line.slice(start!.length));
    else if (field !== undefined && line.trim() !== '') fields.set(field, `${fields.get(field)} ${line.trim()}`);
    else break;
    field = key ?? field;
    bodyStart++;
  }
  const rest = lines.slice(bodyStart);
  const gap = bodyStart === 0 && rest[0]?.trim() ? '\n' : '\n\n';
  return {
    body: fromGtkDoc(`${opening}${gap}${dedent(rest)}`),
    fields: new Map([...fields].map(([key, value]) => [key, fromGtkDoc(value)])),
  };
}
