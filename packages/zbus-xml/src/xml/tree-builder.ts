import { SaxesParser } from 'saxes';
import { excerpt, XmlError, type XmlErrorCode } from '../error.js';
import type { Limits } from '../options.js';
import { entityDeclarations } from './doctype.js';
import type { Element } from './element.js';
import { Entities } from './entities.js';
import { memoryMeter } from './memory.js';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NONE: readonly string[] = [];
const NO_ATTRIBUTES: Element['attributes'] = Object.create(null);

/** Stands in text for an entity that holds markup, until that text is delivered. XML itself cannot hold it. */
const PLACEHOLDER = '\0';

/** The parser takes many times the memory of the item that it is in, so it is stopped this often to check that item. */
const CHUNK_LENGTH = 65_536;

const BARE_AMPERSAND = 'this & starts no entity. Write it as &amp;.';
const BARE_AMPERSAND_ERRORS = /^(empty entity name|disallowed character in entity name|malformed character entity)/;

/** XML 1.1 would let control characters in. */
function newParser(fragment: boolean): SaxesParser {
  return new SaxesParser({ fragment, position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Builds the elements of one document within limits, and expands its internal entities. */
class TreeBuilder {
  readonly #limits: Limits;
  readonly #fileName: string | undefined;
  readonly #entities: Entities;
  readonly #charge: (text: string) => void;
  readonly #parser = newParser(false);
  readonly #open: Element[] = [];
  #root: Element | undefined;
  #closed: Element | undefined;
  #comments: string[] = [];
  #items = 0;
  #skippedLines = 0;
  /** Where in the text the last whole piece of markup ended. */
  #settled = 0;
  #text = '';
  #ended = false;

  constructor(limits: Limits, fileName: string | undefined) {
    this.#limits = limits;
    this.#fileName = fileName;
    this.#entities = new Entities(limits, (code, reason) => this.#fail(code, reason));
    this.#charge = memoryMeter(limits.maxDecodedBytes, (code, reason) => this.#fail(code, reason));
  }

  build(source: string): Element {
    this.#charge(source);
    // XML allows nothing before its declaration, but services that keep it in a string literal publish a line break.
    const normal = source.replace(/\r\n?/g, '\n');
    this.#text = normal.trimStart();
    this.#skippedLines = countLines(normal.slice(0, normal.length - this.#text.length));
    if (this.#text === '') this.#fail('MALFORMED', 'the document is empty');
    if (!this.#text.startsWith('<'))
      this.#fail('MALFORMED', `this is not XML: it starts with "${excerpt(this.#text.slice(0, 20))}"`);
    this.#parser.on('doctype', (doctype) => {
      this.#settle();
      for (const [name, text] of entityDeclarations(doctype)) {
        this.#count();
        this.#entities.declare(name, text);
      }
    });
    this.#listen(this.#parser);
    for (let start = 0; start < this.#text.length; start += CHUNK_LENGTH) {
      this.#parser.write(this.#text.slice(start, start + CHUNK_LENGTH));
      this.#checkLength(Math.min(start + CHUNK_LENGTH, this.#text.length) - this.#settled);
    }
    this.#ended = true;
    this.#parser.close();
    return this.#root!;
  }

  get #line(): number {
    return this.#parser.line + this.#skippedLines;
  }

  #fail(code: XmlErrorCode, reason: string, line = this.#line): never {
    throw new XmlError(code, reason, { fileName: this.#fileName, line });
  }

  #count(): void {
    const { maxItems } = this.#limits;
    if (++this.#items > maxItems)
      this.#fail('LIMIT', `there are more than ${maxItems} elements, attributes and comments (maxItems)`);
  }

  #checkLength(length: number): void {
    const { maxItemLength } = this.#limits;
    if (length > maxItemLength)
      this.#fail('LIMIT', `one tag, comment or text is longer than ${maxItemLength} characters (maxItemLength)`);
  }

  #listen(parser: SaxesParser): SaxesParser {
    const deferred: [name: string, text: string][] = [];
    let tagLine: number | undefined;
    let hasAttributes = false;
    this.#watch(parser, (name, text) => {
      if (tagLine !== undefined) return this.#attributeText(name, text);
      deferred.push([name, text]);
      return PLACEHOLDER;
    });
    parser.on('opentagstart', () => {
      this.#count();
      // The parser has read one character past the name, which may have been a line break.
      tagLine = this.#line - (this.#parser.column === 0 ? 1 : 0);
      hasAttributes = false;
    });
    parser.on('attribute', () => {
      this.#count();
      hasAttributes = true;
    });
    parser.on('opentag', ({ name, attributes }) => {
      this.#begin(name, hasAttributes ? (attributes as Element['attributes']) : NO_ATTRIBUTES, tagLine!);
      tagLine = undefined;
    });
    parser.on('closetag', () => {
      this.#closed = this.#open.pop();
      this.#comments = [];
      this.#settle();
    });
    parser.on('comment', (comment) => {
      this.#count();
      this.#comments.push(comment);
      this.#settle();
    });
    parser.on('cdata', (text) => this.#append(text));
    parser.on('text', (text) => {
      const entities = deferred.splice(0);
      for (const [index, piece] of text.split(PLACEHOLDER).entries()) {
        this.#append(piece);
        const entity = entities[index];
        if (entity) this.#entities.within(entity[0], () => this.#listen(newParser(true)).write(entity[1]).close());
      }
    });
    return parser;
  }

  /** Takes over a parser's errors and entities. `expand` is given the entities whose text is more than characters. */
  #watch(parser: SaxesParser, expand: (name: string, text: string) => string): void {
    parser.on('error', ({ message }) => this.#refuse(message));
    const resolve = (name: string): string | undefined => {
      if (PREDEFINED.has(name)) return PREDEFINED.get(name);
      if (/[\s<>&"'=]/.test(name)) return undefined;
      const text = this.#entities.draw(name);
      this.#charge(text);
      return /[<&\t\n]/.test(text) ? expand(name, text) : text;
    };
    parser.ENTITIES = new Proxy({}, { get: (_, name) => resolve(String(name)) });
  }

  #attributeText(name: string, text: string): string {
    const parser = newParser(true);
    let value = '';
    this.#watch(parser, (...inner) => this.#attributeText(...inner));
    parser.on('attribute', (attribute) => {
      value = attribute.value;
    });
    this.#entities.within(name, () => parser.write(`<a b="${text.replaceAll('"', '&#34;')}"/>`).close());
    return value;
  }

  #begin(name: string, attributes: Element['attributes'], line: number): void {
    const { maxDepth } = this.#limits;
    if (this.#open.length >= maxDepth) this.#fail('LIMIT', `elements nest more than ${maxDepth} deep (maxDepth)`);
    const comments = this.#comments.length > 0 ? this.#comments.splice(0) : NONE;
    const element: Element = { name, attributes, children: [], line, comments };
    this.#open.at(-1)?.children.push(element);
    this.#open.push(element);
    this.#root ??= element;
    this.#settle();
  }

  #append(text: string): void {
    const children = this.#open.at(-1)?.children;
    const last = children?.at(-1);
    if (typeof last === 'string') {
      this.#checkLength(last.length + text.length);
      children![children!.length - 1] = last + text;
    } else if (text !== '') children?.push(text);
    this.#settle();
  }

  #settle(): void {
    this.#checkLength(this.#parser.position - this.#settled);
    this.#settled = this.#parser.position;
  }

  /** Restates the parser's complaints that point at the wrong line, or do not name what is at fault. */
  #refuse(message: string): never {
    const reason = excerpt(message.replace(/\.$/, ''));
    const entity = this.#entities.current;
    if (entity !== undefined) this.#fail('MALFORMED', `in the entity &${excerpt(entity)};: ${reason}`);
    if (reason === 'malformed comment') this.#fail('MALFORMED', 'a comment cannot hold two hyphens in a row');
    // After an &, the parser takes everything up to the next semicolon for a name.
    if (this.#ended || BARE_AMPERSAND_ERRORS.test(message)) {
      const unsettled = this.#text.slice(this.#settled, this.#ended ? undefined : this.#parser.position);
      const at = unsettled.search(/&(?![^\s<>&"'=;]+;)/);
      if (at >= 0) this.#fail('MALFORMED', BARE_AMPERSAND, this.#line - countLines(unsettled.slice(at)));
    }
    const unclosed = reason === 'unexpected close tag' ? this.#closed : this.#ended ? this.#open.at(-1) : undefined;
    if (unclosed === undefined) this.#fail('MALFORMED', reason);
    const tag = `<${excerpt(unclosed.name)}> of line ${unclosed.line}`;
    this.#fail('MALFORMED', this.#ended ? `the document ends inside ${tag}` : `this end tag does not match ${tag}`);
  }
}

/** Parses well-formed XML, and gives its root. Nothing outside the text is ever read. */
export function buildTree(text: string, limits: Limits, fileName: string | undefined): Element {
  return new TreeBuilder(limits, fileName).build(text);
}
