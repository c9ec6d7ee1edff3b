import { ProtobufError } from '../protobuf-error.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** The error for a value that is not of the type asked for. */
export function misfit(value: unknown, type: string): ProtobufError {
  const isImprecise = type.endsWith('64') && Number.isInteger(value) && !Number.isSafeInteger(value);
  const mend = isImprecise ? ': a number this large has lost precision, so pass a bigint' : '';
  return new ProtobufError('INVALID_VALUE', `${describe(value)} does not fit ${type}${mend}`);
}

/** The error for an option, or for an argument that is not the value of a field. */
export function wrongArgument(name: string, rule: string, value: unknown): ProtobufError {
  return new ProtobufError('INVALID_ARGUMENT', `${name} must be ${rule}, not ${describe(value)}`);
}

/** Whether a value is a `Uint8Array`, also one from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')
  );
}

/** Checks an option that is a count. `NaN` would otherwise turn a limit off unseen. */
export function checkCount(name: string, value: number): number {
  if (value >= 0 && (Number.isInteger(value) || value === Number.POSITIVE_INFINITY)) return value;
  throw wrongArgument(name, 'a whole number from 0 up', value);
}
