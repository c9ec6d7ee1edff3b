import { defaultMaker } from '../../decode/defaults.js';
import { asMap, checkArray, missingField } from '../../encode/check.js';
import { convert, keyStep, under } from '../../error-path.js';
import type { Plan, PlanOf } from '../../plan/plan.js';
import type { ValueType } from '../../reflect/value-type.js';
import { bareOf, type FieldView } from '../../reflect/view.js';
import type { Output, Write } from './scalars.js';

/** Gives the writer of a type, for a value that has been through the type's conversions. */
export type WriterOf = (type: ValueType) => Write;

/** Adds some fields to an object that is not closed yet. `text` is empty before the first, which brings the brace. */
export type Append = (text: string, value: unknown, output: Output, room: number) => string;

/** Runs the conversions of a plan that is exactly one value, and then `write`. */
export function converting(plan: Plan, write: Write): Write {
  if (plan.kind !== 'custom') return write;
  const inner = converting(plan.inner, write);
  return (value, output, room) => inner(convert(plan.encode, value), output, room);
}

function listWriter(write: Write): Write {
  return (elements, output, room) => {
    checkArray(elements);
    let text = '[';
    let position = 0;
    try {
      for (; position < elements.length; position++) {
        text = (position === 0 ? text : `${text},`) + write(elements[position], output, room);
      }
    } catch (error) {
      throw under(error, [position]);
    }
    return `${text}]`;
  };
}

function mapWriter(plan: PlanOf<'map'>, writeKey: Write, writeValue: Write): Write {
  return (map, output, room) => {
    let text = '{';
    let position = 0;
    for (const [key, value] of asMap(plan, map)) {
      try {
        const name = writeKey(key, output, room);
        text += `${position === 0 ? '' : ','}${name[0] === '"' ? name : `"${name}"`}:${writeValue(value, output, room)}`;
      } catch (error) {
        throw under(error, [keyStep(key, position)]);
      }
      position++;
    }
    return `${text}}`;
  };
}

/** Writes the whole value of a field, after the conversions and options around it. */
function contentWriter({ shape, type, keyType }: FieldView, plan: Plan, writerOf: WriterOf): Write {
  if (shape === 'single') return writerOf(type);
  const writeOne = converting(type.plan, writerOf(type));
  if (plan.kind !== 'map') return listWriter(writeOne);
  if (keyType !== undefined) return mapWriter(plan, converting(keyType.plan, writerOf(keyType)), writeOne);
  const writeEntries = listWriter(writeOne);
  return (map, output, room) => writeEntries([...asMap(plan, map)], output, room);
}

/** Writes a field even if it is zero, or gives `undefined` where it is absent. */
export type WriteField = (value: unknown, output: Output, room: number) => string | undefined;

function lowering(plan: Plan, write: WriteField): WriteField {
  if (plan.kind !== 'custom' && plan.kind !== 'option') return write;
  const inner = lowering(plan.inner, write);
  if (plan.kind === 'option')
    return (value, output, room) => (value === undefined ? value : inner(value, output, room));
  return (value, output, room) => inner(convert(plan.encode, value), output, room);
}

/** Writes the value of a field, or gives `undefined` if it is left out. A `bare` field stands for its whole message. */
export function fieldWriter(field: FieldView, writerOf: WriterOf, isBare = false): WriteField {
  const { plan, presence } = field.links.at(-1)!.member;
  const write = contentWriter(field, bareOf(plan), writerOf);
  const { isZero } = field.type;
  const unlessZero: WriteField =
    field.shape === 'single'
      ? (value, output, room) => (isZero(value) && !output.writeDefaults ? undefined : write(value, output, room))
      : (value, output, room) => {
          const text = write(value, output, room);
          return text.length === 2 && !output.writeDefaults ? undefined : text;
        };
  const writeGiven = lowering(plan, field.presence === 'implicit' && !isBare ? unlessZero : write);
  if (presence === undefined) return writeGiven;
  const makeZero = defaultMaker(plan);
  return (value, output, room) => {
    if (value !== undefined) return writeGiven(value, output, room);
    if (presence === 'required') missingField();
    const zero = isBare || output.writeDefaults ? makeZero() : undefined;
    return zero === undefined ? undefined : write(zero, output, room);
  };
}

/** Adds a field with its name. */
export function fieldAppender(field: FieldView, writerOf: WriterOf): Append {
  const write = fieldWriter(field, writerOf);
  // Each is one flat string, so that the output has few pieces to join.
  const [jsonFirst, jsonLater, first, later] = [field.jsonName, field.name].flatMap((name) =>
    ['{', ','].map((before) => [before, JSON.stringify(name), ':'].join('')),
  ) as [string, string, string, string];
  return (text, value, output, room) => {
    const json = write(value, output, room);
    if (json === undefined) return text;
    if (text === '') return (output.protoNames ? first : jsonFirst) + json;
    return text + (output.protoNames ? later : jsonLater) + json;
  };
}
