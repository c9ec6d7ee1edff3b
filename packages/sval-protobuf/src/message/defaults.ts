import { type Field, type Schema, t } from '@x/sval';
import { hasBrand } from '@x/sval/format';
import { defaultOf, noteOf } from '../annotations.js';

// A field that is not set reads as its declared default, and is still not written. So the defaults lie on the
// prototype of a decoded message, where a spread, `Object.hasOwn` and the encoders do not see them.

const DEFAULTS = Symbol.for('@x/sval-protobuf.defaults');

/** Gives the messages of a record the defaults that its fields declare, if there are any. */
export function withDefaults(record: Schema, fields: readonly Field[]): Schema {
  const declared = fields.filter(({ schema }) => defaultOf(schema) && !noteOf(schema, 'required'));
  if (declared.length === 0) return record;
  const defaults = Object.defineProperty({}, DEFAULTS, { value: true });
  for (const { key, schema } of declared) {
    const { value } = defaultOf(schema)!;
    Object.defineProperty(defaults, key, {
      get: () => (value instanceof Uint8Array ? Uint8Array.from(value) : value),
      set(this: object, given: unknown) {
        Object.defineProperty(this, key, { value: given, writable: true, enumerable: true, configurable: true });
      },
    });
  }
  return t.custom(record, {
    encode: (message: unknown) => (hasBrand(message, DEFAULTS) ? { ...message } : message),
    decode: (message) => Object.setPrototypeOf(message, defaults),
  });
}
