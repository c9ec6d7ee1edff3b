import { defaultMaker } from '../../decode/defaults.js';
import { asMap, checkArray, missingField } from '../../encode/check.js';
import { convert, keyStep, under } from '../../error-path.js';
import { bareOf, carrierOf, type Plan, type PlanOf } from '../../plan/plan.js';
import type { ValueType } from '../../reflect/value-type.js';
import type { FieldView } from '../../reflect/view.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from '../punctuation.js';
import { keyOf, type Write } from './output.js';

/** Gives the writer of a type, for a value that has been through the type's conversions. */
export type WriterOf = (type: ValueType) => Write;

/** What {@link lowered} gives for an option that has no value. */
export const ABSENT: unique symbol = Symbol('absent');

/** The value that is left after the conversions and options of a plan. */
export function lowered(plan: Plan, value: unknown): unknown {
  if (plan.kind === 'custom') return lowered(plan.inner, convert(plan.encode, value));
  if (plan.kind !== 'option') return value;
  return value === undefined ? ABSENT : lowered(plan.inner, value);
}

function elementWriter(type: ValueType, writerOf: WriterOf): Write {
  const { plan } = type;
  const write = writerOf(type);
  return plan.kind === 'custom' ? (output, value, room) => write(output, lowered(plan, value), room) : write;
}

function listWriter(write: Write): Write {
  return (output, elements, room) => {
    checkArray(elements);
    output.character(OPEN_ARRAY);
    let position = 0;
    try {
      for (; position < elements.length; position++) {
        output.separate();
        write(output, elements[position], room);
      }
    } catch (error) {
      throw under(error, [position]);
    }
    output.character(CLOSE_ARRAY);
  };
}

function mapWriter(plan: PlanOf<'map'>, writeKey: Write, writeValue: Write): Write {
  const needsQuotes = !/string|64/.test((carrierOf(plan.key) as PlanOf<'scalar'>).type);
  return (output, map, room) => {
    let position = 0;
    output.character(OPEN_OBJECT);
    for (const [key, value] of asMap(plan, map)) {
      try {
        output.separate();
        if (needsQuotes) output.character(QUOTE);
        writeKey(output, key, room);
        if (needsQuotes) output.character(QUOTE);
        output.character(COLON);
        writeValue(output, value, room);
      } catch (error) {
        throw under(error, [keyStep(key, position)]);
      }
      position++;
    }
    output.character(CLOSE_OBJECT);
  };
}

/** Writes the whole value of a field, after the conversions and options around it. */
function contentWriter({ shape, type, keyType }: FieldView, plan: Plan, writerOf: WriterOf): Write {
  if (shape === 'single') return writerOf(type);
  const writeOne = elementWriter(type, writerOf);
  if (plan.kind !== 'map') return listWriter(writeOne);
  if (keyType !== undefined) return mapWriter(plan, elementWriter(keyType, writerOf), writeOne);
  const writeEntries = listWriter(writeOne);
  return (output, map, room) => writeEntries(output, [...asMap(plan, map)], room);
}

/** Writes a field with its name, unless it is left out. A `bare` field stands for its whole message, and has no name. */
export function fieldWriter(field: FieldView, writerOf: WriterOf, isBare = false): Write {
  const { plan, presence } = field.links.at(-1)!.member;
  const isWrapped = plan !== bareOf(plan);
  const write = contentWriter(field, bareOf(plan), writerOf);
  const makeZero = defaultMaker(plan);
  const [jsonName, name] = [keyOf(field.jsonName), keyOf(field.name)];
  const isImplicit = field.presence === 'implicit' && !isBare;
  const isZero = isImplicit && field.shape === 'single' ? field.type.isZero : undefined;
  const skipsEmpty = isImplicit && isZero === undefined;
  return (output, given, room) => {
    const { writeDefaults, protoNames } = output.settings;
    let value: unknown;
    if (given !== undefined || presence === undefined) value = isWrapped ? lowered(plan, given) : given;
    else if (presence === 'required') missingField();
    else value = (isBare || writeDefaults ? makeZero() : undefined) ?? ABSENT;
    if (value === ABSENT || (isZero !== undefined && !writeDefaults && isZero(value))) return;
    const fieldStart = output.length;
    if (!isBare) output.key(protoNames ? name : jsonName);
    const valueStart = output.length;
    write(output, value, room);
    if (skipsEmpty && !writeDefaults && output.length === valueStart + 2) output.truncate(fieldStart);
  };
}
