import { type ScalarType, type WireType, wireTypeOf } from '@x/anybuf/wire';
import type { Field, LeafKind, Schema } from '@x/sval';
import type { Encoding } from '../tags.js';
import { LEN, START_GROUP, VARINT } from '../wire-types.js';

/** The kinds of schema that are one scalar on the wire. */
export type ScalarKind = Exclude<LeafKind, 'any' | 'unit'>;

/** How a value fills one field number. A plan is a schema with every choice of the mapping made. */
export type Plan =
  | {
      readonly kind: 'scalar';
      readonly leaf: ScalarKind;
      readonly type: ScalarType;
      /** Whether a varint that is too wide is cut to size, and not refused. */
      readonly truncates: boolean;
    }
  | {
      readonly kind: 'enum';
      readonly schema: Schema;
      readonly numbers: ReadonlyMap<unknown, number>;
      readonly names: ReadonlyMap<number, string>;
      readonly truncates: boolean;
      /**
       * What a number with no name is: a value of the schema (`open`), a value that only decoding gives (`passed`), or
       * an unknown field of the enclosing message (`closed`).
       */
      readonly nameless: 'open' | 'passed' | 'closed';
    }
  | { readonly kind: 'message'; readonly message: Message; readonly isGroup?: boolean }
  | { readonly kind: 'option'; readonly inner: Plan }
  | { readonly kind: 'repeated'; readonly element: Plan; readonly isPacked: boolean }
  | { readonly kind: 'map'; readonly key: Plan; readonly value: Plan }
  | {
      readonly kind: 'custom';
      readonly inner: Plan;
      readonly encode: (value: unknown) => unknown;
      readonly decode: (value: unknown) => unknown;
      /** The memory of a converted value, where that may be far more than its bytes say. */
      readonly weigh?: ((value: unknown) => number) | undefined;
    }
  | { readonly kind: 'any'; readonly encoding: Encoding; readonly isSingle: boolean };

/** The plans of one kind. */
export type PlanOf<K extends Plan['kind']> = Extract<Plan, { kind: K }>;

/** A field of a record or tuple, a case of a union, or the one value in a wrapper. */
export interface Member {
  readonly key: string | number;
  /** The field number, or `INLINE`. */
  readonly number: number;
  readonly plan: Plan;
  /** What it was declared as. The member of a wrapper or of a map's entry has no declaration. */
  readonly field?: Field;
  /**
   * Set in a `pb.message`. An `implicit` member is not written when it is `undefined` or its zero. The plan of a
   * `required` member is an option, which must be present once the message has been read.
   */
  readonly presence?: 'implicit' | 'required';
}

/** A message, and the JavaScript value that stands for it. Messages may refer to each other in a cycle. */
export interface Message {
  /** A `wrapper` has no value of its own: it is the value of its one member. A `unit` has no members. */
  readonly form: 'record' | 'tuple' | 'union' | 'wrapper' | 'unit';
  readonly members: Member[];
  /** What it was declared as, unless it is a wrapper, a map's entry or flattened. */
  readonly schema?: Schema;
  /** Whether it is a `pb.message`: its fields are written in number order, and then the unknown ones. */
  readonly keepsUnknown?: boolean;
  /** Whether a union with no case is a value of the schema, as a `oneof` of a `pb.message` is. */
  readonly isOpen?: boolean;
  /** Where this is only a part of a flattened union, all of its cases. */
  readonly allCases?: readonly Member[];
}

/** The plan of a message that has a length. */
export function planOf(message: Message): PlanOf<'message'> {
  return { kind: 'message', message };
}

/** The plan that a custom schema is carried as. */
export function carrierOf(plan: Plan): Exclude<Plan, { kind: 'custom' }> {
  return plan.kind === 'custom' ? carrierOf(plan.inner) : plan;
}

/** A plan without the options and conversions around it. */
export function bareOf(plan: Plan): Exclude<Plan, { kind: 'option' | 'custom' }> {
  return plan.kind === 'option' || plan.kind === 'custom' ? bareOf(plan.inner) : plan;
}

/** The wire type of a plan that is exactly one value. */
export function wireTypeOfPlan(plan: Plan): WireType {
  const carrier = carrierOf(plan);
  if (carrier.kind === 'scalar') return wireTypeOf(carrier.type);
  if (carrier.kind === 'enum') return VARINT;
  return carrier.kind === 'message' && carrier.isGroup ? START_GROUP : LEN;
}

/** Whether values of a plan can stand in a packed field. */
export function isPackable(plan: Plan): boolean {
  const wireType = wireTypeOfPlan(plan);
  return wireType !== LEN && wireType !== START_GROUP;
}

/** Whether a plan is an enum whose nameless numbers are unknown fields. */
export function isClosedEnum(plan: Plan): boolean {
  const carrier = carrierOf(plan);
  return carrier.kind === 'enum' && carrier.nameless === 'closed';
}

/** The plans directly inside a plan. */
export function childrenOf(plan: Plan): Plan[] {
  if (plan.kind === 'message') return plan.message.members.map((member) => member.plan);
  if (plan.kind === 'map') return [plan.key, plan.value];
  if (plan.kind === 'repeated') return [plan.element];
  return plan.kind === 'option' || plan.kind === 'custom' ? [plan.inner] : [];
}

/** The message that the plan of a root or of a flattened field stands for. */
export function rootMessage(plan: Plan): Message {
  return plan.kind === 'message' ? plan.message : rootMessage(childrenOf(plan)[0]!);
}

/** The steps that a member adds to the path of an error. */
export function stepsTo({ form }: Message, { key }: Member): (string | number)[] {
  if (form === 'wrapper') return [];
  return [form === 'union' ? 'value' : key];
}
