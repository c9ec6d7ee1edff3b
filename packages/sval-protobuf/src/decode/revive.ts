import { ProtobufError } from '@x/anybuf';
import { convert, keyStep, under } from '../error-path.js';
import { contains, type Message, type Plan, type PlanOf, stepsTo } from '../plan/plan.js';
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

/**
 * Compiles the pass that follows reading, when every occurrence of every field has been merged: it runs the
 * conversions of custom schemas, checks that required fields are present, and refuses unknown cases where it must.
 */
export class Reviver {
  readonly #unknownCases: UnknownCases;
  readonly #messages = new Map<Message, Revive>();
  #strict: Reviver | undefined;

  constructor(unknownCases: UnknownCases) {
    this.#unknownCases = unknownCases;
  }

  compile(plan: Plan): Revive {
    if (!contains(plan, (each) => this.#hasWork(each))) return KEEP;
    switch (plan.kind) {
      case 'custom': {
        // A conversion is promised a value of its inner schema.
        this.#strict ??= this.#unknownCases === 'keep' ? new Reviver('as declared') : this;
        const revive = this.#strict.compile(plan.inner);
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

  #message(message: Message): Revive {
    if (!this.#messages.has(message)) {
      let revive: Revive | undefined;
      this.#messages.set(message, (value) => {
        revive ??= this.#body(message);
        return revive(value);
      });
    }
    return this.#messages.get(message)!;
  }

  #body(message: Message): Revive {
    const members = message.members.map((member) => ({
      ...property(member.key),
      key: member.key,
      steps: stepsTo(message, member),
      revive: member.presence === 'required' ? required(this.compile(member.plan)) : this.compile(member.plan),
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
      for (const { get, set, steps, revive } of affected) {
        const before = get(owner);
        const after = at(steps, revive, before);
        if (after !== before) set(owner, after);
      }
      return owner;
    };
  }
}
