import { t } from '@x/sval';
import { checkNoCase, checkRecord, checkTuple } from '../../encode/check.js';
import { inWritingOrder } from '../../encode/field-order.js';
import { under } from '../../error-path.js';
import { INLINE } from '../../field-number.js';
import { bareOf, type Member, type Message, type PlanOf, stepsTo } from '../../plan/plan.js';
import { isInherited, property } from '../../property.js';
import type { FieldView } from '../../reflect/view.js';
import { constant, link, literal } from '../../source.js';
import type { Write } from './output.js';

/** The writer of each field, by its number. */
type Writers = ReadonlyMap<number, Write>;

function memberWriter({ number, plan }: Member, writers: Writers): Write {
  if (number !== INLINE) return writers.get(number)!;
  const { message } = bareOf(plan) as PlanOf<'message'>;
  const write = membersWriter(message, writers);
  if (plan.kind !== 'option' && !message.isOpen) return write;
  return (output, value, room) => value === undefined || write(output, value, room);
}

function unionWriter(message: Message, writers: readonly Write[]): Write {
  const cases = new Map<unknown, Write>(message.members.map(({ key }, index) => [key, writers[index]!]));
  return (output, given, room) => {
    const union = given as { case?: unknown; value: unknown };
    const write = cases.get(union?.case);
    if (write === undefined) return checkNoCase(union, message);
    try {
      write(output, union.value, room);
    } catch (error) {
      throw under(error, ['value']);
    }
  };
}

/** Gives each field a property access and a call site of its own, which the engine can then specialise. */
function recordCode(members: readonly Member[], writers: readonly Write[]): string {
  const fields = members.map(({ key }, index) => {
    const access = isInherited(key) ? `${constant(property(key).get)}(value)` : `value[${literal(key)}]`;
    return `key = ${literal(key)}; ${constant(writers[index])}(output, ${access}, room);`;
  });
  return `(output, value, room) => {
    if (value?.constructor !== Object) ${constant(checkRecord)}(value);
    let key;
    try { ${fields.join('\n')} } catch (error) { throw ${constant(under)}(error, [key]); }
  }`;
}

function membersWriter(message: Message, byNumber: Writers): Write {
  const { form } = message;
  const members = inWritingOrder(message);
  const writers = members.map((member) => memberWriter(member, byNumber));
  if (form === 'wrapper') return writers[0]!;
  if (form === 'union') return unionWriter(message, writers);
  if (form === 'unit') return (_, value) => t.unit.parse(value);
  const generated = form === 'record' ? link<Write>(() => recordCode(members, writers)) : undefined;
  if (generated !== undefined) return generated;
  const getters = members.map(({ key }) => property(key).get);
  return (output, value, room) => {
    if (form === 'record') checkRecord(value);
    else checkTuple(value, members.length);
    let index = 0;
    try {
      for (; index < writers.length; index++) writers[index]!(output, getters[index]!(value), room);
    } catch (error) {
      throw under(error, stepsTo(message, members[index]!));
    }
  };
}

/** Checks the value of a message, and hands that of each of its fields to a writer. */
export function bodyWriter(
  message: Message,
  fields: readonly FieldView[],
  writerOf: (field: FieldView) => Write,
): Write {
  return membersWriter(message, new Map(fields.map((field) => [field.number, writerOf(field)])));
}
