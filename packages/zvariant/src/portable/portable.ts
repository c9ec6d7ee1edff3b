import { isSchema, type Schema } from '@x/sval';
import { ZvariantError } from '../error.js';
import { annotated, withCarriers } from '../schema/annotation.js';
import { describe } from '../value/input.js';
import { forDbus } from './dbus.js';
import { forJson } from './json.js';
import { forProtobuf } from './protobuf.js';
import { once } from './rewrite.js';

// A portable schema is a custom schema that converts nothing and has three carriers. Each is the source schema written
// again in the schemas that one format can read back, so the formats' own compilers do all of the work.
// What the carriers write is a stored format, which docs/portable.md describes.

/** The schema of `z.portable`. */
export function portable(source: Schema): Schema {
  if (!isSchema(source)) {
    throw new ZvariantError('INVALID_ARGUMENT', `z.portable takes a schema or a signature, not ${describe(source)}`);
  }
  if (source.modifiers.flatten) {
    const reason = 'z.portable cannot be flattened. Wrap the record that has the flattened field.';
    throw new ZvariantError('INVALID_ARGUMENT', reason);
  }
  const protobuf = forProtobuf(source);
  const json = once(() => forJson(source));
  // `parse`, debug text and value bags have no format, and see the source.
  const carriers = (format?: string): Schema =>
    format === 'json' ? json() : format === 'protobuf' ? protobuf : source;
  const carrier = once(() => forDbus(source));
  return annotated(withCarriers(protobuf, carriers), { kind: 'portable', source, carrier });
}
