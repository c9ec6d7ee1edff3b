import { ProtobufError } from '@x/anybuf';
import { makeTag, type ScalarType, wireTypeOf } from '@x/anybuf/wire';
import { type Field, isSchema, type Schema, type SchemaNode } from '@x/sval';
import { noteOf } from '../annotations.js';
import { under } from '../error-path.js';
import { fieldNumberOf, INLINE, numberTaken } from '../field-number.js';
import { once } from '../once.js';
import {
  type Encoding,
  FIXED32,
  FIXED64,
  GROUP,
  integerType,
  notPackable,
  ofElements,
  PACKED,
  PLAIN,
  requirePlain,
  unsupported,
  withTag,
  ZIGZAG,
} from '../tags.js';
import { VARINT } from '../wire-types.js';
import { carrierOf, isPackable, type Member, type Message, type Plan, planOf, type ScalarKind } from './plan.js';

/**
 * Where a value stands. A `field` may occur any number of times. A `single` place (an element, a map's key or value,
 * a case) must occur exactly once, so what could be missing or repeated is wrapped there in a message of its own.
 */
type Place = 'root' | 'field' | 'single';

/**
 * Whose rules a value is under. Those of a `pb.message` reach down to the next record or tuple. Only a value that is
 * `direct`, with no other message around it, can become one of the unknown fields of that `pb.message`.
 */
type Rules = 'record' | 'direct' | 'wrapped';

/** What surrounds a schema. */
interface Context {
  readonly place: Place;
  readonly encoding: Encoding;
  readonly rules: Rules;
}

/** A path, from its last step back. */
interface Trail {
  readonly key: string | number;
  readonly outer: Trail | undefined;
}

/** The field numbers that are taken, each with the key of its field. */
type Owners = Map<number, string | number>;

const wrapped = (rules: Rules): Rules => (rules === 'direct' ? 'wrapped' : rules);

const MAX_LAZY_DEPTH = 256;
const MAX_MESSAGES = 20_000;

const SCALAR_TYPES: Partial<Record<ScalarKind, ScalarType>> = {
  bool: 'bool',
  f32: 'float',
  f64: 'double',
  text: 'string',
  char: 'string',
  binary: 'bytes',
  u128: 'bytes',
  i128: 'bytes',
};

function planScalar(leaf: ScalarKind, { encoding, rules }: Context): Plan {
  const isSigned = leaf.startsWith('i');
  const isWide = leaf.endsWith('64');
  const fixedType = SCALAR_TYPES[leaf];
  const suitable = (isWide ? FIXED64 : FIXED32) | (isSigned ? ZIGZAG : PLAIN);
  requirePlain(encoding, `t.${leaf}`, fixedType ? PLAIN : suitable);
  const type = fixedType ?? integerType(encoding, isSigned, isWide);
  return { kind: 'scalar', leaf, type, truncates: rules !== 'record' && wireTypeOf(type) === VARINT };
}

type EnumNode = Extract<SchemaNode, { kind: 'enum' }>;

const tablesOf = /* @__PURE__ */ once(({ members }: EnumNode) => {
  for (const { key, value } of members) {
    if ((value | 0) === value) continue;
    throw unsupported(`an enum is an int32, and ${key} = ${value} does not fit one`);
  }
  return {
    numbers: new Map(members.map(({ key, value }) => [key, value])),
    names: new Map(members.map(({ key, value }) => [value, key])),
  };
});

function planEnum(schema: Schema, rules: Rules): Plan {
  const node = schema.node as EnumNode;
  const { otherwise } = node;
  let nameless: 'open' | 'passed' | 'closed' = otherwise === undefined && rules === 'record' ? 'passed' : 'open';
  if (noteOf(schema, 'closed')) nameless = rules === 'direct' ? 'closed' : 'passed';
  const plan: Plan = { kind: 'enum', schema, ...tablesOf(node), truncates: rules !== 'record', nameless };
  if (otherwise === undefined || otherwise.node.kind === 'i32') return plan;
  // A nameless value has a type of its own, and protobuf carries it as an int32.
  const encode = (value: unknown): unknown => (typeof value === 'string' ? value : Number(otherwise.parse(value)));
  const decode = (value: unknown): unknown => (typeof value === 'string' ? value : otherwise.parse(value));
  return { kind: 'custom', inner: plan, encode, decode };
}

/** Gives a field of a `pb.message` its presence. */
function withPresence(member: Member, schema: Schema): Member {
  const { plan } = member;
  const carrier = carrierOf(plan);
  const optional: Plan = carrier.kind === 'option' ? plan : { kind: 'option', inner: plan };
  if (noteOf(schema, 'required')) return { ...member, plan: optional, presence: 'required' };
  const isMessage = carrier.kind === 'message' && !(plan === carrier && carrier.message.isOpen);
  if (isMessage || noteOf(schema, 'default')) return { ...member, plan: optional };
  return plan.kind === 'option' ? member : { ...member, presence: 'implicit' };
}

/** Whether a schema at the root needs no message around it. An `any` finds that out for itself. */
function isMessage({ node }: Schema): boolean {
  if (node.kind === 'lazy') return isMessage(node.resolve());
  if (node.kind === 'option' || node.kind === 'custom') return isMessage(node.inner);
  return ['record', 'tuple', 'union', 'unit', 'any'].includes(node.kind);
}

/** The messages of a schema, for all roots. A wrapper or a union differs by its context. */
const variantsOf = /* @__PURE__ */ once((_: SchemaNode) => new Map<string, Message>());

/** Plans the schemas that one root leads to, and that no other root has led to. */
class Planner {
  /** The new messages so far, which is where recursion ends. Other roots get them once all of them are whole. */
  readonly #messages = new Map<SchemaNode, Map<string, Message>>();
  /** What is left to do. The fields of a `pb.message` wait here, so that a long chain of them needs no deep stack. */
  readonly #waiting: (() => void)[] = [];
  /** The fields that lead to the schema in hand. */
  #trail: Trail | undefined;
  #lazyDepth = 0;

  planRoot(schema: Schema, place: Place): Plan {
    try {
      const plan = this.#plan(schema, { place, encoding: PLAIN, rules: 'record' });
      for (const work of this.#waiting) work();
      for (const [node, variants] of this.#messages) {
        for (const [variant, message] of variants) variantsOf(node).set(variant, message);
      }
      return plan;
    } catch (error) {
      for (let at = this.#trail; at !== undefined; at = at.outer) under(error, [at.key]);
      throw error;
    }
  }

  #plan(schema: Schema, outer: Context): Plan {
    const context = { ...outer, encoding: schema.modifiers.tags.reduceRight(withTag, outer.encoding) };
    const { node } = schema;
    if (context.place === 'single' && (node.kind === 'option' || node.kind === 'seq' || node.kind === 'map')) {
      const inside: Context = { ...context, place: 'field', rules: wrapped(context.rules) };
      const members = (): Member[] => [{ key: 0, number: 1, plan: this.#planNode(schema, inside) }];
      return planOf(this.#message(node, inside.encoding + inside.rules, { form: 'wrapper' }, members));
    }
    return this.#planNode(schema, context);
  }

  #planNode(schema: Schema, context: Context): Plan {
    const { node } = schema;
    const { place, encoding, rules } = context;
    switch (node.kind) {
      case 'lazy':
        return this.#planLazy(node.resolve(), context);
      case 'custom':
        return {
          ...node,
          inner: this.#plan(node.inner, context),
          weigh: schema.modifiers.annotations['sval.weigh'] as never,
        };
      case 'option':
        return { kind: 'option', inner: this.#plan(node.inner, context) };
      case 'any':
        return { kind: 'any', encoding, isSingle: place === 'single' };
      case 'seq': {
        const element = this.#plan(node.element, { place: 'single', encoding: ofElements(encoding), rules });
        if (encoding & PACKED && !isPackable(element)) throw notPackable();
        const isPackedByDefault = rules !== 'record' && isPackable(element) && !noteOf(schema, 'expanded');
        return { kind: 'repeated', element, isPacked: (encoding & PACKED) > 0 || isPackedByDefault };
      }
      case 'map': {
        requirePlain(encoding, 't.map');
        const key = this.#plan(node.key, { place: 'single', encoding, rules: wrapped(rules) });
        return { kind: 'map', key, value: this.#plan(node.value, { place: 'single', encoding, rules }) };
      }
      case 'enum':
        requirePlain(encoding, 't.enum');
        return planEnum(schema, rules);
      case 'unit':
      case 'record':
      case 'tuple':
      case 'union':
        requirePlain(encoding, `t.${node.kind}`, GROUP);
        return { kind: 'message', message: this.#messageOf(schema, rules), isGroup: (encoding & GROUP) > 0 };
      default:
        return planScalar(node.kind, context);
    }
  }

  #planLazy(resolved: Schema, context: Context): Plan {
    if (++this.#lazyDepth > MAX_LAZY_DEPTH) {
      const reason = 't.lazy keeps making new schemas. Declare the schema once, and return that one from t.lazy';
      throw unsupported(reason);
    }
    const plan = this.#plan(resolved, context);
    this.#lazyDepth--;
    return plan;
  }

  #messageOf(schema: Schema, outer: Rules): Message {
    const { node } = schema;
    const declared = noteOf(schema, 'message')?.fields;
    const form = node.kind as Message['form'];
    const rules = declared ? 'direct' : node.kind === 'union' ? wrapped(outer) : 'record';
    const fields = declared ?? ('fields' in node ? node.fields : 'cases' in node ? node.cases : []);
    const kind = { form, schema, keepsUnknown: declared !== undefined, isOpen: form === 'union' && rules !== 'record' };
    return this.#message(node, rules, kind, () => this.#members(fields, form, rules, new Map()));
  }

  #message(node: SchemaNode, variant: string, kind: Omit<Message, 'members'>, members: () => Member[]): Message {
    const variants = this.#messages.get(node) ?? new Map<string, Message>();
    const known = variants.get(variant) ?? variantsOf(node).get(variant);
    if (known !== undefined) return known;
    const message: Message = { ...kind, members: [] };
    this.#messages.set(node, variants.set(variant, message));
    const trail = this.#trail;
    const fill = (): void => {
      this.#trail = trail;
      for (const member of members()) message.members.push(member);
    };
    if (!message.keepsUnknown) fill();
    else if (this.#waiting.push(fill) > MAX_MESSAGES) {
      const reason = `the schema leads to more than ${MAX_MESSAGES} message types, or t.lazy keeps making new ones`;
      throw unsupported(reason);
    }
    return message;
  }

  #members(fields: readonly Field[], form: Message['form'], rules: Rules, owners: Owners): Member[] {
    const outer = this.#trail;
    const members = fields.map((field, position) => {
      const key = form === 'tuple' ? position : field.key;
      this.#trail = { key, outer };
      const member = this.#member(field, key, form === 'union' ? 'single' : 'field', rules, owners);
      return form === 'record' && rules === 'direct' ? withPresence(member, field.schema) : member;
    });
    this.#trail = outer;
    return members;
  }

  #member(field: Field, key: string | number, place: Place, rules: Rules, owners: Owners): Member {
    if (field.flattened) {
      const { kind, optional } = field.flattened;
      const members = this.#members(field.flattened.members, kind, rules, owners);
      const message: Message = { form: kind, members, isOpen: kind === 'union' && rules !== 'record' };
      const inner: Plan = planOf(message);
      return { key, number: INLINE, plan: optional ? { kind: 'option', inner } : inner };
    }
    const number = makeTag(fieldNumberOf(field.index), VARINT) >>> 3;
    if (owners.has(number)) throw numberTaken(number, owners.get(number)!);
    owners.set(number, key);
    return { key, number, field, plan: this.#plan(field.schema, { place, encoding: PLAIN, rules }) };
  }
}

/** The plan of a whole message, to be written and read `INLINE`. */
export const planSchema: (schema: Schema) => Plan = /* @__PURE__ */ once((schema) => {
  if (!isSchema(schema)) throw new ProtobufError('INVALID_ARGUMENT', 'expected a schema, such as t.record({ ... })');
  if (isMessage(schema)) return new Planner().planRoot(schema, 'root');
  return planOf({ form: 'wrapper', members: [{ key: 0, number: 1, plan: new Planner().planRoot(schema, 'field') }] });
});
