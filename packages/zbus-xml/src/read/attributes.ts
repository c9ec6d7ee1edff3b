import { assertSignature, signatureOf } from '@x/zvariant';
import { excerpt } from '../error.js';
import type { Element } from '../xml/element.js';

/** Why an element cannot be taken. It is thrown often on bad input, so it is no `Error` and gathers no stack. */
export class Flaw {
  readonly element: Element;
  readonly reason: string;

  constructor(element: Element, reason: string) {
    this.element = element;
    this.reason = reason;
  }
}

export function required(element: Element, attribute: string): string {
  const value = element.attributes[attribute];
  if (value === undefined) throw new Flaw(element, `<${element.name}> has no ${attribute}`);
  return value;
}

/** Runs a validator of another package, whose message states the broken rule. */
export function checked(element: Element, value: string, validate: (value: string) => unknown): string {
  try {
    validate(value);
    return value;
  } catch (error) {
    throw new Flaw(element, (error as Error).message);
  }
}

export function oneOf<const T extends string>(element: Element, attribute: string, allowed: readonly T[]): T {
  const value = required(element, attribute);
  if (allowed.includes(value as T)) return value as T;
  throw new Flaw(element, `${attribute} is "${excerpt(value)}", and must be one of ${allowed.join(', ')}`);
}

/** The `type` of an argument or property: exactly one complete type that D-Bus can carry. */
export function typeOf(element: Element): string {
  const type = checked(element, required(element, 'type'), assertSignature);
  try {
    return signatureOf(type);
  } catch {
    throw new Flaw(element, `the type "${type}" of one <${element.name}> must be exactly one complete type`);
  }
}
