import { ProtobufError } from '@x/anybuf';

/** Refuses a descriptor set that protoc could not have written. `place` is a file or a full name. */
export function malformed(place: string, reason: string): never {
  const shown = place.length > 200 ? `${place.slice(0, 200)}…` : place;
  throw new ProtobufError('INVALID_ARGUMENT', `the descriptor set is malformed: ${shown}: ${reason}`);
}
