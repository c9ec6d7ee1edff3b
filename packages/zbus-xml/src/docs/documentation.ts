import type { AnnotationInfo, Described } from '../model.js';
import { childElements, type Element, localName } from '../xml/element.js';
import { fromGtkDoc, type GtkDoc, readGtkDoc } from './gtk-doc.js';
import { MarkdownWriter } from './markdown-writer.js';

const DOC_STRING = 'org.gtk.GDBus.DocString';
const SHORT_DOC_STRING = 'org.gtk.GDBus.DocString.Short';

function feed(writer: MarkdownWriter, { children }: Element): void {
  for (const child of children) {
    if (typeof child === 'string') {
      writer.text(child);
      continue;
    }
    writer.open(localName(child.name), child.attributes);
    feed(writer, child);
    writer.close(localName(child.name));
  }
}

function markdownOf(element: Element): string {
  if (element.attributes['xml:space'] === 'preserve' && childElements(element).length === 0)
    return element.children.join('');
  const writer = new MarkdownWriter();
  feed(writer, element);
  return writer.finish();
}

/** Markdown, and the notes on deprecation, from the `doc:` and `tp:` children of an element. */
function fromExtensions(element: Element): { parts: string[]; notes: string[] } {
  const parts: string[] = [];
  const notes: string[] = [];
  const errors: string[] = [];
  const take = (part: Element, kind: string): void => {
    const markdown = markdownOf(part);
    const { version } = part.attributes;
    const dated = version ? `Since ${version}. ${markdown}`.trimEnd() : markdown;
    if (kind === 'deprecated') notes.push(dated);
    else if (kind === 'errors' || kind === 'possible-errors') errors.push('Errors:', markdown);
    else parts.push(kind === 'since' ? dated : markdown);
  };
  for (const child of childElements(element)) {
    if (!child.name.includes(':')) continue;
    const kind = localName(child.name);
    const isStructured = kind === 'doc' && child.children.every((part) => typeof part !== 'string' || !part.trim());
    if (isStructured) for (const part of childElements(child)) take(part, localName(part.name));
    else if (['doc', 'docstring', 'deprecated', 'possible-errors'].includes(kind)) take(child, kind);
  }
  return { parts: parts.concat(errors), notes };
}

/** The last comment before an element that is headed with its name. */
export function commentOf({ comments, attributes: { name } }: Element): GtkDoc | undefined {
  if (name === undefined) return undefined;
  for (const comment of comments.toReversed()) {
    const doc = readGtkDoc(comment, name);
    if (doc !== undefined) return doc;
  }
  return undefined;
}

/** What the comment of an interface or member says of it. A field that is named as an argument is the argument's. */
export function summaryOf(
  comment: GtkDoc | undefined,
  argumentNames: ReadonlySet<unknown>,
): Omit<Described, 'annotations'> {
  if (comment === undefined) return {};
  const field = (name: string): string | undefined => (argumentNames.has(name) ? undefined : comment.fields.get(name));
  const since = field('since');
  const deprecationNote = field('deprecated');
  const doc = [field('short_description'), comment.body, since && `Since ${since}.`].filter(Boolean).join('\n\n');
  return { doc, ...(deprecationNote !== undefined && { deprecationNote }) };
}

/** Gathers what an element says of itself in any of the usual styles, beside what a comment says. */
export function describe(
  element: Element,
  annotations: readonly AnnotationInfo[],
  commented: { readonly doc?: string | undefined; readonly deprecationNote?: string },
): Described {
  const { parts, notes } = fromExtensions(element);
  const docStrings = [SHORT_DOC_STRING, DOC_STRING].flatMap((wanted) =>
    annotations.filter(({ name }) => name === wanted).map(({ value }) => fromGtkDoc(value)),
  );
  const doc = [commented.doc, ...docStrings, ...parts].filter(Boolean).join('\n\n');
  if (commented.deprecationNote !== undefined) notes.push(commented.deprecationNote);
  return {
    annotations: annotations.filter(({ name }) => name !== DOC_STRING && name !== SHORT_DOC_STRING),
    ...(doc !== '' && { doc }),
    ...(notes.length > 0 && { deprecationNote: notes.join('\n\n') }),
  };
}
