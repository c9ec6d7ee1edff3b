import { lazyPattern } from '../data/lazy-pattern.js';
import { identifier } from '../error.js';
import { forEachPiece } from '../stream/pieces.js';

// `replace` holds all of its matches in memory at once.
const PIECE_SIZE = 16_384;

// What a terminal would not show as itself: controls, format characters, lone surrogates, every space but U+0020,
// and marks that would combine with a quote or an escape before them.
const needsEscape = /* @__PURE__ */ lazyPattern('["\'\\\\]|(?! )[\\p{C}\\p{Z}\\p{Grapheme_Extend}]', 'gu');

const SHORT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\0', '\\0'],
  ['\t', '\\t'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\\', '\\\\'],
]);

/** Text as a Rust string or character literal. */
export function quoted(text: string, quote: '"' | "'"): string {
  const escaped = (character: string): string => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return SHORT_ESCAPES.get(character) ?? `\\u{${character.codePointAt(0)!.toString(16)}}`;
  };
  let literal: string = quote;
  forEachPiece(text, PIECE_SIZE, (piece) => {
    literal += piece.replace(needsEscape(), escaped);
  });
  return literal + quote;
}

/** A label, in quotes unless it is an identifier, so that no key can pass for structure or start a new line. */
export function labelText(label: string): string {
  return identifier().test(label) ? label : quoted(label, '"');
}

/** A float as Rust prints it: always with a point or an exponent. */
export function floatLiteral(value: number): string {
  const size = Math.abs(value);
  if (Number.isNaN(value)) return 'NaN';
  if (size === Infinity) return value < 0 ? '-inf' : 'inf';
  if (size === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  if (size >= 1e16 || size < 1e-4) return value.toExponential().replace('+', '');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}
