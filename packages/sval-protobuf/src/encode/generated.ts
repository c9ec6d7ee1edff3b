import { makeTag, type WireType } from '@x/anybuf/wire';
import { convert } from '../error-path.js';
import { INLINE } from '../field-number.js';
import { once } from '../once.js';
import { isNative, NARROW_RANGES } from '../plan/narrow.js';
import { type Member, type Message, type Plan, type PlanOf, planOf, wireTypeOfPlan } from '../plan/plan.js';
import { isInherited, property } from '../property.js';
import { callee, constant, link, literal, local } from '../source.js';
import { writeUnknown } from '../unknown-fields.js';
import { END_GROUP, LEN, START_GROUP } from '../wire-types.js';
import { asMap, checkArray, checkNoCase, checkRecord, checkTuple, deeper, enumNumber, missingField } from './check.js';
import { fieldWriter, type Write } from './closures.js';
import { inWritingOrder } from './field-order.js';
import { zeroTest } from './zero.js';

// The closures do the same job. What generated code adds is a property access and a call site of its own for each
// field, which the engine can then specialise. In it `w` is the writer, and a value is always a variable.

/** The expression that writes a scalar or an enum with no tag, where no closure is needed for it. */
function bareCode(plan: Plan, value: string): string | undefined {
  if (plan.kind === 'enum') return `w.int32(${constant(enumNumber)}(${constant(plan)}, ${value}))`;
  if (plan.kind !== 'scalar') return undefined;
  if (isNative(plan.leaf)) return `w.${plan.type}(${value})`;
  const range = NARROW_RANGES[plan.leaf];
  return range && `w.${plan.type}(${value} >= ${range[0]} && ${value} <= ${range[1]} ? ${value} : undefined)`;
}

const ifPresent = (value: string, code: string): string => `if (${value} !== undefined) { ${code} }`;
const tagCode = (number: number, wireType: WireType): string => `w.uint32(${makeTag(number, wireType)})`;

function delimitedCode(number: number, content: string): string {
  const mark = local();
  return `const ${mark} = ${tagCode(number, LEN)}.begin(); ${content} w.end(${mark});`;
}

function repeatedCode(plan: PlanOf<'repeated'>, number: number, value: string, room: string): string {
  const [position, length, element] = [local(), local(), local()];
  const each = plan.isPacked ? bareCode(plan.element, element) : fieldCode(plan.element, number, element, room);
  if (each === undefined) return closureCode(plan, number, value, room);
  const loop = `for (let ${position} = 0; ${position} < ${length}; ${position}++) { const ${element} = ${value}[${position}]; ${each} }`;
  const all = plan.isPacked ? `if (${length}) { ${delimitedCode(number, loop)} }` : loop;
  return `if (!Array.isArray(${value})) ${constant(checkArray)}(${value}); const ${length} = ${value}.length; ${all}`;
}

function mapCode(plan: PlanOf<'map'>, number: number, map: string, room: string): string {
  const [key, value, left] = [local(), local(), local()];
  const entry = fieldCode(plan.key, 1, key, left) + fieldCode(plan.value, 2, value, left);
  return `for (const { 0: ${key}, 1: ${value} } of ${constant(asMap)}(${constant(plan)}, ${map})) { const ${left} = ${constant(deeper)}(${room}); ${delimitedCode(number, entry)} }`;
}

function closureCode(plan: Plan, number: number, value: string, room: string): string {
  return `${constant(fieldWriter(plan, number))}(w, ${value}, ${room});`;
}

function convertingCode(plan: PlanOf<'custom'>, value: string, use: (inner: string) => string): string {
  const inner = local();
  return `const ${inner} = ${constant(convert)}(${constant(plan.encode)}, ${value}); ${use(inner)}`;
}

function fieldCode(plan: Plan, number: number, value: string, room: string): string {
  switch (plan.kind) {
    case 'custom':
      return convertingCode(plan, value, (inner) => fieldCode(plan.inner, number, inner, room));
    case 'option':
      return ifPresent(value, fieldCode(plan.inner, number, value, room));
    case 'repeated':
      return repeatedCode(plan, number, value, room);
    case 'map':
      return mapCode(plan, number, value, room);
    case 'message': {
      const name = callee(writerOf, plan.message);
      if (number === INLINE) return `${name}(w, ${value}, ${room});`;
      const body = `${name}(w, ${value}, ${constant(deeper)}(${room}));`;
      if (!plan.isGroup) return delimitedCode(number, body);
      return `${tagCode(number, START_GROUP)}; ${body} ${tagCode(number, END_GROUP)};`;
    }
    default: {
      const bare = bareCode(plan, value);
      if (bare === undefined) return closureCode(plan, number, value, room);
      return `${tagCode(number, wireTypeOfPlan(plan))}; ${bare};`;
    }
  }
}

function nonZeroCode(plan: Plan, number: number, value: string): string {
  if (plan.kind === 'custom') return convertingCode(plan, value, (inner) => nonZeroCode(plan.inner, number, inner));
  const code = fieldCode(plan, number, value, 'room');
  const isZero = zeroTest(plan, number);
  return isZero ? `if (!${constant(isZero)}(${value})) { ${code} }` : code;
}

function memberCode({ plan, number, presence }: Member, value: string): string {
  if (presence === 'implicit') return ifPresent(value, nonZeroCode(plan, number, value));
  const code = fieldCode(plan, number, value, 'room');
  return presence === 'required' ? `if (${value} === undefined) ${constant(missingField)}(); ${code}` : code;
}

function bodyCode(message: Message): string {
  const { form } = message;
  const members = inWritingOrder(message);
  if (form === 'unit') return closureCode(planOf(message), INLINE, 'value', 'room');
  const fields = members.map((member) => {
    const { key } = member;
    const held = local();
    let access = isInherited(key) ? `${constant(property(key).get)}(value)` : `value[${literal(key)}]`;
    if (form === 'wrapper') access = 'value';
    else if (form === 'union') access = 'value.value';
    return `{ const ${held} = ${access}; ${memberCode(member, held)} }`;
  });
  if (form === 'union') {
    const cases = members.map(({ key }, index) => `case ${literal(key)}: ${fields[index]} return;`);
    return `switch (value?.case) { ${cases.join('\n')} } ${constant(checkNoCase)}(value, ${constant(message)});`;
  }
  if (form === 'record') fields.unshift(`if (value?.constructor !== Object) ${constant(checkRecord)}(value);`);
  if (form === 'tuple') fields.unshift(`${constant(checkTuple)}(value, ${members.length});`);
  if (message.keepsUnknown) fields.push(ifPresent('value.$unknown', `${constant(writeUnknown)}(w, value.$unknown);`));
  return fields.join('\n');
}

const writerOf: (message: Message) => Write = /* @__PURE__ */ once(
  (message) =>
    link<Write>(() => `(w, value, room) => { ${bodyCode(message)} }`) ?? fieldWriter(planOf(message), INLINE),
);

/** The generated encoder of a root plan, where the host allows it. Its errors have no path. */
export function generateWriter(plan: Plan): Write | undefined {
  return link(() => `(w, value, room) => { ${fieldCode(plan, INLINE, 'value', 'room')} }`);
}
