import { generate } from '@x/sval/format';
import { setOwn } from '../value/dictionary.js';
import { expected, isRecord } from '../value/input.js';

/** A property of a record. One that `mayBeAbsent` is left out of a decoded object when it is `undefined`. */
export interface Property {
  readonly key: string;
  readonly mayBeAbsent: boolean;
}

/** Moves the properties of a record into an array and back. */
export interface Properties {
  readonly toArray: (record: unknown) => unknown[];
  readonly fromArray: (values: unknown) => unknown;
}

function asRecord(value: unknown): Readonly<Record<string, unknown>> {
  if (isRecord(value)) return value;
  throw expected('an object', value);
}

function interpreted(properties: readonly Property[]): Properties {
  // Inherited getters count, but not what every object inherits, such as `constructor`.
  const ownOnly = properties.map(({ key }) => key in Object.prototype);
  return {
    toArray(value) {
      const record = asRecord(value);
      return properties.map(({ key }, i) => (ownOnly[i] && !Object.hasOwn(record, key) ? undefined : record[key]));
    },
    fromArray(values) {
      const record = {};
      for (let i = 0; i < properties.length; i++) {
        const value = (values as readonly unknown[])[i];
        if (value !== undefined) setOwn(record, properties[i]!.key, value);
      }
      return record;
    },
  };
}

// With the keys in its source, each record gets property accesses that the engine can specialise for it.
function generated(properties: readonly Property[]): Properties | undefined {
  const keys = properties.map(({ key }) => JSON.stringify(key));
  const firstAbsent = properties.findIndex(({ mayBeAbsent }) => mayBeAbsent);
  const split = firstAbsent < 0 ? keys.length : firstAbsent;
  const literal = keys.slice(0, split).map((key, i) => `${key}: values[${i}]`);
  const stores = keys.map((key, i) => `if (values[${i}] !== undefined) record[${key}] = values[${i}];`).slice(split);
  const source = `return {
    toArray(record) {
      if (record?.constructor !== Object) asRecord(record);
      return [${keys.map((key) => `record[${key}]`).join()}];
    },
    fromArray(values) { const record = { ${literal.join()} }; ${stores.join('')} return record; },
  };`;
  return generate(source, { asRecord });
}

/** The conversions for a record with these properties. */
export function propertiesOf(properties: readonly Property[]): Properties {
  const ordinary = !properties.some(({ key }) => key in Object.prototype);
  return (ordinary && generated(properties)) || interpreted(properties);
}
