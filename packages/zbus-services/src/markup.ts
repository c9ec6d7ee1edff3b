const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
const TAG = /<\/?([a-z][a-z\d]*)((?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*\/?>/gi;
const ATTRIBUTE = /([\w:-]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** Markup that shows `text` as it is. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]!);
}

function textOfTag(_tag: string, name: string, attributes: string): string {
  if (/^br$/i.test(name)) return '\n';
  if (!/^img$/i.test(name)) return '';
  return [...attributes.matchAll(ATTRIBUTE)].find(([, key]) => key === 'alt')?.[2]?.slice(1, -1) ?? '';
}

function textOfEntity(entity: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity;
  const code = Number(`0${name.slice(1)}`);
  const isSendable = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isSendable ? String.fromCodePoint(code) : entity;
}

/** The text that markup shows, with an image as its `alt`. What is neither a tag nor an entity stays as it is. */
export function stripMarkup(markup: string): string {
  return markup.replace(TAG, textOfTag).replace(/&(#\d+|#x[\da-f]+|[a-z]+);/gi, textOfEntity);
}
