import { type Field, type Schema, type SchemaNode, t } from '@x/sval';
import { hasBrand } from '@x/sval/format';
import { defaultOf, noteOf } from '../annotations.js';
import { defineOwn, isInherited } from '../property.js';

// A field that is not set reads as its declared default, and is still not written. So the defaults lie on the
// prototype of a decoded message, where a spread, `Object.hasOwn` and the encoders do not see them. The same
// prototype makes a field such as `constructor` read as `undefined`, and not as what every object inherits.

const DEFAULTS = Symbol.for('@x/sval-protobuf.defaults');

/** Gives the messages of a record the defaults that its fields declare, if there are any. */
export function withDefaults(record: Schema, fields: readonly Field[]): Schema {
  const whenUnset = new Map<string, unknown>();
  // A key that a message may lack must not be taken from `Object.prototype`.
  for (const { key, schema } of (record.node as Extract<SchemaNode, { kind: 'record' }>).fields) {
    if (isInherited(key) && /option|lazy/.test(schema.node.kind)) whenUnset.set(key, undefined);
  }
  for (const { key, schema } of fields) {
    const declared = defaultOf(schema);
    if (declared && !noteOf(schema, 'required')) whenUnset.set(key, declared.value);
  }
  if (whenUnset.size === 0) return record;
  const defaults = Object.defineProperty({}, DEFAULTS, { value: true });
  for (const [key, value] of whenUnset) {
    Object.defineProperty(defaults, key, {
      get: () => (value instanceof Uint8Array ? Uint8Array.from(value) : value),
      set(this: object, given: unknown) {
        defineOwn(this, key, given);
      },
    });
  }
  return t.custom(record, {
    encode: (message: unknown) => (hasBrand(message, DEFAULTS) ? { ...message } : message),
    decode: (message) => Object.setPrototypeOf(message, defaults),
  });
}
