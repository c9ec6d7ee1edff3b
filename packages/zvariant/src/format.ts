import { compileDbus } from './dbus/compile.js';
import { ZvariantError } from './error.js';
import { compileGvariant } from './gvariant/compile.js';
import { resolveType, type WireType } from './type/resolve.js';
import { describe } from './value/input.js';
import { oneOf } from './value/option.js';
import type { Transcoder } from './wire/transcoder.js';

const FORMATS = ['dbus', 'gvariant'] as const;
const BYTE_ORDERS = ['little', 'big'] as const;

/** How values are laid out as bytes. */
export interface FormatOptions {
  /** The default is `'dbus'`. */
  readonly format?: 'dbus' | 'gvariant' | undefined;
  /** The byte order of numbers. The default is `'little'`. */
  readonly endian?: 'little' | 'big' | undefined;
  /** Where the first byte lies in the whole message or file, which decides the padding. The default is 0. */
  readonly position?: number | undefined;
}

/** The codec of a type in the chosen format. */
export function transcoderOf(type: WireType, { format }: FormatOptions): Transcoder {
  const node = resolveType(type);
  return oneOf('format', format, FORMATS) === 'dbus' ? compileDbus(node) : compileGvariant(node);
}

/** Whether the chosen byte order is little-endian. */
export function isLittleEndian({ endian }: FormatOptions): boolean {
  return oneOf('endian', endian, BYTE_ORDERS) === 'little';
}

/** The index that alignment is counted from, if the first byte has index 0. */
export function originOf({ position = 0 }: FormatOptions): number {
  if (Number.isSafeInteger(position) && position >= 0) return 0 - position;
  throw new ZvariantError('INVALID_ARGUMENT', `position is a non-negative integer, not ${describe(position)}`);
}
