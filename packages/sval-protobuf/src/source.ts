import { generate } from '@x/sval/format';
import type { Message } from './plan/plan.js';

/**
 * The source of a generated codec: one function for each message. Nothing from a schema enters it except field
 * numbers and, through {@link literal}, quoted names.
 */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #names = new Map<Message, string>();
  #locals = 0;

  /** The name under which the generated code sees a value. */
  constant(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `c${this.#constants.size}`);
    return this.#constants.get(value)!;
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
    const functions: string[] = [];
    // Writing one function can ask for more, and a Map's iterator reaches those too.
    for (const [message, name] of this.#names) functions.push(`const ${name} = ${functionFor(message)};`);
    const constants = Array.from(this.#constants.values(), (name, index) => `const ${name} = constants[${index}];`);
    return generate([...constants, ...functions, `return ${root};`].join('\n'), {
      constants: [...this.#constants.keys()],
    });
  }
}

/** A name or a position as a literal. */
export function literal(key: string | number): string {
  return JSON.stringify(key);
}
