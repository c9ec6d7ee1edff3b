import { excerpt, type XmlErrorCode } from '../error.js';
import type { Limits } from '../options.js';

export type Fail = (code: XmlErrorCode, reason: string) => never;

/** The entities that a document declares, and how much has been drawn from them. */
export class Entities {
  readonly #texts = new Map<string, string | undefined>();
  readonly #open = new Set<string>();
  readonly #limits: Limits;
  readonly #fail: Fail;
  #expanded = 0;

  constructor(limits: Limits, fail: Fail) {
    this.#limits = limits;
    this.#fail = fail;
  }

  /** The first declaration of a name holds. */
  declare(name: string, text: string | undefined): void {
    if (!this.#texts.has(name)) this.#texts.set(name, text);
  }

  /** The innermost entity that is being expanded. */
  get current(): string | undefined {
    return [...this.#open].at(-1);
  }

  /** Gives an entity's text for one reference, and counts it against the limit. */
  draw(name: string): string {
    const { maxEntityExpansion } = this.#limits;
    const text = this.#texts.get(name);
    if (text === undefined) {
      const reference = `&${excerpt(name)};`;
      if (this.#texts.has(name))
        this.#fail(
          'EXTERNAL_ENTITY',
          `${reference} is another file, which is never loaded. Put its text in its place.`,
        );
      this.#fail('MALFORMED', `the entity ${reference} is not declared in this document, and no DTD is ever loaded`);
    }
    this.#expanded += Math.max(text.length, 1);
    if (this.#expanded > maxEntityExpansion)
      this.#fail('LIMIT', `entities expand to more than ${maxEntityExpansion} characters (maxEntityExpansion)`);
    return text;
  }

  /** Runs `expand` for an entity whose text may refer to others. */
  within<T>(name: string, expand: () => T): T {
    const { maxDepth } = this.#limits;
    if (this.#open.has(name)) this.#fail('MALFORMED', `the entity &${excerpt(name)}; refers to itself`);
    if (this.#open.size >= maxDepth) this.#fail('LIMIT', `entities nest more than ${maxDepth} deep (maxDepth)`);
    this.#open.add(name);
    const result = expand();
    this.#open.delete(name);
    return result;
  }
}
