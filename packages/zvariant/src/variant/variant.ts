import { type Stream, tags, type Value } from '@x/sval';
import { brandClass, REDACTED } from '@x/sval/format';
import { ZvariantError } from '../error.js';
import { redacting } from '../schema/sensitive.js';
import { parseText } from '../text/parse.js';
import { print } from '../text/print.js';
import type { Decoded, Encodable } from '../type/infer.js';
import { hasOwnValues, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { resolveType, type WireType } from '../type/resolve.js';
import { VARIANT_TYPE } from '../value/input.js';
import { checkContent } from '../value/vardict.js';
import { BY_SIGNATURE, contentType } from '../value/variants.js';
import { checkMemoryLimit } from '../wire/memory.js';
import type { Reader } from '../wire/reader.js';
import { convert } from './convert.js';
import { equalValues } from './equal.js';
import { normalize } from './normalize.js';
import { toJsonData, unwrapDeeply } from './plain.js';
import { streamValue } from './stream.js';

/** The options of `Variant.parse`. */
export interface ParseOptions {
  /**
   * How much memory reading may take, by an estimate that counts the value and the syntax tree of the text.
   * The default is a quarter of V8's heap limit, or 1 GiB where the runtime does not tell one.
   */
  readonly maxDecodedBytes?: number | undefined;
}

/** A spread or a deep comparison must not throw, so a wrong value is `null`, which no signature accepts. */
function valueBySignature(this: Variant): unknown {
  try {
    return this.as(this.signature);
  } catch {
    return null;
  }
}

/**
 * A value together with its type: the value of `v`. Plain `Variant` stands for a variant of any type.
 *
 * It is an sval `Value` that streams as the value it holds, with the widths that its signature gives. What
 * `structuredClone` makes of it has no methods, and is accepted wherever a variant is encoded.
 *
 * @example
 * ```ts
 * import { fromBytes, toBytes, Variant } from '@x/zvariant';
 *
 * const hints = fromBytes('a{sv}', toBytes('a{sv}', { urgency: new Variant('y', 2) }));
 * console.log(hints.urgency?.as('y')); // 2
 * console.log(String(hints.urgency)); // byte 0x02
 * ```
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
    if (!decoded && typeof type === 'object' && hasOwnValues(resolveType(type))) {
      Object.defineProperty(this, BY_SIGNATURE, { enumerable: true, get: valueBySignature });
    }
  }

  /**
   * Reads GLib's text format, as `gsettings get`, `dconf read`, `gdbus call` and `toString` print it. Without `type`,
   * the type is inferred as GLib does it. `handle 3` becomes an unattached `Fd`. Containers nest at most 128 deep.
   *
   * @throws {@link ZvariantError} whose `offset` is an index into `text`: `INVALID_DATA` for bad syntax or a number out
   * of range, `TYPE_MISMATCH` for a value of another type or of none that can be inferred, or `LIMIT` for one that is too deep
   * or past `maxDecodedBytes`.
   *
   * @example
   * ```ts
   * import { Variant } from '@x/zvariant';
   *
   * console.log(Variant.parse("{'volume': <0.5>}").signature); // a{sv}
   * console.log(Variant.parse('[1, 2]', 'at').as('at')); // [ 1n, 2n ]
   * ```
   */
  static parse<S extends string>(text: string, type: S, options?: ParseOptions): Variant<S>;
  /** As above, with an inferred type or that of a schema. `as(schema)` then gives the schema's value. */
  static parse(text: string, type?: WireType, options?: ParseOptions): Variant;
  static parse(text: string, type?: WireType, { maxDecodedBytes }: ParseOptions = {}): Variant {
    const wanted = type === undefined ? undefined : parseType(resolveType(type).signature);
    const redact = type && resolveType(type).redact;
    const variant = (redact ? redacting(redact, parseText) : parseText)(
      text,
      wanted,
      wrapVariant,
      checkMemoryLimit(maxDecodedBytes),
    ) as Variant;
    // A schema has rules that its signature lacks.
    if (typeof type === 'object') variant.as(type);
    return variant;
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
    const plain = normalize(this.value, contentType(this), wrapVariant);
    return convert(plain, parseType(this.signature), wanted, wrapVariant) as Decoded<U>;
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
    return holdsSecret(this) ? REDACTED : toJsonData(this.unwrap());
  }

  /**
   * The value in GLib's text form, such as `{'urgency': <byte 0x01>}`. For a wrong value, it says what is wrong.
   * One that holds a `.sensitive()` part shows as its signature and `[Redacted]`.
   */
  toString(): string {
    try {
      return holdsSecret(this) ? `@${this.signature} ${REDACTED}` : wholeText(this);
    } catch (error) {
      if (error instanceof ZvariantError) return `@${this.signature} invalid: ${error.message}`;
      throw error;
    }
  }

  /** Streams the value. */
  streamTo(stream: Stream): void {
    const value = this.as(this.signature);
    const isSecret = holdsSecret(this);
    if (isSecret) stream.taggedBegin(tags.sensitive);
    streamValue(stream, parseType(this.signature), value);
    if (isSecret) stream.taggedEnd(tags.sensitive);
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
    brandClass(Variant, VARIANT_TYPE);
  }
}

/** A variant in GLib's text form, with its secrets. It throws for a wrong value. */
export function wholeText(variant: Variant): string {
  return print(parseType(variant.signature), variant.as(variant.signature), true);
}

/** Whether a variant, or one inside it, was made with a schema that has a sensitive part. */
export function holdsSecret(variant: Variant): boolean {
  const type = contentType(variant);
  let holds = type.redact !== undefined;
  if (holds || !type.signature.includes('v')) return holds;
  try {
    normalize(variant.value, type, (inner) => (holds ||= inner.redact !== undefined));
  } catch {
    // A wrong value is shown only as its error.
  }
  return holds;
}

/** `new Variant(type, value)`. Code that uses this and not the class keeps `Variant.parse` out of a program's bundle. */
export function createVariant(type: WireType, value: unknown): Variant {
  return new Variant(type, value as never);
}

/** `value instanceof Variant`, for the same purpose as {@link createVariant}. */
export function isVariant(value: unknown): value is Variant {
  return value instanceof Variant;
}

/** Makes the `Variant` of a decoded value. */
export function wrapVariant(type: TypeNode, value: unknown): Variant {
  return new Variant(type as unknown as string, value);
}

/**
 * The value of a received variant as `type` decodes it, for a peer that strays from its declared types. Numbers, the
 * string types, arrays and structs become each other wherever that loses nothing, and variants are put on or taken off.
 * One value becomes a list of one. An optional field of a `z.dict` that does not fit is left out, or kept in
 * `$unknown`, and goes to `report`. At most 65,536 bytes of `ay` become elements of another type. The `reader` that
 * decoded the variant gets the descriptors of the result added to its `takenFds` and `variantFds`.
 *
 * @throws `ZvariantError` with the code `TYPE_MISMATCH` if the value cannot be taken.
 *
 * @example
 * ```ts
 * import { Variant } from '@x/zvariant';
 * import { coerce } from '@x/zvariant/wire';
 *
 * console.log(coerce(new Variant('i', 215), 'x')); // 215n
 * ```
 */
export function coerce<T extends WireType>(
  variant: Variant,
  type: T,
  report: (error: ZvariantError) => void = (error) => {
    throw error;
  },
  reader?: Reader,
): Decoded<T> {
  const { signature } = variant;
  const value = variant.as(signature);
  return convert(value, parseType(signature), resolveType(type), wrapVariant, report, reader) as Decoded<T>;
}
