import { makeTag, type WireReader, type WireType } from '@x/anybuf/wire';
import { INLINE } from '../field-number.js';
import { once } from '../once.js';
import { isNative } from '../plan/narrow.js';
import {
  bareOf,
  carrierOf,
  isClosedEnum,
  isPackable,
  type Member,
  type Message,
  type Plan,
  type PlanOf,
  planOf,
  wireTypeOfPlan,
} from '../plan/plan.js';
import { isInherited, property } from '../property.js';
import { callee, constant, link, literal, local } from '../source.js';
import { attachUnknown, keepField, skipAndKeep } from '../unknown-fields.js';
import { LEN, VARINT } from '../wire-types.js';
import { bodyReader, entryOf, nestedReader } from './closures.js';
import { defaultMaker } from './defaults.js';
import { scalarReader } from './scalar.js';

// The closures do the same job. Generated code keeps each field in a variable and builds the object in one go, which
// the engine makes far cheaper than filling one in. A message that occurs twice is left to the closures to merge.
// In it `r` is the reader, and `unknown` collects the unknown fields of a `pb.message`.

/** The function that is being written. Each `…Part` adds to it, and gives the expression for the value that was read. */
type Draft = readonly [variables: string[], clauses: string[]];

/** A variable for a field, which starts as `undefined`. */
function variableIn([variables]: Draft): string {
  const name = local();
  variables.push(name);
  return name;
}

function addClause([, clauses]: Draft, number: number, wireType: WireType, code: string): void {
  clauses.push(`case ${makeTag(number, wireType)}: { ${code} break; }`);
}

/** The expression for the value of a field that is missing. */
export function defaultCode(plan: Plan): string {
  const { kind } = carrierOf(plan);
  const make = defaultMaker(plan);
  if (kind === 'repeated') return '[]';
  return kind === 'message' || typeof make() === 'object' ? `${constant(make)}()` : constant(make());
}

/** The expression that reads one value of a plan, after its tag. `previous` is the value to merge it with. */
function valueCode(plan: Plan, number: number, previous?: string): string {
  const carrier = carrierOf(plan);
  if (carrier.kind === 'message') {
    const fresh = `${callee(readerOf, carrier.message)}(r, ${carrier.isGroup ? 'r.beginGroup(tag)' : 'r.beginMessage()'})`;
    if (previous === undefined) return fresh;
    return `${previous} === undefined ? ${fresh} : ${constant(nestedReader(carrier, number))}(r, ${previous})`;
  }
  const single = carrier as PlanOf<'scalar' | 'enum'>;
  const truncate = single.truncates ? 'true' : '';
  if (single.kind === 'enum') return `${constant(single.names)}.get(held = r.int32(${truncate})) ?? held`;
  return isNative(single.leaf) ? `r.${single.type}(${truncate})` : `${constant(scalarReader(single))}(r)`;
}

/** Reads into `read` and runs `use`, unless `name` is a number: then the occurrence is an unknown field. */
function namedOnlyCode(tag: number, value: string, name: string, use: string): string {
  return `{ const start = r.offset, read = ${value}; if (typeof ${name} === 'string') { ${use} } else unknown = ${constant(keepField)}(r, ${tag}, start, unknown); }`;
}

/** The statement that reads one value of a plan and hands it to the statement of `use`. */
function readCode(plan: Plan, number: number, use: (value: string) => string, previous?: string): string {
  const value = valueCode(plan, number, previous);
  if (!isClosedEnum(plan)) return use(value);
  return namedOnlyCode(makeTag(number, VARINT), value, 'read', use('read'));
}

function entryCode(plan: PlanOf<'map'>, number: number, map: string): string {
  const entry = valueCode(planOf(entryOf(plan)), number);
  const set = `${map}.set(read[0], read[1]);`;
  if (!isClosedEnum(plan.value)) return `const read = ${entry}; ${set}`;
  return namedOnlyCode(makeTag(number, LEN), entry, 'read[1]', set);
}

/** `prelude` runs before each of the field's occurrences is read. */
function fieldPart(draft: Draft, { plan, number }: Member, prelude: string): string {
  const present = bareOf(plan);
  const isOptional = present !== carrierOf(plan);
  const held = variableIn(draft);
  if (present.kind === 'message' && number === INLINE) {
    if (!isOptional) return bodyPart(draft, present.message, prelude);
    return `${held} && ${bodyPart(draft, present.message, `${prelude} ${held} = true;`)}`;
  }
  if (present.kind === 'repeated') {
    const start = `${prelude} ${held} ??= [];`;
    const push = readCode(present.element, number, (value) => `${held}.push(${value});`);
    addClause(draft, number, wireTypeOfPlan(present.element), start + push);
    const packed = `const mark = r.beginPacked(); while (!r.done) ${push} r.endPacked(mark);`;
    if (isPackable(present.element)) addClause(draft, number, LEN, start + packed);
  } else {
    const code =
      present.kind === 'map'
        ? `${prelude} ${held} ??= new Map(); ${entryCode(present, number, held)}`
        : readCode(present, number, (value) => `${prelude} ${held} = ${value};`, held);
    addClause(draft, number, wireTypeOfPlan(present), code);
  }
  return isOptional ? held : `${held} ?? ${defaultCode(present)}`;
}

function unionPart(draft: Draft, members: readonly Member[], prelude: string): string {
  const [chosen, held] = [variableIn(draft), variableIn(draft)];
  for (const { key, number, plan } of members) {
    const reset = carrierOf(plan).kind === 'message' ? `if (${chosen} !== ${literal(key)}) ${held} = undefined;` : '';
    const assign = (value: string): string => `${prelude} ${reset} ${held} = ${value}; ${chosen} = ${literal(key)};`;
    addClause(draft, number, wireTypeOfPlan(plan), readCode(plan, number, assign, held));
  }
  return `{ case: ${chosen}, value: ${held} }`;
}

/** An absent option is no property at all, so those are added to the object one by one. */
export function recordCode(members: readonly Member[], results: readonly string[], record: string): string {
  const required: string[] = [];
  const optional: string[] = [];
  members.forEach(({ key, plan }, index) => {
    const result = results[index]!;
    if (carrierOf(plan).kind !== 'option') {
      // Only a computed key makes `__proto__` an ordinary property.
      required.push(`${isInherited(key) ? `[${literal(key)}]` : literal(key)}: ${result}`);
    } else {
      const assign = isInherited(key)
        ? `${constant(property(key).set)}(${record}, held)`
        : `${record}[${literal(key)}] = held`;
      optional.push(`(held = ${result}) === undefined || (${assign})`);
    }
  });
  return `(${[`${record} = { ${required.join(', ')} }`, ...optional, record].join(', ')})`;
}

function bodyPart(draft: Draft, { form, members }: Message, prelude: string): string {
  if (form === 'union') return unionPart(draft, members, prelude);
  const results = members.map((member) => fieldPart(draft, member, prelude));
  if (form === 'record') return recordCode(members, results, variableIn(draft));
  return form === 'tuple' ? `[${results}]` : `(${results[0] ?? 'undefined'})`;
}

function functionCode(message: Message): string {
  const [variables, clauses] = [['held', 'unknown'], [] as string[]];
  const result = bodyPart([variables, clauses], message, '');
  const skip = message.keepsUnknown ? `unknown = ${constant(skipAndKeep)}(r, tag, unknown)` : 'r.skip(tag)';
  return (
    `(r, outer) => { let ${variables}; ` +
    `while (!r.done) { const tag = r.tag(); switch (tag) { ${clauses.join('\n')} default: ${skip}; } } ` +
    `r.endMessage(outer); const value = ${result}; ` +
    `if (unknown) ${constant(attachUnknown)}(value, unknown); return value; }`
  );
}

/** Reads the fields of a message that has been entered, and leaves it with the mark `outer`. */
type ReadMessage = (reader: WireReader, outer: number) => unknown;

/** The generated decoder of a message, whose errors have no path, or its closures where the host allows no other. */
export const readerOf: (message: Message) => ReadMessage = /* @__PURE__ */ once((message) => {
  const interpreted: ReadMessage = (reader, outer) => {
    const value = bodyReader(message)(reader, undefined);
    reader.endMessage(outer);
    return value;
  };
  return link<ReadMessage>(() => functionCode(message)) ?? interpreted;
});
