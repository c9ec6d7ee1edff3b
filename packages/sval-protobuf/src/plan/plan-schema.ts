import { ProtobufError } from '@x/anybuf';
import { makeTag, type ScalarType, WireType } from '@x/anybuf/wire';
import { type EnumMember, type Field, isSchema, type Schema, type SchemaNode } from '@x/sval';
import { under } from '../error-path.js';
import { fieldNumberOf, INLINE, numberTaken } from '../field-number.js';
import { type Encoding, integerType, notPackable, ofElements, PLAIN, requirePlain, withTag } from '../tags.js';
import { type Member, type Message, type Plan, type ScalarKind, wireTypeOfPlan } from './plan.js';

/**
 * Where a value stands. A `field` may occur any number of times. A `single` place (an element, a map's key or value,
 * a case) must occur exactly once, so what could be missing or repeated is wrapped there in a message of its own.
 */
type Place = 'root' | 'field' | 'single';

const MAX_LAZY_DEPTH = 256;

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

function planScalar(leaf: ScalarKind, encoding: Encoding): Plan {
  const isSigned = leaf.startsWith('i');
  const isWide = leaf.endsWith('64');
  const fixedType = SCALAR_TYPES[leaf];
  const suitable = [isWide ? 'fixed64' : 'fixed32', isSigned ? 'zigzag' : undefined];
  if (fixedType !== undefined || !suitable.includes(encoding.integers)) requirePlain(encoding, `t.${leaf}`);
  return { kind: 'scalar', leaf, type: fixedType ?? integerType(encoding, isSigned, isWide) };
}

function planEnum(members: readonly EnumMember[]): Plan {
  for (const { key, value } of members) {
    if ((value | 0) === value) continue;
    throw new ProtobufError('UNSUPPORTED_TYPE', `an enum is an int32, and ${key} = ${value} does not fit one`);
  }
  return {
    kind: 'enum',
    numbers: new Map(members.map(({ key, value }) => [key, value])),
    names: new Map(members.map(({ key, value }) => [value, key])),
  };
}

function wrapperOf(members: Member[]): Plan {
  return { kind: 'message', message: { form: 'wrapper', members } };
}

/** Whether a schema at the root needs no message around it. An `any` finds that out for itself. */
function isMessage({ node }: Schema): boolean {
  if (node.kind === 'lazy') return isMessage(node.resolve());
  if (node.kind === 'option' || node.kind === 'custom') return isMessage(node.inner);
  return ['record', 'tuple', 'union', 'unit', 'any'].includes(node.kind);
}

/** Plans the schemas that one root leads to. */
class Planner {
  /** The messages so far, which is where recursion ends. A wrapper differs by the tags around it. */
  readonly #messages = new Map<SchemaNode, Map<string, Plan>>();
  #lazyDepth = 0;

  plan(schema: Schema, place: Place, outer: Encoding = PLAIN): Plan {
    const encoding = schema.modifiers.tags.reduceRight(withTag, outer);
    const { node } = schema;
    if (place === 'single' && (node.kind === 'option' || node.kind === 'seq' || node.kind === 'map')) {
      return this.#message(node, encoding, 'wrapper', () => [
        { key: 0, number: 1, plan: this.#planNode(node, 'field', encoding) },
      ]);
    }
    return this.#planNode(node, place, encoding);
  }

  #planNode(node: SchemaNode, place: Place, encoding: Encoding): Plan {
    switch (node.kind) {
      case 'lazy':
        return this.#planLazy(node.resolve(), place, encoding);
      case 'custom':
        return { ...node, inner: this.plan(node.inner, place, encoding) };
      case 'option':
        return { kind: 'option', inner: this.plan(node.inner, place, encoding) };
      case 'any':
        return { kind: 'any', encoding, isSingle: place === 'single' };
      case 'seq': {
        const element = this.plan(node.element, 'single', ofElements(encoding));
        if (encoding.isPacked && wireTypeOfPlan(element) === WireType.LEN) throw notPackable();
        return { kind: 'repeated', element, isPacked: encoding.isPacked };
      }
      case 'map':
        requirePlain(encoding, 't.map');
        return { kind: 'map', key: this.plan(node.key, 'single'), value: this.plan(node.value, 'single') };
      case 'enum':
        requirePlain(encoding, 't.enum');
        return planEnum(node.members);
      case 'unit':
        requirePlain(encoding, 't.unit');
        return this.#message(node, encoding, 'unit', () => []);
      case 'record':
      case 'tuple':
      case 'union': {
        requirePlain(encoding, `t.${node.kind}`);
        const fields = node.kind === 'union' ? node.cases : node.fields;
        return this.#message(node, encoding, node.kind, () => this.#members(fields, node.kind, new Map()));
      }
      default:
        return planScalar(node.kind, encoding);
    }
  }

  #planLazy(resolved: Schema, place: Place, encoding: Encoding): Plan {
    if (++this.#lazyDepth > MAX_LAZY_DEPTH) {
      const reason = 't.lazy keeps making new schemas. Declare the schema once, and return that one from t.lazy';
      throw new ProtobufError('UNSUPPORTED_TYPE', reason);
    }
    const plan = this.plan(resolved, place, encoding);
    this.#lazyDepth--;
    return plan;
  }

  #message(node: SchemaNode, encoding: Encoding, form: Message['form'], members: () => Member[]): Plan {
    const variants = this.#messages.get(node) ?? new Map<string, Plan>();
    const variant = `${encoding.integers} ${encoding.isPacked}`;
    let plan = variants.get(variant);
    if (plan === undefined) {
      const message: Message = { form, members: [] };
      plan = { kind: 'message', message };
      this.#messages.set(node, variants.set(variant, plan));
      message.members.push(...members());
    }
    return plan;
  }

  #members(fields: readonly Field[], form: Message['form'], owners: Map<number, string | number>): Member[] {
    return fields.map((field, position) => {
      const key = form === 'tuple' ? position : field.key;
      try {
        if (field.flattened) {
          const { kind, members, optional } = field.flattened;
          const inner: Plan = {
            kind: 'message',
            message: { form: kind, members: this.#members(members, kind, owners) },
          };
          return { key, number: INLINE, plan: optional ? { kind: 'option', inner } : inner };
        }
        const number = makeTag(fieldNumberOf(field.index), WireType.VARINT) >>> 3;
        if (owners.has(number)) throw numberTaken(number, owners.get(number)!);
        owners.set(number, key);
        return { key, number, plan: this.plan(field.schema, form === 'union' ? 'single' : 'field') };
      } catch (error) {
        throw under(error, [key]);
      }
    });
  }
}

const plans = new WeakMap<Schema, Plan>();

/** The plan of a whole message, to be written and read `INLINE`. */
export function planSchema(schema: Schema): Plan {
  if (!isSchema(schema)) throw new ProtobufError('INVALID_ARGUMENT', 'expected a schema, such as t.record({ ... })');
  let plan = plans.get(schema);
  if (plan === undefined) {
    const planner = new Planner();
    plan = isMessage(schema)
      ? planner.plan(schema, 'root')
      : wrapperOf([{ key: 0, number: 1, plan: planner.plan(schema, 'field') }]);
    plans.set(schema, plan);
  }
  return plan;
}
