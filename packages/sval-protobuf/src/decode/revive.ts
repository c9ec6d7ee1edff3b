import { ProtobufError } from '@x/anybuf';
import { convert, keyStep, under } from '../error-path.js';
import { contains, type Message, type Plan, type PlanOf, stepsTo } from '../plan/plan.js';
import { property } from '../property.js';

/** Turns a value as it was read into the value for the caller. It may change its argument. */
export type Revive = (value: unknown) => unknown;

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

/**
 * Compiles the pass that follows reading, when every occurrence of every field has been merged: it runs the
 * conversions of custom schemas and, if strict, refuses unknown cases.
 */
export class Reviver {
  readonly #isStrict: boolean;
  readonly #messages = new Map<Message, Revive>();
  #strict: Reviver | undefined;

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  compile(plan: Plan): Revive {
    if (!contains(plan, (each) => this.#hasWork(each))) return KEEP;
    switch (plan.kind) {
      case 'custom': {
        // A conversion is promised a value of its inner schema, so it never sees an unknown case.
        this.#strict ??= this.#isStrict ? this : new Reviver(true);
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
    const hasCases = plan.kind === 'enum' || (plan.kind === 'message' && plan.message.form === 'union');
    return plan.kind === 'custom' || (this.#isStrict && hasCases);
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
      revive: this.compile(member.plan),
    }));
    if (message.form === 'wrapper') return members[0]!.revive;
    if (message.form === 'union') {
      const cases = new Map<unknown, (typeof members)[number]>(members.map((member) => [member.key, member]));
      return (read) => {
        const union = read as { case: unknown; value: unknown };
        const member = cases.get(union.case);
        if (member !== undefined) union.value = at(member.steps, member.revive, union.value);
        else if (this.#isStrict) unknownCase('the union has none of its cases set');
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
