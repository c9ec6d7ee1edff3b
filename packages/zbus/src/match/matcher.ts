import type { Frame } from '../message/frame.js';
import type { Header } from '../message/header.js';
import type { MatchRule } from './rule.js';

type BodyTest = (frame: Frame) => boolean;

function pathsMeet(a: string | undefined, b: string): boolean {
  return a !== undefined && (a === b || (a.endsWith('/') && b.startsWith(a)) || (b.endsWith('/') && a.startsWith(b)));
}

/** Tests a message against the conditions of a rule that need no knowledge of who owns which name. */
export class Matcher {
  readonly #type: string | undefined;
  readonly #interface: string | undefined;
  readonly #member: string | undefined;
  readonly #bodyTests: BodyTest[] = [];

  /** The path is left to the router's index. */
  constructor(rule: MatchRule) {
    this.#type = rule.type;
    this.#interface = rule.interface;
    this.#member = rule.member;
    for (const [index, value] of Object.entries(rule.args ?? {}))
      this.#bodyTests.push((frame) => frame.textArgument(Number(index), false) === value);
    for (const [index, value] of Object.entries(rule.argPaths ?? {}))
      this.#bodyTests.push((frame) => pathsMeet(frame.textArgument(Number(index), true), value));
    const namespace = rule.arg0Namespace;
    if (namespace !== undefined)
      this.#bodyTests.push((frame) => `${frame.textArgument(0, false) ?? ''}.`.startsWith(`${namespace}.`));
  }

  matchesHeader(header: Header): boolean {
    if (this.#member !== undefined && this.#member !== header.member) return false;
    if (this.#interface !== undefined && this.#interface !== header.interface) return false;
    return this.#type === undefined || this.#type === header.type;
  }

  matchesBody(frame: Frame): boolean {
    for (const test of this.#bodyTests) if (!test(frame)) return false;
    return true;
  }
}
