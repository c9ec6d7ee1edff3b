import type { Stream } from '../stream/stream.js';
import { at, errorHere } from '../stream/trail.js';

/** The step in a path for a map's entry: its key where that is text or a number, and its position otherwise. */
export function entryStep(key: unknown, position: number): string | number {
  if (typeof key === 'bigint') return String(key);
  return typeof key === 'string' || typeof key === 'number' ? key : position;
}

/** Streams a map that the caller has entered on the trail. */
export function streamEntries(
  stream: Stream,
  map: ReadonlyMap<unknown, unknown>,
  streamKey: (key: unknown) => void,
  streamValue: (value: unknown) => void,
): void {
  const { size } = map;
  let position = 0;
  stream.mapBegin(size);
  for (const [key, value] of map) {
    at(entryStep(key, position));
    if (++position > size) break;
    stream.mapKeyBegin();
    streamKey(key);
    stream.mapKeyEnd();
    stream.mapValueBegin();
    streamValue(value);
    stream.mapValueEnd();
  }
  if (position !== size) throw errorHere('INVALID_VALUE', 'the Map changed its size while it was read');
  stream.mapEnd();
}
