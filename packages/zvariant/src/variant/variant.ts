import type { Stream, Value } from '@x/sval';
import { ZvariantError } from '../error.js';
import type { Decoded, Encodable } from '../type/infer.js';
import { TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { resolveType, type WireType } from '../type/resolve.js';
import { VARIANT_TYPE } from '../value/input.js';
import { checkContent } from '../value/vardict.js';
import { contentType } from '../value/variants.js';
import { convert } from './convert.js';
import { equalValues } from './equal.js';
import { toJsonData, unwrapDeeply } from './plain.js';
import { print } from './print.js';
import { streamValue } from './stream.js';

/**
 * A value together with its type: the value of `v`. Plain `Variant` stands for a variant of any type.
 *
 * It is an sval `Value` that streams as the value it holds, with the widths that its signature gives.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets every `Variant<T>` be a plain `Variant`
export class Variant<T extends WireType = any> implements Value {
  /** The signature of the value. */
  declare readonly signature: string;
  /** The value, as it was given or decoded. `as` gives it checked and typed. */
  declare readonly value: unknown extends T ? unknown : Encodable<T>;
  /** The type that the value was given with. A decoded value has none, and needs no checking. */
  readonly #given: WireType | undefined;

  /** Pairs a value with a signature or schema. The type is checked now, and the value whenever it is used. */
  constructor(type: T, value: Encodable<T>) {
    const decoded = typeof type === 'object' && type instanceof TypeNode;
    this.#given = decoded ? undefined : type;
    this.signature = (decoded ? type : resolveType(type)).signature;
    this.value = value as this['value'];
  }

  /** Copies the arrays, maps and plain objects of `data`, such as a decoded `a{sv}`, with every variant unwrapped. */
  static unwrap(data: unknown): unknown {
    return unwrapDeeply(data);
  }

  /**
   * The value, as decoding it with `type` would give it.
   *
   * @throws {@link ZvariantError} with the code `TYPE_MISMATCH` if `type` has another signature.
   */
  as<U extends WireType>(type: U): Decoded<U> {
    if (#given in this && this.#given === undefined && type === this.signature) return this.value as Decoded<U>;
    const wanted = resolveType(type);
    checkContent(this.signature, wanted.signature);
    return convert(this.value, contentType(this), wanted, wrapVariant) as Decoded<U>;
  }

  /** Whether `other` is a variant with the same signature and value. The order of a dictionary does not count. */
  equals(other: unknown): boolean {
    const { signature } = this;
    return (
      other instanceof Variant && other.signature === signature && equalValues(this.as(signature), other.as(signature))
    );
  }

  /** The value as its signature decodes, with every variant inside it replaced by its own value. */
  unwrap(): unknown {
    return unwrapDeeply(this.as(this.signature));
  }

  /**
   * The unwrapped value for `JSON.stringify`. A `Map` becomes an object and bytes an array. A 64-bit integer becomes a
   * number, or a string of digits where a number would round it.
   */
  toJSON(): unknown {
    return toJsonData(this.unwrap());
  }

  /** The value in GLib's text form, such as `{'urgency': <byte 0x01>}`. For a wrong value, it says what is wrong. */
  toString(): string {
    try {
      const { signature } = this;
      return print(parseType(signature), this.as(signature), true);
    } catch (error) {
      if (error instanceof ZvariantError) return `@${this.signature} invalid: ${error.message}`;
      throw error;
    }
  }

  /** Streams the value. */
  streamTo(stream: Stream): void {
    streamValue(stream, parseType(this.signature), this.as(this.signature));
  }

  static {
    Object.defineProperties(Variant.prototype, {
      [VARIANT_TYPE]: {
        get(this: Variant): WireType {
          // A proxy, as reactive stores make, has no private fields.
          return (#given in this && this.#given) || this.signature;
        },
      },
      [Symbol.for('nodejs.util.inspect.custom')]: {
        value(this: Variant): string {
          return `<${this}>`;
        },
      },
    });
    // Recognises the variants of another copy of this package too.
    Object.defineProperty(Variant, Symbol.hasInstance, {
      value: (value: unknown): boolean => typeof value === 'object' && value !== null && VARIANT_TYPE in value,
    });
  }
}

/** Makes the `Variant` of a decoded value. */
export function wrapVariant(type: TypeNode, value: unknown): Variant {
  return new Variant(type as unknown as string, value);
}
