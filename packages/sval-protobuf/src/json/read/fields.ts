import { FIRST_ELEMENTS } from '../../decode/memory.js';
import { keyStep } from '../../error-path.js';
import type { ValueType } from '../../reflect/value-type.js';
import type { FieldView } from '../../reflect/view.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, OPEN_ARRAY, OPEN_OBJECT } from '../punctuation.js';
import { IGNORED, type Read } from './input.js';
import { keyReader } from './scalars.js';

/** The reason for refusing a repeated key. `JSON.parse` would silently drop the first value. */
export const REPEATED_KEY = 'the key appears twice';

function listReader({ size }: ValueType, read: Read): Read {
  return (input) => {
    if (input.peek() !== OPEN_ARRAY) throw input.mismatch('an array');
    const elements: unknown[] = [];
    for (let more = input.open(CLOSE_ARRAY); more; more = input.next(CLOSE_ARRAY)) {
      input.at(elements.length);
      input.memory.spend(elements.length === 0 ? size + FIRST_ELEMENTS : size);
      const element = read(input);
      if (element !== IGNORED) elements.push(element);
    }
    return elements;
  };
}

function mapReader({ type, keyType }: FieldView, read: Read): Read {
  const readKey = keyReader(keyType!);
  const size = type.size + keyType!.size;
  return (input) => {
    if (input.peek() !== OPEN_OBJECT) throw input.mismatch('an object');
    const map = new Map<unknown, unknown>();
    for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
      const start = input.start();
      const key = readKey(input, input.key(), start);
      input.at(keyStep(key, map.size));
      if (map.has(key)) throw input.fault('INVALID_VALUE', REPEATED_KEY, start);
      input.memory.spend(size);
      const value = read(input);
      if (value !== IGNORED) map.set(key, value);
    }
    return map;
  };
}

/** Reads the whole value of a field, given the reader of its type. */
export function fieldReader(field: FieldView, read: Read): Read {
  if (field.shape === 'single') return read;
  return field.shape === 'list' ? listReader(field.type, read) : mapReader(field, read);
}

/** Whether `null` is a value of a field. In any other field it stands for no value. */
export function takesNull({ shape, type }: FieldView): boolean {
  if (shape !== 'single' || type.kind === 'scalar') return false;
  return type.kind === 'enum' ? type.name === 'google.protobuf.NullValue' : type.view().wellKnown === 'Value';
}
