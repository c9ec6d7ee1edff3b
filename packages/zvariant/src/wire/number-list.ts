import type { TypeNode } from '../type/node.js';
import { tupleCost } from './memory.js';
import { charge, type Reader, take } from './reader.js';

/** Reads `count` numbers that the reader is aligned for. */
export type ReadNumbers = (reader: Reader, count: number) => number[];

// Doubles have a loop of their own, so that the engine keeps them unboxed and the integers as integers.
function readDoubles(reader: Reader, count: number): number[] {
  const start = take(reader, count * 8);
  const { view, littleEndian } = reader;
  charge(reader, tupleCost(count));
  const list = new Array<number>(count);
  for (let i = 0; i < count; i++) list[i] = view.getFloat64(start + i * 8, littleEndian);
  return list;
}

function readIntegers(reader: Reader, count: number, size: 2 | 4, signed: boolean): number[] {
  const start = take(reader, count * size);
  const { view, littleEndian } = reader;
  charge(reader, tupleCost(count));
  const list = new Array<number>(count);
  for (let i = 0, at = start; i < count; i++, at += size) {
    if (size === 2) list[i] = signed ? view.getInt16(at, littleEndian) : view.getUint16(at, littleEndian);
    else list[i] = signed ? view.getInt32(at, littleEndian) : view.getUint32(at, littleEndian);
  }
  return list;
}

/** The quick way to read an array of this type, if it has one: an array of known length is filled in one loop. */
export function numbersReader({ shape }: TypeNode): ReadNumbers | undefined {
  if (shape.kind !== 'basic') return undefined;
  const { code } = shape;
  if (code === 'd') return readDoubles;
  if (!'nqiu'.includes(code)) return undefined;
  const size = code === 'n' || code === 'q' ? 2 : 4;
  const signed = code === 'n' || code === 'i';
  return (reader, count) => readIntegers(reader, count, size, signed);
}
