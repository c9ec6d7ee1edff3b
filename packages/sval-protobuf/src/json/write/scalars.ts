import { t } from '@x/sval';
import { shortestF32 } from '@x/sval/format';
import { enumNumber } from '../../encode/check.js';
import { isNative } from '../../plan/narrow.js';
import { carrierOf, type PlanOf } from '../../plan/plan.js';
import type { EnumView, ScalarView } from '../../reflect/value-type.js';
import { QUOTE } from '../punctuation.js';
import type { Output, Write } from './output.js';

function writeFloat(output: Output, value: number): void {
  if (Number.isFinite(value)) output.ascii(Object.is(value, -0) ? '-0' : `${value}`);
  else output.string(`${value}`);
}

function writeLong(output: Output, value: bigint): void {
  const number = Number(value);
  output.character(QUOTE);
  // The engine spells a small number far more quickly than a bigint.
  output.ascii((number | 0) === number ? `${number | 0}` : `${value}`);
  output.character(QUOTE);
}

// Each passes the usual value at once, and leaves the rest to the schema.
const NATIVE: Readonly<Record<string, Write>> = {
  text: (output, value) => output.string(typeof value === 'string' ? value : t.text.parse(value)),
  bool: (output, value) => output.ascii((typeof value === 'boolean' ? value : t.bool.parse(value)) ? 'true' : 'false'),
  i32: (output, value) =>
    output.ascii(`${typeof value === 'number' && (value | 0) === value ? value : t.i32.parse(value)}`),
  u32: (output, value) =>
    output.ascii(`${typeof value === 'number' && value >>> 0 === value ? value : t.u32.parse(value)}`),
  i64: (output, value) =>
    writeLong(output, typeof value === 'bigint' && BigInt.asIntN(64, value) === value ? value : t.i64.parse(value)),
  u64: (output, value) =>
    writeLong(output, typeof value === 'bigint' && BigInt.asUintN(64, value) === value ? value : t.u64.parse(value)),
  f32: (output, value) => writeFloat(output, shortestF32(t.f32.parse(value))),
  f64: (output, value) => writeFloat(output, typeof value === 'number' ? value : t.f64.parse(value)),
  binary: (output, value) => output.base64(value instanceof Uint8Array ? value : t.binary.parse(value)),
};

/** Writes a scalar, after its conversions. */
export function scalarWriter({ plan, type, toProto }: ScalarView): Write {
  const { leaf } = carrierOf(plan) as PlanOf<'scalar'>;
  if (isNative(leaf)) return NATIVE[leaf]!;
  const write = NATIVE[type === 'bytes' ? 'binary' : type === 'string' ? 'text' : 'i32']!;
  return (output, value, room) => write(output, toProto(t[leaf].parse(value)), room);
}

/** Writes an enum, after its conversions. */
export function enumWriter({ plan, name, byNumber, nameOf }: EnumView): Write {
  const carrier = carrierOf(plan) as PlanOf<'enum'>;
  const isNull = name === 'google.protobuf.NullValue';
  return (output, value) => {
    const number = enumNumber(carrier, value);
    const spelled = output.settings.enumNumbers ? number : nameOf(byNumber(number));
    if (isNull && number === 0) output.ascii('null');
    else if (typeof spelled === 'string') output.string(spelled);
    else output.ascii(`${spelled}`);
  };
}
