import { ProtobufError } from '@x/anybuf';
import { makeTag, type ReadLimits, WireReader, type WireType } from '@x/anybuf/wire';
import { defaultMaxDecodedBytes } from '@x/sval/format';
import { INLINE } from '../field-number.js';
import { once } from '../once.js';
import {
  carrierOf,
  childrenOf,
  isClosedEnum,
  isPackable,
  type Message,
  type Plan,
  planOf,
  wireTypeOfPlan,
} from '../plan/plan.js';
import { greatestIn } from '../plan/reach.js';
import { END_GROUP, LEN, START_GROUP } from '../wire-types.js';
import { entryOf } from './closures.js';

// Two bytes can stand for a whole record of defaults, and running out of heap ends the process. So a message that is
// long enough for that is weighed before anything is built. These are the sizes in a 64-bit V8.
const OBJECT = 56;
const SLOT = 8;
const BOXED = 24;
export const ADDED_PROPERTY = 32;
const EMPTY_ARRAY = 32;
export const FIRST_ELEMENTS = 152;
const MAP_OR_BYTES = 200;
/** The writer that collects the unknown fields of a message, and the bytes that take its place. */
export const UNKNOWN_FIELDS = 560;
/** Fits any heap, so a smaller value need not wait for `node:v8` to load. */
export const SURELY_FITS: number = 8 * 1024 * 1024;

/** What an occurrence of a field adds to the defaults of its message. */
interface FieldCost {
  readonly each: number;
  /** What the first of a series adds besides. */
  readonly first: number;
  readonly nested: Message | undefined;
  /** For a packed field, the tag that each value would have alone. */
  readonly packedTag?: number;
  /** Whether it may turn out to be an unknown field, as a closed enum can. */
  readonly mayBeUnknown?: boolean;
}

const defaultSizes = new WeakMap<Message, number>();

/** The memory that a value takes before any of its fields or elements has been read. */
export function sizeOfDefault(field: Plan): number {
  const plan = carrierOf(field);
  if (plan.kind === 'repeated') return EMPTY_ARRAY;
  if (plan.kind === 'map') return MAP_OR_BYTES;
  if (plan.kind === 'scalar')
    return plan.leaf === 'binary' ? MAP_OR_BYTES : /64|128|text|char/.test(plan.leaf) ? BOXED : 0;
  if (plan.kind !== 'message') return 0;
  const { message } = plan;
  if (!defaultSizes.has(message)) {
    // This first figure stands if the message contains itself.
    defaultSizes.set(message, OBJECT);
    const members = message.form === 'union' ? [] : message.members;
    const size = members.reduce((sum, member) => sum + SLOT + sizeOfDefault(member.plan), OBJECT);
    defaultSizes.set(message, size);
  }
  return defaultSizes.get(message)!;
}

/** The error for a result that would not fit. */
export function tooLarge(limit: number, offset?: number): ProtobufError {
  const reason = `the decoded message would take more than ${limit} bytes of memory, which is maxDecodedBytes`;
  return new ProtobufError('TOO_LARGE', reason, { offset });
}

/** `built` is the cost of what only exists once the field occurs. It is 0 where a default stands in. */
function addField(costs: Map<number, FieldCost>, field: Plan, number: number, built: number): void {
  const plan = carrierOf(field);
  const add = (wireType: WireType, cost: FieldCost): void => {
    costs.set(makeTag(number, wireType), {
      ...cost,
      mayBeUnknown: plan.kind !== 'message' && [plan, ...childrenOf(plan)].some(isClosedEnum),
    });
  };
  if (plan.kind === 'option') {
    addField(costs, plan.inner, number, built + ADDED_PROPERTY + sizeOfDefault(plan.inner));
  } else if (plan.kind === 'message' && number === INLINE) {
    for (const member of plan.message.members) {
      const own = plan.message.form === 'union' ? sizeOfDefault(member.plan) : 0;
      addField(costs, member.plan, member.number, built + own);
    }
  } else if (plan.kind === 'map') {
    const message = entryOf(plan);
    add(LEN, { each: sizeOfDefault(planOf(message)), first: built, nested: message });
  } else if (plan.kind === 'repeated') {
    const { element } = plan;
    const wireType = wireTypeOfPlan(element);
    const each = SLOT + sizeOfDefault(element);
    const cost = { each, first: built + FIRST_ELEMENTS, nested: (carrierOf(element) as { message?: Message }).message };
    add(wireType, cost);
    if (isPackable(element)) add(LEN, { ...cost, packedTag: makeTag(number, wireType) });
  } else add(wireTypeOfPlan(plan), { each: 0, first: built, nested: (plan as { message?: Message }).message });
}

/** The cost of each tag of a message. */
const costsOf = /* @__PURE__ */ once((message: Message) => {
  const costs = new Map<number, FieldCost>();
  addField(costs, planOf(message), INLINE, 0);
  return costs;
});

/** The most memory that one byte of input can add. */
export const mostPerByte: (plan: Plan) => number = /* @__PURE__ */ greatestIn((plan) => {
  if (plan.kind !== 'message') return 1;
  const most = [...costsOf(plan.message).values()].reduce((soFar, { each, first }) => Math.max(soFar, each + first), 1);
  return most + (plan.message.keepsUnknown ? UNKNOWN_FIELDS / 2 : 0);
});

/** Reads the fields of a message, and returns what is left of `room`. It stops once that is negative. */
export function weigh(reader: WireReader, message: Message, room: number): number {
  const costs = costsOf(message);
  let left = room;
  let unknownCost = message.keepsUnknown ? UNKNOWN_FIELDS : 0;
  for (let previous = 0; left >= 0 && !reader.done; ) {
    const tag = reader.tag();
    const cost = costs.get(tag);
    if (cost !== undefined) left -= cost.each + (tag === previous ? 0 : cost.first);
    if (cost === undefined ? (tag & 7) !== END_GROUP : cost.mayBeUnknown) {
      left -= unknownCost;
      unknownCost = 0;
    }
    previous = tag;
    if (cost?.nested !== undefined) {
      const mark = (tag & 7) === START_GROUP ? reader.beginGroup(tag) : reader.beginMessage();
      left = weigh(reader, cost.nested, left);
      // Ending a group reads the rest of it, and a fault there must not hide that the limit was passed.
      if (left >= 0) reader.endMessage(mark);
    } else if (cost?.packedTag !== undefined) {
      const mark = reader.beginPacked();
      for (; left >= 0 && !reader.done; left -= cost.each) reader.skip(cost.packedTag, true);
      reader.endPacked(mark);
    } else reader.skip(tag, true);
  }
  return left;
}

/** Refuses a message that would take more than `maxDecodedBytes`. */
export function checkMemory(
  message: Message,
  bytes: Uint8Array,
  limits: (ReadLimits & { readonly maxDecodedBytes?: number | undefined }) | undefined,
): void {
  const worst = bytes.length * mostPerByte(planOf(message));
  if (worst <= (limits?.maxDecodedBytes ?? SURELY_FITS)) return;
  const limit = limits?.maxDecodedBytes ?? defaultMaxDecodedBytes();
  if (worst <= limit) return;
  const reader = new WireReader(bytes, limits);
  try {
    if (weigh(reader, message, limit) >= 0) return;
  } catch (error) {
    // Decoding stops at the same fault, and knows the path to it.
    if (error instanceof ProtobufError) return;
    throw error;
  }
  throw tooLarge(limit, reader.offset);
}
