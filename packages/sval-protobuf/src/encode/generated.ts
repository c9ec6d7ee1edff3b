import { makeTag, WireType } from '@x/anybuf/wire';
import { convert } from '../error-path.js';
import { INLINE } from '../field-number.js';
import { once } from '../once.js';
import { isNative, NARROW_RANGES } from '../plan/narrow.js';
import { type Member, type Message, type Plan, type PlanOf, wireTypeOfPlan } from '../plan/plan.js';
import { isInherited, property } from '../property.js';
import { literal, Source } from '../source.js';
import { writeUnknown } from '../unknown-fields.js';
import { asMap, checkArray, checkNoCase, checkRecord, checkTuple, deeper, enumNumber, missingField } from './check.js';
import { fieldWriter, type Write } from './closures.js';
import { inWritingOrder } from './field-order.js';
import { zeroTest } from './zero.js';

// The closures do the same job. What generated code adds is a property access and a call site of its own for each
// field, which the engine can then specialise. In it `w` is the writer, and a value is always a variable.

/** The expression that writes a scalar or an enum with no tag, where no closure is needed for it. */
function bareCode(source: Source, plan: Plan, value: string): string | undefined {
  if (plan.kind === 'enum') return `w.int32(${source.constant(enumNumber)}(${source.constant(plan)}, ${value}))`;
  if (plan.kind !== 'scalar') return undefined;
  if (isNative(plan.leaf)) return `w.${plan.type}(${value})`;
  const range = NARROW_RANGES[plan.leaf];
  return range && `w.${plan.type}(${value} >= ${range[0]} && ${value} <= ${range[1]} ? ${value} : undefined)`;
}

function delimitedCode(source: Source, number: number, content: string): string {
  const mark = source.local();
  return `const ${mark} = w.uint32(${makeTag(number, WireType.LEN)}).begin(); ${content} w.end(${mark});`;
}

function repeatedCode(source: Source, plan: PlanOf<'repeated'>, number: number, value: string, room: string): string {
  const [position, length, element] = [source.local(), source.local(), source.local()];
  const each = plan.isPacked
    ? bareCode(source, plan.element, element)
    : fieldCode(source, plan.element, number, element, room);
  if (each === undefined) return closureCode(source, plan, number, value, room);
  const loop = `for (let ${position} = 0; ${position} < ${length}; ${position}++) { const ${element} = ${value}[${position}]; ${each} }`;
  return `if (!Array.isArray(${value})) ${source.constant(checkArray)}(${value});
    const ${length} = ${value}.length;
    ${plan.isPacked ? `if (${length} > 0) { ${delimitedCode(source, number, loop)} }` : loop}`;
}

function mapCode(source: Source, plan: PlanOf<'map'>, number: number, map: string, room: string): string {
  const [key, value, left] = [source.local(), source.local(), source.local()];
  const entry = fieldCode(source, plan.key, 1, key, left) + fieldCode(source, plan.value, 2, value, left);
  return `for (const { 0: ${key}, 1: ${value} } of ${source.constant(asMap)}(${source.constant(plan)}, ${map})) {
      const ${left} = ${source.constant(deeper)}(${room}); ${delimitedCode(source, number, entry)}
    }`;
}

function closureCode(source: Source, plan: Plan, number: number, value: string, room: string): string {
  return `${source.constant(fieldWriter(plan, number))}(w, ${value}, ${room});`;
}

function convertingCode(source: Source, plan: PlanOf<'custom'>, value: string, use: (inner: string) => string): string {
  const inner = source.local();
  return `const ${inner} = ${source.constant(convert)}(${source.constant(plan.encode)}, ${value}); ${use(inner)}`;
}

function fieldCode(source: Source, plan: Plan, number: number, value: string, room: string): string {
  switch (plan.kind) {
    case 'custom':
      return convertingCode(source, plan, value, (inner) => fieldCode(source, plan.inner, number, inner, room));
    case 'option':
      return `if (${value} !== undefined) { ${fieldCode(source, plan.inner, number, value, room)} }`;
    case 'repeated':
      return repeatedCode(source, plan, number, value, room);
    case 'map':
      return mapCode(source, plan, number, value, room);
    case 'message': {
      const name = source.callee(writerOf, plan.message);
      if (number === INLINE) return `${name}(w, ${value}, ${room});`;
      const body = `${name}(w, ${value}, ${source.constant(deeper)}(${room}));`;
      if (!plan.isGroup) return delimitedCode(source, number, body);
      return `w.uint32(${makeTag(number, WireType.START_GROUP)}); ${body} w.uint32(${makeTag(number, WireType.END_GROUP)});`;
    }
    default: {
      const bare = bareCode(source, plan, value);
      if (bare === undefined) return closureCode(source, plan, number, value, room);
      return `w.uint32(${makeTag(number, wireTypeOfPlan(plan))}); ${bare};`;
    }
  }
}

function nonZeroCode(source: Source, plan: Plan, number: number, value: string): string {
  if (plan.kind === 'custom')
    return convertingCode(source, plan, value, (inner) => nonZeroCode(source, plan.inner, number, inner));
  const code = fieldCode(source, plan, number, value, 'room');
  const isZero = zeroTest(plan, number);
  return isZero ? `if (!${source.constant(isZero)}(${value})) { ${code} }` : code;
}

function memberCode(source: Source, { plan, number, presence }: Member, value: string): string {
  if (presence === 'implicit') return `if (${value} !== undefined) { ${nonZeroCode(source, plan, number, value)} }`;
  const code = fieldCode(source, plan, number, value, 'room');
  return presence === 'required' ? `if (${value} === undefined) ${source.constant(missingField)}(); ${code}` : code;
}

function bodyCode(source: Source, message: Message): string {
  const { form } = message;
  const members = inWritingOrder(message);
  if (form === 'unit') return closureCode(source, { kind: 'message', message }, INLINE, 'value', 'room');
  const fields = members.map((member) => {
    const { key } = member;
    const local = source.local();
    let access = isInherited(key) ? `${source.constant(property(key).get)}(value)` : `value[${literal(key)}]`;
    if (form === 'wrapper') access = 'value';
    else if (form === 'union') access = 'value.value';
    return `{ const ${local} = ${access}; ${memberCode(source, member, local)} }`;
  });
  if (form === 'union') {
    const cases = members.map(({ key }, index) => `case ${literal(key)}: ${fields[index]} return;`);
    return `switch (value?.case) { ${cases.join('\n')} } ${source.constant(checkNoCase)}(value, ${source.constant(message)});`;
  }
  if (form === 'record') fields.unshift(`if (value?.constructor !== Object) ${source.constant(checkRecord)}(value);`);
  if (form === 'tuple') fields.unshift(`${source.constant(checkTuple)}(value, ${members.length});`);
  if (message.keepsUnknown)
    fields.push(`if (value.$unknown !== undefined) ${source.constant(writeUnknown)}(w, value.$unknown);`);
  return fields.join('\n');
}

const writerOf: (message: Message) => Write = /* @__PURE__ */ once((message) => {
  const source = new Source();
  const code = `(w, value, room) => { ${bodyCode(source, message)} }`;
  return source.link<Write>(code) ?? fieldWriter({ kind: 'message', message }, INLINE);
});

/** The generated encoder of a root plan, where the host allows it. Its errors have no path. */
export function generateWriter(plan: Plan): Write | undefined {
  const source = new Source();
  return source.link(`(w, value, room) => { ${fieldCode(source, plan, INLINE, 'value', 'room')} }`);
}
