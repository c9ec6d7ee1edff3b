import { ProtobufError } from '@x/anybuf';
import type { Index } from '@x/sval';

/** Stands for no field at all: the members of a message go straight into the enclosing message, or are the root. */
export const INLINE = -2;

/** Positions count from 0, and field numbers from 1. */
export function fieldNumberOf(index: Index): number {
  return index.isOffset ? index.value + 1 : index.value;
}

/** The error for the second field with one number. */
export function numberTaken(fieldNumber: number, owner: string | number): ProtobufError {
  const reason = `field number ${fieldNumber} is taken by ${JSON.stringify(owner)}. Give one of them another with .index()`;
  return new ProtobufError('INVALID_FIELD_NUMBER', reason);
}
