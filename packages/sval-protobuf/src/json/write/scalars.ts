import { WireWriter } from '@x/anybuf/wire';
import { t } from '@x/sval';
import { shortestF32 } from '@x/sval/format';
import { enumNumber } from '../../encode/check.js';
import { isNative } from '../../plan/narrow.js';
import { carrierOf, type PlanOf } from '../../plan/plan.js';
import type { TypeIndex } from '../../reflect/registry.js';
import type { EnumView, ScalarView } from '../../reflect/value-type.js';
import { toBase64 } from '../base64.js';

/** The options of one call. */
export interface Output {
  readonly index: TypeIndex;
  readonly protoNames: boolean;
  readonly enumNumbers: boolean;
  readonly writeDefaults: boolean;
}

/** Checks a value and gives its JSON. `room` is how many more levels of messages may open. */
export type Write = (value: unknown, output: Output, room: number) => string;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that JSON escapes.
const NEEDS_CARE = /["\\\u0000-\u001f\ud800-\udfff]/;

/** A string in quotes. */
export function quoted(value: unknown): string {
  if (typeof value === 'string' && !NEEDS_CARE.test(value)) return `"${value}"`;
  const text = t.text.parse(value);
  // The binary writer refuses a lone surrogate, in the words that the caller knows.
  if (/\p{Surrogate}/u.test(text)) new WireWriter().string(text);
  return JSON.stringify(text);
}

function floatText(value: number): string {
  if (!Number.isFinite(value)) return `"${value}"`;
  return Object.is(value, -0) ? '-0' : `${value}`;
}

// Each passes the usual value at once, and leaves the rest to the schema.
const NATIVE: Readonly<Record<string, (value: unknown) => string>> = {
  text: quoted,
  bool: (value) => (value === true ? 'true' : value === false ? 'false' : `${t.bool.parse(value)}`),
  i32: (value) => `${typeof value === 'number' && (value | 0) === value ? value : t.i32.parse(value)}`,
  u32: (value) => `${typeof value === 'number' && value >>> 0 === value ? value : t.u32.parse(value)}`,
  i64: (value) => `"${typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : t.i64.parse(value)}"`,
  u64: (value) => `"${typeof value === 'bigint' && BigInt.asUintN(64, value) === value ? value : t.u64.parse(value)}"`,
  f32: (value) => floatText(shortestF32(t.f32.parse(value))),
  f64: (value) => floatText(typeof value === 'number' ? value : t.f64.parse(value)),
  binary: (value) => `"${toBase64(value instanceof Uint8Array ? value : t.binary.parse(value))}"`,
};

/** Writes a scalar, after its conversions. */
export function scalarWriter({ plan, type, toProto }: ScalarView): Write {
  const { leaf } = carrierOf(plan) as PlanOf<'scalar'>;
  if (isNative(leaf)) return NATIVE[leaf]!;
  const write = NATIVE[type === 'bytes' ? 'binary' : type === 'string' ? 'text' : 'i32']!;
  return (value) => write(toProto(t[leaf].parse(value)));
}

/** Writes an enum, after its conversions. */
export function enumWriter({ plan, name, byNumber, nameOf }: EnumView): Write {
  const carrier = carrierOf(plan) as PlanOf<'enum'>;
  const isNull = name === 'google.protobuf.NullValue';
  return (value, output) => {
    const number = enumNumber(carrier, value);
    if (isNull && number === 0) return 'null';
    const spelled = output.enumNumbers ? number : nameOf(byNumber(number));
    return typeof spelled === 'string' ? quoted(spelled) : `${spelled}`;
  };
}
