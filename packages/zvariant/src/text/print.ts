import type { Fd } from '../fd.js';
import type { BasicCode, SignatureShape, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { wireEntries } from '../value/dictionary.js';
import { CONTROL_LETTERS } from './literal.js';

const KEYWORDS: Readonly<Partial<Record<BasicCode, string>>> = {
  y: 'byte ',
  n: 'int16 ',
  q: 'uint16 ',
  u: 'uint32 ',
  x: 'int64 ',
  t: 'uint64 ',
  h: 'handle ',
  o: 'objectpath ',
  g: 'signature ',
};

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

// As a literal, it would have V8 look up its Unicode classes at import.
const NEEDS_ESCAPE = '["\\\\\\p{Cc}\\p{Cf}\\p{Cn}]';

function printString(text: string): string {
  const mark = text.includes("'") ? '"' : "'";
  const escaped = text.replace(new RegExp(NEEDS_ESCAPE, 'gu'), (char) => {
    if (char === '"') return mark === char ? '\\"' : char;
    if (char === '\\') return '\\\\';
    const point = char.codePointAt(0)!;
    return `\\${CONTROL_LETTERS[point - 7] ?? (point < 0x1_0000 ? `u${hex(point, 4)}` : `U${hex(point, 8)}`)}`;
  });
  return mark + escaped + mark;
}

/** Bytes whose only zero is the last are shown as a C string. */
function printByteString(bytes: Uint8Array): string {
  const mark = bytes.includes(0x27) ? '"' : "'";
  const escaped = Array.from(bytes.subarray(0, -1), (byte) => {
    if (byte === 0x22 || byte === 0x5c) return `\\${String.fromCharCode(byte)}`;
    if (byte >= 0x20 && byte < 0x7f) return String.fromCharCode(byte);
    return `\\${byte >= 8 && byte <= 13 ? CONTROL_LETTERS[byte - 7] : byte.toString(8).padStart(3, '0')}`;
  });
  return `b${mark}${escaped.join('')}${mark}`;
}

/** C's `%.17g`, with `.0` added to a whole number. */
function printDouble(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (value < 0 || Object.is(value, -0)) return `-${printDouble(-value)}`;
  if (value === Number.POSITIVE_INFINITY) return 'inf';
  // C rounds an exact tie to the even digit, and JavaScript rounds it up.
  const tie = /^(\d\.\d{15}[02468])50*(e.*)$/.exec(value.toExponential(100));
  const [mantissa, power] = (tie ? tie[1]! + tie[2]! : value.toExponential(16)).split('e') as [string, string];
  const exponent = Number(power);
  if (exponent < -4 || exponent >= 17) {
    return `${mantissa.replace(/\.?0+$/, '')}e${power[0]}${power.slice(1).padStart(2, '0')}`;
  }
  const digits = '0'.repeat(Math.max(-exponent, 0)) + mantissa.replace('.', '');
  const point = Math.max(exponent, 0) + 1;
  return `${digits.slice(0, point)}.${digits.slice(point).replace(/0+$/, '') || '0'}`;
}

function printBasic(code: BasicCode, value: unknown): string {
  if (typeof value === 'string') return printString(value);
  if (code === 'y') return `0x${hex(value as number, 2)}`;
  if (code === 'd') return printDouble(value as number);
  return String(code === 'h' ? ((value as Fd).toJSON() ?? -1) : value);
}

/**
 * A decoded value in the text form of `g_variant_print`. With `annotate`, the text says enough to tell the type:
 * the first element of a container does so for the rest.
 */
export function print(type: TypeNode, value: unknown, annotate: boolean): string {
  const shape = type.shape as SignatureShape;
  const typed = (text: string): string => (annotate ? `@${type.signature} ${text}` : text);
  switch (shape.kind) {
    case 'basic':
      return ((annotate && KEYWORDS[shape.code]) || '') + printBasic(shape.code, value);
    case 'variant': {
      const variant = value as { signature: string; value: unknown };
      return `<${print(parseType(variant.signature), variant.value, true)}>`;
    }
    case 'maybe': {
      if (value === undefined) return typed('nothing');
      const inner = print(shape.element, shape.element.shape.kind === 'maybe' ? (value as unknown[])[0] : value, false);
      return typed(inner.endsWith('nothing') ? `just ${inner}` : inner);
    }
    case 'array': {
      const list = value as readonly unknown[];
      if (list.length === 0) return typed('[]');
      if (shape.asBytes && list.indexOf(0) === list.length - 1) return printByteString(value as Uint8Array);
      return `[${Array.from(list, (element, i) => print(shape.element, element, annotate && i === 0)).join(', ')}]`;
    }
    case 'dict': {
      const entries = Array.from(
        wireEntries(value as object),
        ([key, entry], i) =>
          `${print(shape.key, key, annotate && i === 0)}: ${print(shape.value, entry, annotate && i === 0)}`,
      );
      return entries.length === 0 ? typed('{}') : `{${entries.join(', ')}}`;
    }
    case 'struct':
    case 'entry': {
      const members = shape.members.map((member, i) => print(member, (value as unknown[])[i], annotate)).join(', ');
      return shape.kind === 'entry' ? `{${members}}` : `(${members}${shape.members.length === 1 ? ',' : ''})`;
    }
  }
}
