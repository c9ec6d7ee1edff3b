import { ProtobufError } from '@x/anybuf';
import type { ScalarType } from '@x/anybuf/wire';
import { type SchemaNode, t } from '@x/sval';
import { noteOf } from '../annotations.js';
import { defaultMaker } from '../decode/defaults.js';
import { ADDED_PROPERTY, sizeOfDefault } from '../decode/memory.js';
import { zeroTest } from '../encode/zero.js';
import { isNative } from '../plan/narrow.js';
import { carrierOf, type Message, type Plan, type PlanOf } from '../plan/plan.js';
import { wideFromBytes, wideToBytes } from '../wide-integer.js';
import { typeNameOf } from './names.js';
import type { MessageView } from './view.js';

interface Common {
  /** The plan, with its conversions. */
  readonly plan: Plan;
  /** The memory that one more value takes, for a `MemoryBudget`. */
  readonly size: number;
  /** The plain value of a field that is missing. */
  zero(): unknown;
  /** Whether a plain value is one that an `implicit` field leaves out. */
  isZero(value: unknown): boolean;
}

/** A number, a boolean, a string or bytes. */
export interface ScalarView extends Common {
  readonly kind: 'scalar';
  readonly type: ScalarType;
  /** The plain value for a value of `type`. It throws where the schema is narrower, as `t.u8` and `t.char` are. */
  fromProto(value: unknown): unknown;
  /** The value of `type` for a plain value. They differ only for 128-bit integers, which are bytes. */
  toProto(value: unknown): unknown;
}

/** An enum. */
export interface EnumView extends Common {
  readonly kind: 'enum';
  readonly name: string | undefined;
  /** Whether a number with no name is no value of it. */
  readonly isClosed: boolean;
  /** The plain value for a name in the `.proto` file, which may be an alias. */
  byName(name: string): string | undefined;
  /** The plain value for a number: a key, or the number itself. */
  byNumber(number: number): string | number;
  /** The name of a plain value in the `.proto` file, or its number if it has none. */
  nameOf(value: unknown): string | number;
  /** The number of a plain value. */
  numberOf(value: unknown): number;
}

/** A message or a group. */
export interface NestedView extends Common {
  readonly kind: 'message';
  view(): MessageView;
}

/** The type of exactly one value. */
export type ValueType = ScalarView | EnumView | NestedView;

function scalarOf({ leaf, type }: PlanOf<'scalar'>): Omit<ScalarView, keyof Common> {
  const same = (value: unknown): unknown => value;
  const plain = { kind: 'scalar', type, fromProto: same, toProto: same } as const;
  if (isNative(leaf)) return plain;
  if (type !== 'bytes') return { ...plain, fromProto: (value) => t[leaf].parse(value === '' ? '\0' : value) };
  return {
    ...plain,
    fromProto(value) {
      const bytes = value as Uint8Array;
      if (bytes.length === 16 || bytes.length === 0) return bytes.length ? wideFromBytes(bytes, leaf === 'i128') : 0n;
      throw new ProtobufError('OUT_OF_RANGE', `a ${leaf} has 16 bytes, not ${bytes.length}`);
    },
    toProto: (value) => wideToBytes(value as bigint),
  };
}

const enums = new WeakMap<object, Omit<EnumView, keyof Common>>();

function enumOf(plan: PlanOf<'enum'>): Omit<EnumView, keyof Common> {
  if (!enums.has(plan.names)) {
    const { schema, names } = plan;
    const { members } = schema.node as Extract<SchemaNode, { kind: 'enum' }>;
    const keys = new Map([
      ...(noteOf(schema, 'aliases') ?? []),
      ...members.map(({ key, label }) => [label, key] as const),
    ]);
    const labels = new Map<unknown, string>(members.map(({ key, label }) => [key, label]));
    enums.set(plan.names, {
      kind: 'enum',
      name: typeNameOf(schema),
      isClosed: noteOf(schema, 'closed') === true,
      byName: (name) => keys.get(name),
      byNumber: (number) => names.get(number) ?? number,
      numberOf: (value) => plan.numbers.get(value) ?? (value as number),
      nameOf: (value) => labels.get(value) ?? (value as number),
    });
  }
  return enums.get(plan.names)!;
}

/** The type of a plan that is exactly one value. */
export function typeOf(plan: Plan, viewOf: (message: Message) => MessageView): ValueType {
  const carrier = carrierOf(plan);
  const common: Common = {
    plan,
    size: ADDED_PROPERTY + sizeOfDefault(carrier),
    zero: defaultMaker(carrier),
    isZero: zeroTest(carrier, 1) ?? (() => false),
  };
  if (carrier.kind === 'scalar') return { ...common, ...scalarOf(carrier) };
  if (carrier.kind === 'enum') return { ...common, ...enumOf(carrier) };
  return { ...common, kind: 'message', view: () => viewOf((carrier as PlanOf<'message'>).message) };
}
