type Attributes = Readonly<Record<string, string | undefined>>;
type Role = 'block' | 'list' | 'entry' | 'item' | 'term' | 'verbatim' | 'code' | 'link' | 'quote' | 'inline';

const NAMES: Readonly<Record<Role, string>> = {
  block:
    'p para simpara div br summary description rationale note warning tip title permission since seealso h1 h2 h3 h4 tr row',
  list: 'ul ol dl list itemizedlist orderedlist variablelist simplelist',
  entry: 'varlistentry',
  item: 'li item listitem member error dt',
  term: 'term',
  verbatim: 'pre programlisting screen literallayout code-block',
  code: 'tt code literal constant parameter filename command option function varname type envar member-ref dbus-ref value-ref error-ref',
  link: 'a ulink',
  quote: 'quote',
  inline:
    'em i b strong emphasis link xref ref abbr span citerefentry refentrytitle manvolnum replaceable definition dd example informalexample',
};

let roles: Map<string, Role> | undefined;

/** What an element of the D-Bus documentation DTD, of XHTML or of DocBook stands for. */
export function roleOf(name: string): Role | undefined {
  roles ??= new Map(
    Object.entries(NAMES).flatMap(([role, names]) => names.split(' ').map((each) => [each, role as Role] as const)),
  );
  return roles.get(name);
}

/** Lists nest no deeper, so that indentation cannot multiply the size of a document. */
const DEEPEST_LIST = 4;

/** Removes the indentation that lines share, trailing spaces, and empty lines at both ends. */
export function dedent(lines: readonly string[]): string {
  const trimmed = lines.map((line) => line.trimEnd());
  const indent = trimmed.reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))), Infinity);
  return trimmed
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/^\n+/, '')
    .trimEnd();
}

/** Turns a run of tags and text into Markdown, with each paragraph on one line. Unknown tags leave only their text. */
export class MarkdownWriter {
  readonly #blocks: string[] = [];
  readonly #open: { name: string; role: Role | undefined; url: string | undefined }[] = [];
  #text = '';
  #space = '';
  #lists = 0;
  #code = 0;
  #verbatim = 0;
  /** Whether the next paragraph starts an item of a list. */
  #bullet = false;
  /** Whether a term waits for its definition, which goes on the same line. */
  #afterTerm = false;
  #afterBullet = false;

  open(name: string, attributes: Attributes): void {
    let role = this.#verbatim > 0 ? undefined : roleOf(name);
    if (name === 'listitem' && this.#open.at(-1)?.role === 'entry') role = 'block';
    if (this.#code > 0) role = undefined;
    const url = role === 'link' ? (attributes.url ?? attributes.href) : undefined;
    this.#open.push({ name, role, url });
    if (role === 'block' && !this.#afterTerm) this.#flush();
    if (role === 'list' || role === 'entry' || role === 'item' || role === 'verbatim') this.#flush();
    if (role === 'list') this.#lists++;
    if (role === 'entry' || role === 'item') this.#bullet = true;
    if (role === 'verbatim') this.#verbatim++;
    if (role === 'code') this.#code++;
    if (role === 'code') this.#write('`');
    if (role === 'quote') this.#write('"');
    if (url !== undefined) this.#write('[');
    if (name === 'manvolnum') this.#write('(');
    if (name === 'xref') this.#write(attributes.linkend ?? '');
    if (name === 'since' && attributes.version) this.#write(`Since ${attributes.version}. `);
    if (name === 'error' && attributes.name) this.#term(`\`${attributes.name}\``);
  }

  /** An end tag that does not match, as a comment may hold, is passed over. */
  close(name: string): void {
    if (this.#open.at(-1)?.name !== name) return;
    const { role, url } = this.#open.pop()!;
    if (role === 'term' || name === 'dt') this.#term('');
    else if (role === 'block' || role === 'list' || role === 'entry' || role === 'item' || name === 'dd') this.#flush();
    if (role === 'list') this.#lists--;
    if (role === 'verbatim') this.#fence();
    if (role === 'code') this.#code--;
    if (role === 'code') this.#text += '`';
    if (role === 'quote') this.#write('"');
    if (url !== undefined) this.#write(`](${url})`);
    if (name === 'manvolnum') this.#write(')');
  }

  /** Adds text, in which an empty line ends the paragraph. */
  text(text: string): void {
    if (this.#verbatim > 0) {
      this.#text += text;
      return;
    }
    for (const [index, paragraph] of text.split(/\n[ \t]*\n/).entries()) {
      if (index > 0 && this.#code === 0 && !this.#afterTerm) this.#flush();
      this.#write(paragraph);
    }
  }

  /** Whether text is now inside code, where nothing is markup. */
  get inCode(): boolean {
    return this.#code + this.#verbatim > 0;
  }

  finish(): string {
    this.#flush();
    return this.#blocks.join('').trimStart();
  }

  /** Space at the end waits for what follows, so that none comes before the colon after a term. */
  #write(text: string): void {
    const words = text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
    if (/^\s/.test(text)) this.#space = ' ';
    if (words !== '') {
      this.#text += (this.#afterTerm ? ': ' : this.#space) + words;
      this.#space = '';
      this.#afterTerm = false;
    }
    if (/\s/.test(text.slice(-1))) this.#space = ' ';
  }

  #term(text: string): void {
    this.#write(text);
    this.#afterTerm = this.#text !== '';
  }

  #flush(): void {
    if (this.#text !== '') {
      const depth = Math.min(this.#lists, DEEPEST_LIST);
      const lead = this.#bullet ? `${'  '.repeat(Math.max(depth - 1, 0))}- ` : '  '.repeat(depth);
      const paragraph = this.#text.trim();
      this.#blocks.push(this.#bullet && this.#afterBullet ? '\n' : '\n\n', lead, paragraph);
      this.#afterBullet = this.#bullet;
      this.#bullet = false;
    }
    this.#text = '';
    this.#afterTerm = false;
  }

  #fence(): void {
    this.#blocks.push(`\n\n\`\`\`\n${dedent(this.#text.split('\n'))}\n\`\`\``);
    this.#text = '';
    this.#verbatim--;
    this.#afterBullet = false;
  }
}
