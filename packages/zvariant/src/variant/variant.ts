import type { Encodable } from '../type/infer.js';
import type { TypeNode } from '../type/node.js';
import { signatureOf, type WireType } from '../type/resolve.js';
import { VARIANT_TYPE } from '../value/input.js';

/** A value together with its type. */
export class Variant<T extends WireType = WireType> {
  /** The signature of the value. */
  readonly signature: string;
  /** The value. */
  readonly value: unknown;

  /** Pairs a value with its type. */
  constructor(type: T, value: Encodable<T>) {
    this.signature = signatureOf(type);
    this.value = value;
  }

  /** @internal */
  get [VARIANT_TYPE](): WireType {
    return this.signature;
  }
}

/** Makes the `Variant` of a decoded value. */
export function wrapVariant(type: TypeNode, value: unknown): Variant {
  return new Variant(type.signature, value);
}
