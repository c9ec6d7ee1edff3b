import { ProtobufError } from '@x/anybuf';
import { defaultMaxDecodedBytes } from '@x/sval/format';
import { zeroTest } from '../encode/zero.js';
import { convert, keyStep, under } from '../error-path.js';
import { once } from '../once.js';
import { carrierOf, childrenOf, type Member, type Message, type Plan, stepsTo } from '../plan/plan.js';
import { greatestIn } from '../plan/reach.js';
import { property } from '../property.js';
import { tooLarge } from './memory.js';

/** Turns a value as it was read into the value for the caller. It may change its argument. */
export type Revive = (value: unknown) => unknown;

/** Which unknown cases to refuse: none, all, or those that are no value of their schema. */
type UnknownCases = 'keep' | 'refuse' | 'as declared';

const KEEP: Revive = (value) => value;

// The estimate that precedes decoding cannot know what a conversion builds, so that has a count of its own.
let spent = 0;
let limit: number | undefined;

/** Runs the `Revive` of a whole value. */
export function revived(revive: Revive, value: unknown, maxDecodedBytes?: number): unknown {
  spent = 0;
  limit = maxDecodedBytes;
  return revive(value);
}

function at(steps: (string | number)[], revive: Revive, value: unknown): unknown {
  try {
    return revive(value);
  } catch (error) {
    throw under(error, steps);
  }
}

function unknownCase(reason: string): never {
  throw new ProtobufError('UNKNOWN_CASE', reason);
}

function required(revive: Revive): Revive {
  return (value) => {
    if (value !== undefined) return revive(value);
    throw new ProtobufError('INVALID_VALUE', 'the field is required, and the message does not have it');
  };
}

/** What a `Revive` returns for a field that the message is not to have. */
const ABSENT = Symbol('absent');

/** A field whose conversion refuses its zero is absent when it has that, as it does when it is missing. */
function absentIfRefused({ plan, number }: Member, revive: Revive): Revive {
  const isEmpty = (value: unknown): boolean =>
    ((value as Map<unknown, unknown>).size ?? (value as unknown[]).length) === 0;
  const isZero = zeroTest(carrierOf(plan), number) ?? isEmpty;
  let refusesZero = false;
  return (value) => {
    if (value === undefined || !isZero(value)) return revive(value);
    try {
      if (!refusesZero) return revive(value);
    } catch (error) {
      if ((error as ProtobufError).code !== 'INVALID_VALUE') throw error;
      refusesZero = true;
    }
    return ABSENT;
  };
}

function refuses(unknownCases: UnknownCases, isOpen: boolean | undefined): boolean {
  return unknownCases === 'refuse' || (unknownCases === 'as declared' && !isOpen);
}

function hasWork(plan: Plan, unknownCases: UnknownCases): boolean {
  if (plan.kind === 'enum') return refuses(unknownCases, plan.nameless === 'open');
  if (plan.kind !== 'message') return plan.kind === 'custom';
  const { form, isOpen, members } = plan.message;
  return form === 'union' ? refuses(unknownCases, isOpen) : members.some(({ presence }) => presence === 'required');
}

function memberReviver(member: Member, unknownCases: UnknownCases): Revive {
  const { plan, presence } = member;
  const revive = reviverOf(plan, unknownCases);
  if (presence === 'required') return required(revive);
  return presence === 'implicit' && plan.kind === 'custom' ? absentIfRefused(member, revive) : revive;
}

function bodyReviver(message: Message, unknownCases: UnknownCases): Revive {
  const { form, members } = message;
  if (form === 'wrapper') return memberReviver(members[0]!, unknownCases);
  const inPlace = new Map<unknown, (owner: unknown) => void>();
  for (const member of members) {
    const revive = memberReviver(member, unknownCases);
    if (revive === KEEP) continue;
    const steps = stepsTo(message, member);
    const { get, set } = property(steps[0]!);
    inPlace.set(member.key, (owner) => {
      const before = get(owner);
      const after = at(steps, revive, before);
      if (after === ABSENT) delete (owner as Record<string, unknown>)[member.key];
      else if (after !== before) set(owner, after);
    });
  }
  return (owner) => {
    if (form !== 'union') for (const revive of inPlace.values()) revive(owner);
    else if ((owner as { case: unknown }).case !== undefined) inPlace.get((owner as { case: unknown }).case)?.(owner);
    else if (refuses(unknownCases, message.isOpen)) unknownCase('the union has none of its cases set');
    return owner;
  };
}

const caches: { [cases in UnknownCases]?: [workIn: (plan: Plan) => number, bodyOf: (message: Message) => Revive] } = {};

/**
 * Compiles the pass that follows reading, when every occurrence of every field has been merged: it runs the
 * conversions of custom schemas, checks that required fields are present, and refuses unknown cases where it must.
 */
export function reviverOf(plan: Plan, unknownCases: UnknownCases): Revive {
  caches[unknownCases] ??= [
    greatestIn((each) => hasWork(each, unknownCases)),
    once((message) => bodyReviver(message, unknownCases)),
  ];
  const [workIn, bodyOf] = caches[unknownCases];
  if (workIn(plan) === 0) return KEEP;
  if (plan.kind === 'enum') {
    return (value) => (typeof value === 'string' ? value : unknownCase(`the enum has no name for ${value}`));
  }
  if (plan.kind === 'message') {
    // Compiled on first use, since a message may contain itself.
    let revive: Revive | undefined;
    return (value) => {
      revive ??= bodyOf(plan.message);
      return revive(value);
    };
  }
  // A conversion is promised a value of its inner schema.
  const inside = plan.kind === 'custom' && unknownCases === 'keep' ? 'as declared' : unknownCases;
  const [revive, reviveValue] = childrenOf(plan).map((child) => reviverOf(child, inside)) as [Revive, Revive];
  if (plan.kind === 'custom') {
    return (value) => {
      const converted = convert(plan.decode, revive(value));
      if (!plan.weigh) return converted;
      spent += plan.weigh(converted);
      limit ??= defaultMaxDecodedBytes();
      if (spent > limit) throw tooLarge(limit);
      return converted;
    };
  }
  if (plan.kind === 'option') return (value) => (value === undefined ? value : revive(value));
  if (plan.kind === 'repeated') {
    return (elements) => (elements as unknown[]).map((element, position) => at([position], revive, element));
  }
  const reviveEntry = ([key, value]: [unknown, unknown], position: number): [unknown, unknown] => {
    const steps = [keyStep(key, position)];
    return [at(steps, revive, key), at(steps, reviveValue, value)];
  };
  return (map) => new Map(Array.from(map as Map<unknown, unknown>, reviveEntry));
}
