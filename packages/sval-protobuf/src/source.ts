import type { Message } from './plan/plan.js';

let canGenerate = true;
let serial = 0;

/**
 * The source of a generated codec: one function for each message. Nothing from a schema enters it except field
 * numbers and, through {@link literal}, quoted names.
 */
export class Source {
  readonly #constants: unknown[] = [];
  readonly #names = new Map<Message, string>();
  #locals = 0;

  /** The name under which the generated code sees a value. */
  constant(value: unknown): string {
    const known = this.#constants.indexOf(value);
    return `c${known >= 0 ? known : this.#constants.push(value) - 1}`;
  }

  /** A name for a variable that no other has. */
  local(): string {
    return `v${this.#locals++}`;
  }

  /** The name of a message's function, which {@link link} has written later. */
  functionOf(message: Message): string {
    if (!this.#names.has(message)) this.#names.set(message, `m${this.#names.size}`);
    return this.#names.get(message)!;
  }

  /** Evaluates `root`, or returns `undefined` where the host allows no code to be made from strings. */
  link<F>(root: string, functionFor: (message: Message) => string): F | undefined {
    if (!canGenerate) return undefined;
    const functions: string[] = [];
    // Writing one function can ask for more, and a Map's iterator reaches those too.
    for (const [message, name] of this.#names) functions.push(`const ${name} = ${functionFor(message)};`);
    const constants = this.#constants.map((_, index) => `const c${index} = constants[${index}];`);
    // The engine lets equal sources share their type feedback, and two schemas would then slow each other down.
    const header = `'use strict'; // ${serial++}`;
    let create: (constants: unknown[]) => F;
    try {
      create = new Function('constants', [header, ...constants, ...functions, `return ${root};`].join('\n')) as never;
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      // Each attempt can be reported as a breach of the page's policy, so there is only one.
      canGenerate = false;
      return undefined;
    }
    return create(this.#constants);
  }
}

/** A name or a position as a literal. */
export function literal(key: string | number): string {
  return JSON.stringify(key);
}
