import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import type { Features, FileDescriptor, NamedDescriptor } from './descriptor-proto.js';
import { malformed } from './malformed.js';

// The numbers of descriptor.proto. proto2 and proto3 are treated as editions with features of their own.
export const EXPLICIT = 1;
export const IMPLICIT = 2;
export const LEGACY_REQUIRED = 3;
const OPEN = 1;
export const CLOSED = 2;
export const PACKED = 1;
const EXPANDED = 2;
const LENGTH_PREFIXED = 1;
export const DELIMITED = 2;

const EDITION_2023 = 1000;
const EDITION_2026 = 1002;

const EDITIONS: Features = {
  fieldPresence: EXPLICIT,
  enumType: OPEN,
  repeatedFieldEncoding: PACKED,
  messageEncoding: LENGTH_PREFIXED,
};

/** The features inside a declaration: its own, and for the rest those around it. */
export function inherit(outer: Features, { options: { features } }: NamedDescriptor): Features {
  return {
    fieldPresence: features?.fieldPresence || outer.fieldPresence,
    enumType: features?.enumType || outer.enumType,
    repeatedFieldEncoding: features?.repeatedFieldEncoding || outer.repeatedFieldEncoding,
    messageEncoding: features?.messageEncoding || outer.messageEncoding,
  };
}

/** The features at the top level of a file. */
export function featuresOf(file: FileDescriptor): Features {
  const { name, syntax, edition } = file;
  if (syntax === '' || syntax === 'proto2') return { ...EDITIONS, enumType: CLOSED, repeatedFieldEncoding: EXPANDED };
  if (syntax === 'proto3') return { ...EDITIONS, fieldPresence: IMPLICIT };
  if (syntax !== 'editions') malformed(name, `${describeValue(syntax)} is not a syntax`);
  if (edition >= EDITION_2023 && edition <= EDITION_2026) return inherit(EDITIONS, file);
  throw new ProtobufError(
    'UNSUPPORTED_TYPE',
    `${name} is of an edition other than 2023, 2024 and 2026 (number ${edition})`,
  );
}
