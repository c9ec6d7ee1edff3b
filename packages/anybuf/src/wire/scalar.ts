import { ProtobufError } from '../protobuf-error.js';
import type { WireType } from './tag.js';

/** What each scalar type of protobuf is read as. */
export interface ScalarValues {
  /** A varint, 0 or 1. */
  bool: boolean;
  /** A varint. */
  uint32: number;
  /** A varint, 10 bytes long when negative. */
  int32: number;
  /** A zigzag varint. */
  sint32: number;
  /** A varint. */
  uint64: bigint;
  /** A varint, 10 bytes long when negative. */
  int64: bigint;
  /** A zigzag varint. */
  sint64: bigint;
  /** Four bytes, unsigned. */
  fixed32: number;
  /** Four bytes, signed. */
  sfixed32: number;
  /** Eight bytes, unsigned. */
  fixed64: bigint;
  /** Eight bytes, signed. */
  sfixed64: bigint;
  /** Four bytes of IEEE 754. */
  float: number;
  /** Eight bytes of IEEE 754. */
  double: number;
  /** A length and UTF-8. */
  string: string;
  /** A length and bytes. */
  bytes: Uint8Array;
}

/** A scalar type by its name in a `.proto` file. `WireReader` and `WireWriter` have a method of each name. */
export type ScalarType = keyof ScalarValues;

/** What is accepted for a scalar type: what it is read as, and a safe-integer `number` for the 64-bit integers. */
export type ScalarInput<T extends ScalarType> = ScalarValues[T] extends bigint ? bigint | number : ScalarValues[T];

/** The wire type that a scalar type is written with. */
export function wireTypeOf(type: ScalarType): WireType {
  switch (type) {
    case 'bool':
    case 'uint32':
    case 'int32':
    case 'sint32':
    case 'uint64':
    case 'int64':
    case 'sint64':
      return 0;
    case 'fixed64':
    case 'sfixed64':
    case 'double':
      return 1;
    case 'string':
    case 'bytes':
      return 2;
    case 'fixed32':
    case 'sfixed32':
    case 'float':
      return 5;
    default:
      throw new ProtobufError('INVALID_ARGUMENT', `${String(type)} is not a scalar type of protobuf`);
  }
}

/** The value that a missing field of a scalar type stands for. */
export function defaultOf<T extends ScalarType>(type: T): ScalarValues[T];
export function defaultOf(type: ScalarType): ScalarValues[ScalarType] {
  if (type === 'bool') return false;
  if (type === 'string') return '';
  if (type === 'bytes') return new Uint8Array(0);
  return type.endsWith('64') ? 0n : 0;
}
