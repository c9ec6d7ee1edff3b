import { generate } from '@x/sval/format';
import type { Message } from './plan/plan.js';

/**
 * The source of one generated function. Nothing from a schema enters it except field numbers and, through
 * {@link literal}, quoted names.
 */
export class Source {
  readonly #constants = new Map<unknown, string>();
  readonly #callees = new Map<Message, string>();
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

  /** The expression for the function of a message, which it gets from `functionOf` when that message first occurs. */
  callee(functionOf: (message: Message) => unknown, message: Message): string {
    if (!this.#callees.has(message)) this.#callees.set(message, `m${this.#callees.size}`);
    return `(${this.#callees.get(message)} ??= ${this.constant(functionOf)}(${this.constant(message)}))`;
  }

  /** Evaluates `code`, or returns `undefined` where the host allows no code to be made from strings. */
  link<F>(code: string): F | undefined {
    const constants = Array.from(this.#constants.values(), (name, index) => `const ${name} = constants[${index}];`);
    const callees = Array.from(this.#callees.values(), (name) => `var ${name};`);
    return generate([...constants, ...callees, `return ${code};`].join('\n'), {
      constants: [...this.#constants.keys()],
    });
  }
}

/** A name or a position as a literal. */
export function literal(key: string | number): string {
  return JSON.stringify(key);
}
