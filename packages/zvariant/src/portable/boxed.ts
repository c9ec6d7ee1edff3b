import type { Schema } from '@x/sval';
import { fromSignature } from '../schema/from-signature.js';
import { parseType } from '../type/parse.js';
import { resolveType } from '../type/resolve.js';
import { VARIANT_TYPE } from '../value/input.js';
import { coerce, type Variant, wrapVariant } from '../variant/variant.js';
import { metered } from './implied.js';
import { packed, unpacking } from './packed.js';
import { once } from './rewrite.js';

/** An input of `v` that holds a value of `schema`. If that schema is a `v` itself, the value is not wrapped twice. */
export function box(schema: Schema, input: unknown): unknown {
  const type = resolveType(schema);
  if (type.signature !== 'v') return { [VARIANT_TYPE]: schema, value: input };
  let value = input;
  for (let { shape } = type; shape.kind === 'converted'; shape = shape.inner.shape) value = shape.toWire(value);
  return value;
}

/** The inverse of `box`. The variant's type is the peer's choice, so it is taken wherever that loses nothing. */
export function unbox(schema: Schema, variant: Variant): unknown {
  return unpacking(variant, (content) => coerce(wrapVariant(parseType('v'), content), schema));
}

/** As `metered`, for values that travel in a variant, which is packed where it must be. `decode` has to unpack it. */
export function inVariant(encode: (value: unknown) => unknown, decode: (variant: Variant) => unknown): Schema {
  return metered(fromSignature('v'), encode, decode, packed);
}

/** A schema in a variant. Its signature is `v`, so it is not looked at before it has a value. */
export function boxed(find: () => Schema): Schema {
  const schema = once(find);
  return inVariant(
    (value) => box(schema(), value),
    (variant) => unbox(schema(), variant),
  );
}
