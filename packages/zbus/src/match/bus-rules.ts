import { DBusError } from '../errors/dbus-error.js';
import type { Scope } from '../flow/scope.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import type { PendingCalls } from '../link/pending-calls.js';

interface HeldRule {
  users: number;
  readonly added: Task;
}

/** The match rules on the bus. Each is added for its first user and removed with its last. */
export class BusRules {
  readonly #calls: PendingCalls;
  readonly #held = new Map<string, HeldRule>();

  constructor(calls: PendingCalls) {
    this.#calls = calls;
  }

  get size(): number {
    return this.#held.size;
  }

  has(text: string): boolean {
    return this.#held.has(text);
  }

  /** Holds a rule until `scope` closes. The task settles once the bus applies it. */
  hold(text: string, scope: Scope): Task {
    const rule = this.#held.get(text) ?? this.#add(text);
    rule.users++;
    scope.defer(() => --rule.users === 0 && this.#forget(text, rule) && start(this.#remove(text)));
    return rule.added;
  }

  /** Adds every rule again, on a new connection. */
  *restore(): Flow {
    for (const added of [...this.#held.keys()].map((text) => callBus(this.#calls, 'AddMatch', [text]))) yield* added;
  }

  #add(text: string): HeldRule {
    const rule = { users: 0, added: callBus(this.#calls, 'AddMatch', [text]) };
    this.#held.set(text, rule);
    rule.added.whenSettled(ignore, (error) => {
      // Unless it has refused, the bus may still add the rule.
      if (this.#forget(text, rule) && !(error instanceof DBusError)) start(this.#remove(text));
    });
    return rule;
  }

  #forget(text: string, rule: HeldRule): boolean {
    return this.#held.get(text) === rule && this.#held.delete(text);
  }

  *#remove(text: string): Flow {
    try {
      yield* callBus(this.#calls, 'RemoveMatch', [text]);
    } catch {
      // It fails only when the rule is gone anyway.
    }
  }
}
