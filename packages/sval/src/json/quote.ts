// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that JSON escapes.
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

const MAX_CACHED_KEYS = 1024;
const MAX_CACHED_KEY_LENGTH = 64;

/** The inside of a JSON string. Most text needs no escape, and finding that out is cheaper than `JSON.stringify`. */
export function escapeText(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}

/** What stands before the value of a property. Each is one flat string, so that the output has few pieces to join. */
export interface KeyText {
  /** `"key":` */
  readonly first: string;
  /** `,"key":` */
  readonly later: string;
}

const keyTexts = new Map<string, KeyText>();

/** Quotes the name of a property. */
export function keyText(key: string): KeyText {
  let text = keyTexts.get(key);
  if (text !== undefined) return text;
  const escaped = escapeText(key);
  if (key.length > MAX_CACHED_KEY_LENGTH) return { first: `"${escaped}":`, later: `,"${escaped}":` };
  text = { first: ['"', escaped, '":'].join(''), later: [',"', escaped, '":'].join('') };
  if (keyTexts.size >= MAX_CACHED_KEYS) keyTexts.clear();
  keyTexts.set(key, text);
  return text;
}
