import { ProtobufError } from '@x/anybuf';

/** A limit that the caller may have given. */
export function limitOf(name: string, given: number | undefined, otherwise: number): number {
  const limit = given ?? otherwise;
  if (limit >= 0 && Math.floor(limit) === limit) return limit;
  throw new ProtobufError('INVALID_ARGUMENT', `${name} must be a whole number from 0 up, not ${String(given)}`);
}
