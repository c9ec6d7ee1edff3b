import { within } from '../error.js';
import type { TypeNode } from '../type/node.js';
import { parseDbusTypes } from '../type/parse.js';

/** Refuses a type that D-Bus cannot carry. For a schema, the error has the path to the field at fault. */
export function assertCarried(type: TypeNode): void {
  checkFields(type);
  parseDbusTypes(type.signature);
}

function checkField(type: TypeNode, key: string): void {
  try {
    assertCarried(type);
  } catch (error) {
    throw within(error, key);
  }
}

function checkFields({ shape }: TypeNode): void {
  switch (shape.kind) {
    case 'array':
      checkFields(shape.element);
      break;
    case 'dict':
      checkFields(shape.value);
      break;
    case 'converted':
      checkFields(shape.inner);
      break;
    case 'union':
      for (const { type } of shape.cases) checkFields(type);
      break;
    case 'vardict':
      for (const { type, key } of shape.fields) checkField(type, key);
      break;
    case 'struct':
      for (const [i, member] of shape.members.entries()) {
        if (shape.keys) checkField(member, shape.keys[i]!);
        else checkFields(member);
      }
  }
}
