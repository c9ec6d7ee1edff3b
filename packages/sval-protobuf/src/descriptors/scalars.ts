import type { ScalarType } from '@x/anybuf/wire';
import { type Schema, t } from '@x/sval';
import { pb } from '../pb.js';

/** The schema of each scalar type. */
export const SCALAR_SCHEMAS: Readonly<Record<ScalarType, Schema>> = {
  double: t.f64,
  float: t.f32,
  int64: t.i64,
  uint64: t.u64,
  int32: t.i32,
  fixed64: pb.fixed64,
  fixed32: pb.fixed32,
  bool: t.bool,
  string: t.text,
  bytes: t.binary,
  uint32: t.u32,
  sfixed32: pb.sfixed32,
  sfixed64: pb.sfixed64,
  sint32: pb.sint32,
  sint64: pb.sint64,
};

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const NOT_FINITE = new Map([
  ['inf', Number.POSITIVE_INFINITY],
  ['-inf', Number.NEGATIVE_INFINITY],
  ['nan', Number.NaN],
  ['-nan', Number.NaN],
]);

/** The default of a `bytes` field is written as in C. */
function unescaped(escaped: Uint8Array): Uint8Array {
  const text = Array.from(escaped, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/gs, (_, octal, hex, letter) =>
      letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(octal ?? hex, octal ? 8 : 16)),
    );
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function literalOf(type: ScalarType, bytes: Uint8Array): unknown {
  if (type === 'bytes') return unescaped(bytes);
  const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  if (type === 'bool') return text === 'true' || (text === 'false' ? false : text);
  if (type === 'float' || type === 'double') {
    const number = /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NOT_FINITE.get(text);
    return number !== undefined && type === 'float' ? Math.fround(number) : (number ?? text);
  }
  if (type === 'string' || !/^-?\d{1,20}$/.test(text)) return text;
  return type.endsWith('64') ? BigInt(text) : Number(text) + 0;
}

/** The value that a descriptor's `default_value` stands for. Throws if it is none of the type. */
export function parseDefault(type: ScalarType, bytes: Uint8Array): boolean | number | bigint | string | Uint8Array {
  return SCALAR_SCHEMAS[type].parse(literalOf(type, bytes)) as never;
}
