import type { Field } from '@x/sval';
import { quote, within } from '../error.js';
import { converted, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { asCase } from '../value/choice.js';
import { enumOf, fits, needsPortable, unitToWire } from './leaf.js';
import type { TypeOfPart } from './record.js';

function checkNumbers(cases: readonly Field[]): void {
  const owners = new Map<number, string>();
  for (const { key, index } of cases) {
    const owner = owners.get(index.value);
    if (owner !== undefined || !fits(index.value, 'u')) {
      const problem = owner === undefined ? 'does not fit u32' : `is also that of ${quote(owner)}`;
      throw needsPortable(`the case number ${index.value} ${problem}`, 'Choose another with .index()').within(key);
    }
    owners.set(index.value, key);
  }
}

/** A union with no data in any case is its case number alone, like an enum. */
function numberAlone(cases: readonly Field[]): TypeNode {
  const names = enumOf(
    cases.map(({ key, label, index }) => ({ key, label, value: index.value })),
    'u',
  );
  const toWire = (input: unknown): unknown => {
    const chosen = asCase(input);
    try {
      unitToWire(chosen.value);
    } catch (error) {
      throw within(error, 'value');
    }
    return chosen.case;
  };
  return converted(names, toWire, (name) => ({ case: name, value: undefined }));
}

/** The type of a union, as a struct of the case number and the value. */
export function unionOf(cases: readonly Field[], typeOf: TypeOfPart): TypeNode {
  checkNumbers(cases);
  if (cases.every(({ schema }) => schema.node.kind === 'unit')) return numberAlone(cases);
  const values = cases.map(({ schema, key }) => typeOf(schema, key));
  const odd = values.findIndex(({ signature }) => signature !== values[0]!.signature);
  if (odd >= 0) {
    const [first, other] = [0, odd].map((i) => `${quote(cases[i]!.key)} is '${values[i]!.signature}'`);
    throw needsPortable(`the cases of a union must share one signature, but ${first} and ${other}`);
  }
  return new TypeNode({
    kind: 'union',
    cases: cases.map(({ key, index }, i) => ({
      name: key,
      index: index.value,
      type: new TypeNode({ kind: 'struct', members: [parseType('u'), values[i]!], keys: ['case', 'value'] }),
    })),
  });
}
