import { ProtobufError } from '@x/anybuf';
import { makeTag, type WireReader } from '@x/anybuf/wire';
import { under } from '../error-path.js';
import { INLINE } from '../field-number.js';
import {
  carrierOf,
  isClosedEnum,
  isPackable,
  type Member,
  type Message,
  type Plan,
  type PlanOf,
  planOf,
  stepsTo,
  wireTypeOfPlan,
} from '../plan/plan.js';
import { property } from '../property.js';
import { attachUnknown, type Keeper, keepField, skipAndKeep } from '../unknown-fields.js';
import { LEN, START_GROUP, VARINT } from '../wire-types.js';
import { defaultMaker } from './defaults.js';
import { scalarReader } from './scalar.js';

/**
 * Reads one occurrence, and returns it merged with the value so far, which is `undefined` at first. `keeper` is the
 * `pb.message` that is being read, which takes what a closed enum has no name for.
 */
export type Read = (reader: WireReader, previous: unknown, keeper?: Keeper) => unknown;

/** What a `Read` returns when the occurrence has become an unknown field. */
const KEPT = Symbol('kept');

/** A tag, and what to do when it comes. */
type Handler = readonly [tag: number, read: Read];

/** Reads a plan that is exactly one value, after its tag. */
function valueReader(plan: Plan, number: number): Read {
  const carrier = carrierOf(plan);
  if (carrier.kind === 'scalar') return scalarReader(carrier);
  if (carrier.kind === 'message') return nestedReader(carrier, number);
  if (carrier.kind === 'enum') {
    const read: Read = (reader) => {
      const value = reader.int32(carrier.truncates);
      return carrier.names.get(value) ?? value;
    };
    return isClosedEnum(carrier) ? keepingNameless(read, makeTag(number, VARINT), (value) => value) : read;
  }
  throw new ProtobufError('UNSUPPORTED_TYPE', 't.any cannot be decoded');
}

/** Turns an occurrence into an unknown field if the closed enum in it has no name. */
function keepingNameless(read: Read, tag: number, enumIn: (value: unknown) => unknown): Read {
  return (reader, previous, keeper) => {
    const start = reader.offset;
    const value = read(reader, previous);
    if (typeof enumIn(value) === 'string') return value;
    keeper!.$unknown = keepField(reader, tag, start, keeper!.$unknown);
    return KEPT;
  };
}

function repeatedHandlers({ element }: PlanOf<'repeated'>, number: number): Handler[] {
  const readElement = valueReader(element, number);
  const readOne: Read = (reader, previous, keeper) => {
    const elements = (previous ?? []) as unknown[];
    try {
      const value = readElement(reader, undefined, keeper);
      if (value !== KEPT) elements.push(value);
    } catch (error) {
      throw under(error, [elements.length]);
    }
    return elements;
  };
  const readPacked: Read = (reader, previous, keeper) => {
    const elements = previous ?? [];
    const mark = reader.beginPacked();
    while (!reader.done) readOne(reader, elements, keeper);
    reader.endPacked(mark);
    return elements;
  };
  const handlers: Handler[] = [[makeTag(number, wireTypeOfPlan(element)), readOne]];
  return isPackable(element) ? [...handlers, [makeTag(number, LEN), readPacked]] : handlers;
}

/** The message of a map's entry, read as `[key, value]`. */
export function entryOf({ key, value }: PlanOf<'map'>): Message {
  // It is the whole entry that becomes an unknown field, so its value is read whatever it is.
  const passed = isClosedEnum(value) ? { ...(carrierOf(value) as PlanOf<'enum'>), nameless: 'passed' as const } : value;
  return {
    form: 'tuple',
    members: [
      { key: 0, number: 1, plan: key },
      { key: 1, number: 2, plan: passed },
    ],
  };
}

function mapReader(plan: PlanOf<'map'>, tag: number): Read {
  // The position in the entry is no part of a path, and the key is not known until the entry has been read.
  const readAny = messageReader(entryOf(plan), false);
  const readEntry = isClosedEnum(plan.value)
    ? keepingNameless(readAny, tag, (entry) => (entry as unknown[])[1])
    : readAny;
  return (reader, previous, keeper) => {
    const map = (previous ?? new Map()) as Map<unknown, unknown>;
    try {
      const entry = readEntry(reader, undefined, keeper) as [unknown, unknown] | typeof KEPT;
      return entry === KEPT ? map : map.set(entry[0], entry[1]);
    } catch (error) {
      throw under(error, [map.size]);
    }
  };
}

function fieldHandlers(plan: Plan, number: number): Handler[] {
  if (plan.kind === 'custom' || plan.kind === 'option') return fieldHandlers(plan.inner, number);
  if (plan.kind === 'repeated') return repeatedHandlers(plan, number);
  if (plan.kind === 'message' && number === INLINE) return bodyHandlers(plan.message, true);
  const tag = makeTag(number, wireTypeOfPlan(plan));
  return [[tag, plan.kind === 'map' ? mapReader(plan, tag) : valueReader(plan, number)]];
}

/** Turns the reader of a member's value into one of the whole message's value. */
function memberReader(message: Message, { key }: Member, read: Read): Read {
  if (message.form === 'wrapper') return read;
  if (message.form === 'union') {
    return (reader, previous, keeper) => {
      const union = previous as { case: unknown; value: unknown } | undefined;
      const value = read(reader, union?.case === key ? union.value : undefined, keeper);
      return value === KEPT ? KEPT : { case: key, value };
    };
  }
  const make = defaultMaker(planOf(message));
  const { get, set } = property(key);
  return (reader, previous, keeper) => {
    const owner = previous ?? make();
    const value = read(reader, get(owner), keeper);
    if (value === KEPT) return KEPT;
    if (value !== undefined) set(owner, value);
    return owner;
  };
}

function bodyHandlers(message: Message, addsSteps: boolean): Handler[] {
  return message.members.flatMap((member) =>
    fieldHandlers(member.plan, member.number).map(([tag, read]): Handler => {
      const readMember = memberReader(message, member, read);
      const readWithPath: Read = (reader, previous, keeper) => {
        try {
          return readMember(reader, previous, keeper);
        } catch (error) {
          throw under(error, stepsTo(message, member));
        }
      };
      return [tag, addsSteps ? readWithPath : readMember];
    }),
  );
}

const bodyReaders = new WeakMap<Message, Read>();

/** Reads fields up to the end of the current message. It needs no generated code, and its errors have their path. */
export function bodyReader(message: Message, addsSteps = true): Read {
  const known = bodyReaders.get(message);
  if (known !== undefined) return known;
  const make = defaultMaker(planOf(message));
  // Compiled on first use, since a message may contain itself.
  let handlers: Map<number, Read> | undefined;
  const read: Read = (reader, previous) => {
    handlers ??= new Map(bodyHandlers(message, addsSteps));
    const keeper = message.keepsUnknown ? ((previous ?? make()) as Keeper) : undefined;
    const hadUnknown = keeper?.$unknown !== undefined;
    let value = keeper ?? previous;
    while (!reader.done) {
      const tag = reader.tag();
      const handler = handlers.get(tag);
      if (handler !== undefined) {
        const merged = handler(reader, value, keeper);
        if (merged !== KEPT) value = merged;
      } else if (keeper === undefined) reader.skip(tag);
      else {
        // A known number with another wire type is an unknown field too.
        const unknown = skipAndKeep(reader, tag, keeper.$unknown);
        if (unknown !== undefined) keeper.$unknown = unknown;
      }
    }
    if (keeper?.$unknown !== undefined && !hadUnknown) attachUnknown(keeper, keeper.$unknown);
    return value ?? make();
  };
  bodyReaders.set(message, read);
  return read;
}

/** Reads a message after its tag, whether it has a length or is a group. */
export function nestedReader({ message, isGroup }: PlanOf<'message'>, number: number): Read {
  return messageReader(message, true, isGroup ? makeTag(number, START_GROUP) : undefined);
}

function messageReader(message: Message, addsSteps: boolean, groupTag?: number): Read {
  const readBody = bodyReader(message, addsSteps);
  return (reader, previous) => {
    const mark = groupTag === undefined ? reader.beginMessage() : reader.beginGroup(groupTag);
    const value = readBody(reader, previous);
    reader.endMessage(mark);
    return value;
  };
}
