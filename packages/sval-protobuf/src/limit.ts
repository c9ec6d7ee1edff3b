import { ProtobufError } from '@x/anybuf';

/** A limit that the caller may have given. */
export function limitOf(name: string, given: number | undefined, otherwise: number): number {
  if (given === undefined) return otherwise;
  if (given >= 0 && Math.floor(given) === given) return given;
  throw new ProtobufError('INVALID_ARGUMENT', `${name} must be a whole number from 0 up, not ${String(given)}`);
}
