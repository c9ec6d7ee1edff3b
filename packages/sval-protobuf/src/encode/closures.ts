import { makeTag, WireWriter } from '@x/anybuf/wire';
import { t } from '@x/sval';
import { convert, keyStep, under } from '../error-path.js';
import { INLINE } from '../field-number.js';
import { once } from '../once.js';
import { isNative, NARROW_RANGES } from '../plan/narrow.js';
import { type Member, type Message, type Plan, type PlanOf, stepsTo, wireTypeOfPlan } from '../plan/plan.js';
import { property } from '../property.js';
import { ProtoBufStream } from '../stream/proto-buf-stream.js';
import { writeUnknown } from '../unknown-fields.js';
import { wideToBytes } from '../wide-integer.js';
import { END_GROUP, LEN } from '../wire-types.js';
import { asMap, checkArray, checkNoCase, checkRecord, checkTuple, deeper, enumNumber, missingField } from './check.js';
import { inWritingOrder } from './field-order.js';
import { zeroTest } from './zero.js';

/** Checks and writes a value. `room` is how many more levels of messages may open. */
export type Write = (writer: WireWriter, value: unknown, room: number) => void;

function scalarWriter({ leaf, type }: PlanOf<'scalar'>): Write {
  const write = WireWriter.prototype[type] as (this: WireWriter, value: unknown) => void;
  const schema = t[leaf];
  if (leaf === 'u128' || leaf === 'i128') {
    return (writer, value) => write.call(writer, wideToBytes(schema.parse(value) as bigint));
  }
  const [least, greatest] = NARROW_RANGES[leaf] ?? [1, 0];
  const isLeftToWriter = isNative(leaf);
  return (writer, value) => {
    if (!isLeftToWriter && !(typeof value === 'number' && value >= least && value <= greatest)) schema.parse(value);
    try {
      write.call(writer, value);
    } catch (error) {
      // Where the schema refuses the value too, its words are the ones that the caller knows.
      schema.parse(value);
      throw error;
    }
  };
}

/** Writes a scalar or an enum with no tag. */
function bareWriter(plan: Plan): Write {
  if (plan.kind === 'custom') return converting(plan, bareWriter(plan.inner));
  if (plan.kind === 'enum') return (writer, value) => writer.int32(enumNumber(plan, value));
  return scalarWriter(plan as PlanOf<'scalar'>);
}

function converting({ encode }: PlanOf<'custom'>, write: Write): Write {
  return (writer, value, room) => write(writer, convert(encode, value), room);
}

function repeatedWriter({ element, isPacked }: PlanOf<'repeated'>, number: number): Write {
  const write = isPacked ? bareWriter(element) : fieldWriter(element, number);
  const tag = makeTag(number, LEN);
  return (writer, elements, room) => {
    checkArray(elements);
    const { length } = elements;
    const mark = isPacked && length > 0 ? writer.uint32(tag).begin() : 0;
    let position = 0;
    try {
      for (; position < length; position++) write(writer, elements[position], room);
    } catch (error) {
      throw under(error, [position]);
    }
    if (mark > 0) writer.end(mark);
  };
}

function mapWriter(plan: PlanOf<'map'>, number: number): Write {
  const writeKey = fieldWriter(plan.key, 1);
  const writeValue = fieldWriter(plan.value, 2);
  const tag = makeTag(number, LEN);
  return (writer, map, room) => {
    let position = 0;
    for (const [key, value] of asMap(plan, map)) {
      try {
        const mark = writer.uint32(tag).begin();
        writeKey(writer, key, deeper(room));
        writeValue(writer, value, room - 1);
        writer.end(mark);
      } catch (error) {
        throw under(error, [keyStep(key, position)]);
      }
      position++;
    }
  };
}

/** Writes a field unless it has its zero, which for a custom schema is that of its carrier. */
function nonZeroWriter(plan: Plan, number: number): Write {
  if (plan.kind === 'custom') return converting(plan, nonZeroWriter(plan.inner, number));
  const write = fieldWriter(plan, number);
  const isZero = zeroTest(plan, number);
  return isZero ? (writer, value, room) => isZero(value) || write(writer, value, room) : write;
}

function memberWriter({ plan, number, presence }: Member): Write {
  if (presence === undefined) return fieldWriter(plan, number);
  const write = presence === 'implicit' ? nonZeroWriter(plan, number) : fieldWriter(plan, number);
  return (writer, value, room) => {
    if (value !== undefined) write(writer, value, room);
    else if (presence === 'required') missingField();
  };
}

function createBodyWriter(message: Message): Write {
  const { form, keepsUnknown } = message;
  const members = inWritingOrder(message);
  if (form === 'unit') return (_, value) => value === undefined || t.unit.parse(value);
  const writers = members.map((member): Write => {
    const write = memberWriter(member);
    if (form === 'wrapper') return write;
    const { get } = property(form === 'union' ? 'value' : member.key);
    return (writer, owner, room) => {
      try {
        write(writer, get(owner), room);
      } catch (error) {
        throw under(error, stepsTo(message, member));
      }
    };
  });
  if (form === 'wrapper') return writers[0]!;
  if (form === 'union') {
    const cases = new Map<unknown, Write>(members.map(({ key }, index) => [key, writers[index]!]));
    return (writer, value, room) => {
      const write = cases.get((value as { case?: unknown } | undefined)?.case);
      if (write === undefined) checkNoCase(value, message);
      else write(writer, value, room);
    };
  }
  return (writer, value, room) => {
    if (form === 'record') checkRecord(value);
    else checkTuple(value, members.length);
    for (const write of writers) write(writer, value, room);
    if (keepsUnknown) writeUnknown(writer, (value as { $unknown?: unknown }).$unknown);
  };
}

const bodyWriterOf = /* @__PURE__ */ once(createBodyWriter);

/** Writes the fields of a message. It is compiled on first use, since a message may contain itself. */
function bodyWriter(message: Message): Write {
  let write: Write | undefined;
  return (writer, value, room) => {
    write ??= bodyWriterOf(message);
    write(writer, value, room);
  };
}

/** Writes every occurrence of a field, tags included. It needs no generated code, and its errors have their path. */
export function fieldWriter(plan: Plan, number: number): Write {
  switch (plan.kind) {
    case 'custom':
      return converting(plan, fieldWriter(plan.inner, number));
    case 'option': {
      const write = fieldWriter(plan.inner, number);
      return (writer, value, room) => value === undefined || write(writer, value, room);
    }
    case 'repeated':
      return repeatedWriter(plan, number);
    case 'map':
      return mapWriter(plan, number);
    case 'any': {
      const slot = { number, isSingle: plan.isSingle, encoding: plan.encoding };
      return (writer, value, maxDepth) => ProtoBufStream.writeTo(writer, slot, value, { maxDepth });
    }
    case 'message': {
      const write = bodyWriter(plan.message);
      if (number === INLINE) return write;
      const tag = makeTag(number, wireTypeOfPlan(plan));
      if (plan.isGroup) {
        return (writer, value, room) => {
          write(writer.uint32(tag), value, deeper(room));
          writer.tag(number, END_GROUP);
        };
      }
      return (writer, value, room) => {
        const mark = writer.uint32(tag).begin();
        write(writer, value, deeper(room));
        writer.end(mark);
      };
    }
    default: {
      const write = bareWriter(plan);
      const tag = makeTag(number, wireTypeOfPlan(plan));
      return (writer, value, room) => write(writer.uint32(tag), value, room);
    }
  }
}
