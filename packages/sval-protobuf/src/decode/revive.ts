import { ProtobufError } from '@x/anybuf';
import { zeroTest } from '../encode/zero.js';
import { convert, keyStep, under } from '../error-path.js';
import { once } from '../once.js';
import { carrierOf, type Member, type Message, type Plan, type PlanOf, stepsTo } from '../plan/plan.js';
import { greatestIn } from '../plan/reach.js';
import { property } from '../property.js';

/** Turns a value as it was read into the value for the caller. It may change its argument. */
export type Revive = (value: unknown) => unknown;

/** Which unknown cases to refuse: none, all, or those that are no value of their schema. */
type UnknownCases = 'keep' | 'refuse' | 'as declared';

const KEEP: Revive = (value) => value;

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

/**
 * Compiles the pass that follows reading, when every occurrence of every field has been merged: it runs the
 * conversions of custom schemas, checks that required fields are present, and refuses unknown cases where it must.
 */
class Reviver {
  readonly #unknownCases: UnknownCases;
  readonly #work = greatestIn((plan) => this.#hasWork(plan));
  readonly #bodyOf = once((message: Message) => this.#body(message));

  constructor(unknownCases: UnknownCases) {
    this.#unknownCases = unknownCases;
  }

  compile(plan: Plan): Revive {
    if (this.#work(plan) === 0) return KEEP;
    switch (plan.kind) {
      case 'custom': {
        // A conversion is promised a value of its inner schema.
        const revive = reviverOf(plan.inner, this.#unknownCases === 'keep' ? 'as declared' : this.#unknownCases);
        return (value) => convert(plan.decode, revive(value));
      }
      case 'enum':
        return (value) => (typeof value === 'string' ? value : unknownCase(`the enum has no name for ${value}`));
      case 'option': {
        const revive = this.compile(plan.inner);
        return (value) => (value === undefined ? value : revive(value));
      }
      case 'repeated': {
        const revive = this.compile(plan.element);
        return (elements) => (elements as unknown[]).map((element, position) => at([position], revive, element));
      }
      case 'map':
        return this.#map(plan);
      default:
        return this.#message((plan as PlanOf<'message'>).message);
    }
  }

  #hasWork(plan: Plan): boolean {
    if (plan.kind === 'enum') return this.#refuses(plan.nameless === 'open');
    if (plan.kind !== 'message') return plan.kind === 'custom';
    const { form, isOpen, members } = plan.message;
    return form === 'union' ? this.#refuses(isOpen) : members.some(({ presence }) => presence === 'required');
  }

  #refuses(isOpen: boolean | undefined): boolean {
    return this.#unknownCases === 'refuse' || (this.#unknownCases === 'as declared' && !isOpen);
  }

  #map(plan: PlanOf<'map'>): Revive {
    const reviveKey = this.compile(plan.key);
    const reviveValue = this.compile(plan.value);
    const reviveEntry = ([key, value]: [unknown, unknown], position: number): [unknown, unknown] => {
      const steps = [keyStep(key, position)];
      return [at(steps, reviveKey, key), at(steps, reviveValue, value)];
    };
    return (map) => new Map(Array.from(map as Map<unknown, unknown>, reviveEntry));
  }

  /** It is compiled on first use, since a message may contain itself. */
  #message(message: Message): Revive {
    let revive: Revive | undefined;
    return (value) => {
      revive ??= this.#bodyOf(message);
      return revive(value);
    };
  }

  #member(member: Member): Revive {
    const { plan, presence } = member;
    const revive = this.compile(plan);
    if (presence === 'required') return required(revive);
    return presence === 'implicit' && plan.kind === 'custom' ? absentIfRefused(member, revive) : revive;
  }

  #body(message: Message): Revive {
    const members = message.members.map((member) => ({
      ...property(member.key),
      key: member.key,
      steps: stepsTo(message, member),
      revive: this.#member(member),
    }));
    if (message.form === 'wrapper') return members[0]!.revive;
    if (message.form === 'union') {
      const cases = new Map<unknown, (typeof members)[number]>(members.map((member) => [member.key, member]));
      return (read) => {
        const union = read as { case: unknown; value: unknown };
        const member = cases.get(union.case);
        if (member !== undefined) union.value = at(member.steps, member.revive, union.value);
        else if (this.#refuses(message.isOpen)) unknownCase('the union has none of its cases set');
        return union;
      };
    }
    const affected = members.filter(({ revive }) => revive !== KEEP);
    return (owner) => {
      for (const { key, get, set, steps, revive } of affected) {
        const before = get(owner);
        const after = at(steps, revive, before);
        if (after === ABSENT) delete (owner as Record<string, unknown>)[key];
        else if (after !== before) set(owner, after);
      }
      return owner;
    };
  }
}

const revivers: Partial<Record<UnknownCases, Reviver>> = {};

/** The pass that follows reading a plan. */
export function reviverOf(plan: Plan, unknownCases: UnknownCases): Revive {
  revivers[unknownCases] ??= new Reviver(unknownCases);
  return revivers[unknownCases].compile(plan);
}
