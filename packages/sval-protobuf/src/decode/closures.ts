import { ProtobufError } from '@x/anybuf';
import { makeTag, type WireReader, WireType } from '@x/anybuf/wire';
import { under } from '../error-path.js';
import { INLINE } from '../field-number.js';
import { carrierOf, type Member, type Message, type Plan, type PlanOf, stepsTo, wireTypeOfPlan } from '../plan/plan.js';
import { property } from '../property.js';
import { defaultMaker } from './defaults.js';
import { scalarReader } from './scalar.js';

/** Reads one occurrence, and returns it merged with the value so far, which is `undefined` at first. */
export type Read = (reader: WireReader, previous: unknown) => unknown;

/** A tag, and what to do when it comes. */
type Handler = readonly [tag: number, read: Read];

/** Reads a plan that is exactly one value, after its tag. */
function valueReader(plan: Plan): Read {
  const carrier = carrierOf(plan);
  if (carrier.kind === 'scalar') return scalarReader(carrier);
  if (carrier.kind === 'message') return messageReader(carrier.message);
  if (carrier.kind === 'enum') {
    return (reader) => {
      const number = reader.int32();
      return carrier.names.get(number) ?? number;
    };
  }
  throw new ProtobufError('UNSUPPORTED_TYPE', 't.any cannot be decoded');
}

function repeatedHandlers({ element }: PlanOf<'repeated'>, number: number): Handler[] {
  const readElement = valueReader(element);
  const readOne: Read = (reader, previous) => {
    const elements = (previous ?? []) as unknown[];
    try {
      elements.push(readElement(reader, undefined));
    } catch (error) {
      throw under(error, [elements.length]);
    }
    return elements;
  };
  const readPacked: Read = (reader, previous) => {
    const elements = previous ?? [];
    const mark = reader.beginPacked();
    while (!reader.done) readOne(reader, elements);
    reader.endPacked(mark);
    return elements;
  };
  const wireType = wireTypeOfPlan(element);
  const handlers: Handler[] = [[makeTag(number, wireType), readOne]];
  return wireType === WireType.LEN ? handlers : [...handlers, [makeTag(number, WireType.LEN), readPacked]];
}

/** The message of a map's entry, read as `[key, value]`. */
export function entryOf({ key, value }: PlanOf<'map'>): Message {
  return {
    form: 'tuple',
    members: [
      { key: 0, number: 1, plan: key },
      { key: 1, number: 2, plan: value },
    ],
  };
}

function mapReader(plan: PlanOf<'map'>): Read {
  // The position in the entry is no part of a path, and the key is not known until the entry has been read.
  const readEntry = messageReader(entryOf(plan), false);
  return (reader, previous) => {
    const map = (previous ?? new Map()) as Map<unknown, unknown>;
    try {
      const [key, value] = readEntry(reader, undefined) as [unknown, unknown];
      return map.set(key, value);
    } catch (error) {
      throw under(error, [map.size]);
    }
  };
}

function fieldHandlers(plan: Plan, number: number): Handler[] {
  if (plan.kind === 'custom' || plan.kind === 'option') return fieldHandlers(plan.inner, number);
  if (plan.kind === 'repeated') return repeatedHandlers(plan, number);
  if (plan.kind === 'map') return [[makeTag(number, WireType.LEN), mapReader(plan)]];
  if (plan.kind === 'message' && number === INLINE) return bodyHandlers(plan.message, true);
  return [[makeTag(number, wireTypeOfPlan(plan)), valueReader(plan)]];
}

/** Turns the reader of a member's value into one of the whole message's value. */
function memberReader(message: Message, { key }: Member, read: Read): Read {
  if (message.form === 'wrapper') return read;
  if (message.form === 'union') {
    return (reader, previous) => {
      const union = previous as { case: unknown; value: unknown } | undefined;
      return { case: key, value: read(reader, union?.case === key ? union.value : undefined) };
    };
  }
  const make = defaultMaker({ kind: 'message', message });
  const { get, set } = property(key);
  return (reader, previous) => {
    const owner = previous ?? make();
    const value = read(reader, get(owner));
    if (value !== undefined) set(owner, value);
    return owner;
  };
}

function bodyHandlers(message: Message, addsSteps: boolean): Handler[] {
  return message.members.flatMap((member) =>
    fieldHandlers(member.plan, member.number).map(([tag, read]): Handler => {
      const readMember = memberReader(message, member, read);
      const readWithPath: Read = (reader, previous) => {
        try {
          return readMember(reader, previous);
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
  const make = defaultMaker({ kind: 'message', message });
  // Compiled on first use, since a message may contain itself.
  let handlers: Map<number, Read> | undefined;
  const read: Read = (reader, previous) => {
    handlers ??= new Map(bodyHandlers(message, addsSteps));
    let value = previous;
    while (!reader.done) {
      const tag = reader.tag();
      const handler = handlers.get(tag);
      // A known number with another wire type is an unknown field too.
      if (handler === undefined) reader.skip(tag);
      else value = handler(reader, value);
    }
    return value ?? make();
  };
  bodyReaders.set(message, read);
  return read;
}

/** Reads a length and the message that follows. */
export function messageReader(message: Message, addsSteps = true): Read {
  const readBody = bodyReader(message, addsSteps);
  return (reader, previous) => {
    const mark = reader.beginMessage();
    const value = readBody(reader, previous);
    reader.endMessage(mark);
    return value;
  };
}
