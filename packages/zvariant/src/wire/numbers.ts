import { ZvariantError } from '../error.js';
import { expected } from '../value/input.js';
import { readFd, writeFd } from './descriptors.js';
import { type Reader, takeAligned } from './reader.js';
import { claimAligned, type Writer } from './writer.js';

/** A type that both formats lay out alike: `size` bytes, aligned to that size. */
export interface NumberLayout {
  readonly size: number;
  readonly write: (writer: Writer, value: unknown) => void;
  readonly read: (reader: Reader) => unknown;
}

function misfit(value: unknown, name: string): ZvariantError {
  const wide = name.endsWith('64');
  if (typeof value !== 'number' && !(wide && typeof value === 'bigint')) {
    return expected(`${wide ? 'a bigint' : 'a number'} for ${name}`, value);
  }
  let reason = `${value} does not fit ${name}`;
  if (typeof value === 'number' && !Number.isInteger(value)) reason += ': it is not an integer';
  else if (typeof value === 'number' && wide && !Number.isSafeInteger(value)) {
    reason = `${value} is not a safe integer, so it may have lost digits. Pass a bigint for ${name}.`;
  }
  return new ZvariantError('INVALID_VALUE', reason);
}

function write64(writer: Writer, value: unknown, signed: boolean): void {
  const at = claimAligned(writer, 8);
  const { view, littleEndian } = writer;
  if (typeof value === 'bigint' && (signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) === value) {
    view.setBigUint64(at, value, littleEndian);
  } else if (typeof value === 'number' && Number.isSafeInteger(value) && (signed || value >= 0)) {
    view.setUint32(littleEndian ? at : at + 4, value >>> 0, littleEndian);
    view.setInt32(littleEndian ? at + 4 : at, Math.floor(value / 2 ** 32), littleEndian);
  } else throw misfit(value, signed ? 'i64' : 'u64');
}

/** The numbers, and the descriptor index. */
export const NUMBERS: Readonly<Record<'y' | 'n' | 'q' | 'i' | 'u' | 'x' | 't' | 'd' | 'h', NumberLayout>> = {
  y: {
    size: 1,
    write(writer, value) {
      if (typeof value !== 'number' || (value & 0xff) !== value) throw misfit(value, 'u8');
      writer.u8(value);
    },
    read: (reader) => reader.u8(),
  },
  n: {
    size: 2,
    write(writer, value) {
      if (typeof value !== 'number' || (value << 16) >> 16 !== value) throw misfit(value, 'i16');
      const at = claimAligned(writer, 2);
      writer.view.setInt16(at, value, writer.littleEndian);
    },
    read: (reader) => reader.view.getInt16(takeAligned(reader, 2), reader.littleEndian),
  },
  q: {
    size: 2,
    write(writer, value) {
      if (typeof value !== 'number' || (value & 0xffff) !== value) throw misfit(value, 'u16');
      const at = claimAligned(writer, 2);
      writer.view.setUint16(at, value, writer.littleEndian);
    },
    read: (reader) => reader.view.getUint16(takeAligned(reader, 2), reader.littleEndian),
  },
  i: {
    size: 4,
    write(writer, value) {
      if (typeof value !== 'number' || (value | 0) !== value) throw misfit(value, 'i32');
      const at = claimAligned(writer, 4);
      writer.view.setInt32(at, value, writer.littleEndian);
    },
    read: (reader) => reader.view.getInt32(takeAligned(reader, 4), reader.littleEndian),
  },
  u: {
    size: 4,
    write(writer, value) {
      if (typeof value !== 'number' || value >>> 0 !== value) throw misfit(value, 'u32');
      writer.u32(value);
    },
    read: (reader) => reader.u32(),
  },
  x: {
    size: 8,
    write: (writer, value) => write64(writer, value, true),
    read: (reader) => reader.view.getBigInt64(takeAligned(reader, 8), reader.littleEndian),
  },
  t: {
    size: 8,
    write: (writer, value) => write64(writer, value, false),
    read: (reader) => reader.view.getBigUint64(takeAligned(reader, 8), reader.littleEndian),
  },
  d: {
    size: 8,
    write(writer, value) {
      if (typeof value !== 'number') throw expected('a number', value);
      const at = claimAligned(writer, 8);
      writer.view.setFloat64(at, value, writer.littleEndian);
    },
    read: (reader) => reader.view.getFloat64(takeAligned(reader, 8), reader.littleEndian),
  },
  h: { size: 4, write: writeFd, read: readFd },
};
