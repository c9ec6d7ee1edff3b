import type { Token } from '../buffer/token.js';
import { TokenStream } from '../buffer/token-stream.js';
import { ValueBuffer } from '../buffer/value-buffer.js';
import { floatText } from '../stream/float.js';
import type { Label, Tag } from '../stream/tag.js';
import type { StreamOptions } from '../stream/trail.js';

/** How {@link equals} compares. */
export interface EqualsOptions extends StreamOptions {
  /** Leaves out the names of records, tuples and enums. The names of fields and variants still count. */
  readonly ignoreNames?: boolean | undefined;
}

interface Frame {
  readonly head: string;
  readonly parts: string[];
}

/** Writes text that is the same for exactly those values that are equal. */
class CanonicalStream extends TokenStream {
  readonly #ignoreNames: boolean;
  readonly #frames: Frame[] = [{ head: '', parts: [] }];

  constructor(ignoreNames: boolean) {
    super();
    this.#ignoreNames = ignoreNames;
  }

  get result(): string {
    return this.#frames[0]!.parts.join();
  }

  protected override token(token: Token): void {
    const method = token[0].replace('recordTuple', 'record');
    const { head, parts } = this.#frames.at(-1)!;
    if (method === 'tagHint' || method === 'mapKeyEnd' || method === 'mapValueBegin') return;
    if (method.endsWith('End')) {
      if (method === 'mapEnd' || method === 'recordEnd') parts.sort();
      this.#frames.pop();
      this.#frames.at(-1)?.parts.push(`${head}(${parts.join()})`);
    } else if (method.endsWith('Begin')) {
      this.#frames.push({ head: method + this.#identity(method, token, head), parts: [] });
    } else if (method === 'tag') {
      parts.push(method + this.#identity(method, token, head));
    } else {
      const data = token[1];
      parts.push(method + JSON.stringify(typeof data === 'number' ? floatText(data) : String(data)));
    }
  }

  #identity(method: string, token: Token, parent: string): string {
    if (/^(seq|map)/.test(method)) return '';
    const tag = method.endsWith('ValueBegin') ? undefined : (token[1] as Tag | undefined)?.name;
    const isTypeName = /^(record|tuple|enum)Begin$/.test(method) && !parent.startsWith('enum');
    const isLeftOut = method === 'tupleValueBegin' || (isTypeName && this.#ignoreNames);
    // A variant with no label has only its index to be known by.
    const name: Label | number | undefined = (token[2] as Label | undefined) ?? token[3]?.value;
    return JSON.stringify([tag, isLeftOut ? undefined : name]);
  }
}

function canonical(value: unknown, options: EqualsOptions | undefined): string {
  const target = new CanonicalStream(options?.ignoreNames ?? false);
  ValueBuffer.from(value, options).streamTo(target);
  return target.result;
}

/**
 * Whether two values, of any origin, have the same structure and data.
 *
 * The width of a number counts, as do tags and names. Field numbers, length hints, and the order of a record's fields
 * or a map's entries do not. Floats compare as with `Object.is`.
 */
export function equals(left: unknown, right: unknown, options?: EqualsOptions): boolean {
  return canonical(left, options) === canonical(right, options);
}
