import { ProtobufError } from '@x/anybuf';
import type { Schema } from '@x/sval';
import { noteOf } from '../annotations.js';
import { entryOf } from '../decode/closures.js';
import { defaultMaker } from '../decode/defaults.js';
import { INLINE } from '../field-number.js';
import {
  bareOf,
  carrierOf,
  childrenOf,
  type Member,
  type Message,
  type Plan,
  type PlanOf,
  planOf,
  rootMessage,
  stepsTo,
} from '../plan/plan.js';
import { planSchema } from '../plan/plan-schema.js';
import { property } from '../property.js';
import { camelCase, type FieldNames, namesOf, typeNameOf } from './names.js';
import { typeOf, type ValueType } from './value-type.js';
import { type WellKnown, wellKnownOf } from './well-known.js';

// A view shows a schema as the `.proto` file that has the same bytes would declare it. It deals in plain values, which
// are those that the binary decoder has before it revives them: no `t.custom` has converted them, a 64-bit integer is
// a bigint, an enum is its key or a number, and a map is a `Map`.

/** A member, and the message or flattened field that has it. */
export interface Link {
  readonly message: Message;
  readonly member: Member;
}

/** A field of a message. A case of a `oneof` is one too. */
export interface FieldView extends FieldNames {
  /** The name in the text format, where a group goes by the name of its type. */
  readonly textName: string;
  readonly number: number;
  /** Its place in {@link MessageView.fields}. */
  readonly position: number;
  /** The keys that lead to its value, for the path of an error. */
  readonly steps: readonly (string | number)[];
  /** The flattened members that lead to it, and then its own. */
  readonly links: readonly Link[];
  /** A map whose keys protobuf does not allow is a `list` of entries. */
  readonly shape: 'single' | 'list' | 'map';
  /** The type of its value, of each element, or of a map's values. */
  readonly type: ValueType;
  /** The type of a map's keys. */
  readonly keyType: Extract<ValueType, { kind: 'scalar' }> | undefined;
  /** An `implicit` field is left out when it is zero or empty, as every list and map is. */
  readonly presence: 'implicit' | 'explicit' | 'required';
  /** What the cases of one `oneof` have in common. */
  readonly oneof: Message | undefined;
  /** Its plain value in a plain message, which may be a zero. It is `undefined` if the field is not set. */
  get(message: unknown): unknown;
  /** Sets its plain value, and returns the message. That may be a new value, so keep the result. */
  set(message: unknown, value: unknown): unknown;
}

/** A message type. */
export interface MessageView {
  readonly message: Message;
  /** The full name, if it was declared with one. */
  readonly name: string | undefined;
  /** Set if it is a type of `google.protobuf` with a form of its own. Its fields are then the standard ones. */
  readonly wellKnown: WellKnown | undefined;
  /** In the order of their numbers. */
  readonly fields: readonly FieldView[];
  readonly reserved: ReadonlySet<string>;
  /** A plain message with no field set. */
  create(): unknown;
  /** The field with this name in the `.proto` file or in the text format. */
  fieldNamed(name: string): FieldView | undefined;
}

function chainsOf(message: Message): Link[][] {
  return message.members.flatMap((member) => {
    const inside = member.number === INLINE ? chainsOf((bareOf(member.plan) as PlanOf<'message'>).message) : [[]];
    return inside.map((rest) => [{ message, member }, ...rest]);
  });
}

type Access = Pick<FieldView, 'get' | 'set'>;

function accessOf({ message, member: { key } }: Link): Access {
  if (message.form === 'wrapper') return { get: (owner) => owner, set: (_, value) => value };
  if (message.form === 'union') {
    type Union = { case: unknown; value: unknown };
    return {
      get: (owner) => ((owner as Union).case === key ? (owner as Union).value : undefined),
      set: (_, value) => ({ case: key, value }),
    };
  }
  const { get, set } = property(key);
  return {
    get,
    set(owner, value) {
      set(owner, value);
      return owner;
    },
  };
}

function accessThrough([first, ...rest]: readonly Link[]): Access {
  const outer = accessOf(first!);
  if (rest.length === 0) return outer;
  const inner = accessThrough(rest);
  const create = defaultMaker(planOf(rest[0]!.message));
  return {
    get(owner) {
      const part = outer.get(owner);
      return part === undefined ? undefined : inner.get(part);
    },
    set: (owner, value) => outer.set(owner, inner.set(outer.get(owner) ?? create(), value)),
  };
}

/** Whether a map has keys that a `.proto` file allows. */
function isProtoMap({ key }: PlanOf<'map'>): boolean {
  const carrier = bareOf(key);
  return carrier.kind === 'scalar' && !/float|double|bytes/.test(carrier.type);
}

function shapeOf(plan: Plan, access: Access): Pick<FieldView, 'shape' | 'type' | 'keyType' | 'get' | 'set'> {
  const plain = { ...access, keyType: undefined };
  if (plan.kind === 'repeated') return { ...plain, shape: 'list', type: typeOf(plan.element, viewOf) };
  if (plan.kind !== 'map') return { ...plain, shape: 'single', type: typeOf(plan, viewOf) };
  if (isProtoMap(plan)) {
    const keyType = typeOf(plan.key, viewOf) as FieldView['keyType'];
    return { ...access, shape: 'map', type: typeOf(plan.value, viewOf), keyType };
  }
  return {
    shape: 'list',
    type: typeOf(planOf(entryOf(plan)), viewOf),
    keyType: undefined,
    get: (owner) => access.get(owner) && [...(access.get(owner) as Map<unknown, unknown>)],
    set: (owner, entries) => access.set(owner, new Map(entries as [unknown, unknown][])),
  };
}

/** A group is named for its type, where that type is declared beside it and the field has its name in lower case. */
function textNameOf(plan: Plan, name: string, owner: string | undefined): string {
  const carrier = plan.kind === 'repeated' ? bareOf(plan.element) : plan;
  const type = carrier.kind === 'message' && carrier.isGroup ? nameOf(carrier.message) : undefined;
  const short = type?.startsWith(`${owner}.`) ? type.slice(owner!.length + 1) : undefined;
  return short?.toLowerCase() === name ? short : name;
}

function nameOf({ schema }: Message): string | undefined {
  return schema && typeNameOf(schema);
}

function fieldOf(links: readonly Link[], position: number, keys: ReadonlySet<unknown>): FieldView {
  const { message, member } = links.at(-1)!;
  const implied = message.form === 'tuple' && member.key === 0 ? 'key' : 'value';
  const names = member.field
    ? namesOf(
        message.form === 'tuple'
          ? { ...member.field, key: `field_${member.number}`, label: `field_${member.number}` }
          : member.field,
        keys,
      )
    : { name: implied, jsonName: implied, isDerived: false };
  const plan = bareOf(member.plan);
  const steps = links.flatMap((link) => stepsTo(link.message, link.member));
  if ([plan, ...(plan.kind === 'message' ? [] : childrenOf(plan))].some((each) => bareOf(each).kind === 'any')) {
    const reason = 't.any has no protobuf type. Declare its type, or use google.protobuf.Value';
    throw new ProtobufError('UNSUPPORTED_TYPE', reason, { path: steps });
  }
  const shape = shapeOf(plan, accessThrough(links));
  return {
    ...names,
    textName: textNameOf(plan, names.name, nameOf(links[0]!.message)),
    number: member.number,
    position,
    steps,
    links,
    presence: shape.shape === 'single' ? (member.presence ?? 'explicit') : 'implicit',
    oneof: message.form === 'union' ? message : undefined,
    ...shape,
  };
}

function fieldsOf(message: Message): FieldView[] {
  const chains = chainsOf(message).sort((a, b) => a.at(-1)!.member.number - b.at(-1)!.member.number);
  const keys = new Set(chains.map((links) => links.at(-1)!.member.key));
  const fields = chains.map((links, position) => fieldOf(links, position, keys));
  const names = new Set<string>();
  const uses = new Map<string, number>();
  for (const { name, jsonName, steps } of fields) {
    if (names.has(name)) {
      const reason = `two fields have the name ${name}. Give one of them another with pb.named`;
      throw new ProtobufError('UNSUPPORTED_TYPE', reason, { path: steps });
    }
    names.add(name);
    uses.set(jsonName, (uses.get(jsonName) ?? 0) + 1);
  }
  // proto2 allows both `foo_bar` and `fooBar`. One JSON name for the two would lose a value.
  return fields.map((field) => (uses.get(field.jsonName) === 1 ? field : { ...field, jsonName: field.name }));
}

/** Far past any real name. Converting a name of megabytes from the input would fill the heap. */
const MAX_NAME_LENGTH = 1024;

function createView(message: Message): MessageView {
  const name = nameOf(message);
  const fields = fieldsOf(message);
  const byName = new Map(fields.flatMap((field) => [field.textName, field.name].map((each) => [each, field] as const)));
  const derived = new Map(fields.filter(({ isDerived }) => isDerived).map((field) => [camelCase(field.name), field]));
  return {
    message,
    name,
    wellKnown: wellKnownOf(name, fields),
    fields,
    reserved: new Set(message.schema && noteOf(message.schema, 'message')?.reserved),
    create: defaultMaker(planOf(message)),
    fieldNamed: (given) =>
      byName.get(given) ??
      (given.length <= MAX_NAME_LENGTH && given.includes('_') ? derived.get(camelCase(given)) : undefined),
  };
}

const views = new WeakMap<Message, MessageView>();

/** The view of a message. The views of the messages in its fields are made when they are first asked for. */
export function viewOf(message: Message): MessageView {
  if (!views.has(message)) views.set(message, createView(message));
  return views.get(message)!;
}

/** The view of the message that a schema is on the wire. */
export function viewOfSchema(schema: Schema): MessageView {
  return viewOf(rootMessage(planSchema(schema)));
}

/** Whether a schema is an option as a whole. As in the binary format, a message with no field then stands for none. */
export function isOptional(schema: Schema): boolean {
  return carrierOf(planSchema(schema)).kind === 'option';
}
