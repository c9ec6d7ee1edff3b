import { ProtobufError } from '@x/anybuf';
import { brandClass, describeValue } from '@x/sval/format';
import type { Any } from '../well-known/any.js';
import type { GrpcMetadata } from './metadata.js';

/** In the order of their numbers, from 1. */
const STATUS_NAMES = [
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
] as const;

/** The name of a status with which a call can fail. */
export type GrpcStatusName = (typeof STATUS_NAMES)[number];

/** What a {@link GrpcError} carries besides its status. */
export interface GrpcErrorOptions {
  /** The trailers to send with it. */
  readonly metadata?: GrpcMetadata | undefined;
  /** Messages for the caller's program, such as a packed `google.rpc.BadRequest`. */
  readonly statusDetails?: readonly Any[] | undefined;
  /** The error behind this one. It is not sent. */
  readonly cause?: unknown;
}

/** A call that failed with a status. A client rejects with one, and a handler throws one to choose its status. */
export class GrpcError extends Error {
  /** The number of the status, as in `grpc.status.NOT_FOUND`. */
  readonly code: number;
  /** The name of the status. A number that gRPC does not define is `UNKNOWN`. */
  readonly status: GrpcStatusName;
  /** The text that goes with the status. */
  readonly details: string;
  /** The messages that go with the status, which `unpackAny` reads. */
  readonly statusDetails: readonly Any[];
  /** The trailers. An error that a call gave always has them. */
  readonly metadata: GrpcMetadata | undefined;

  /** Takes the status by name or by number. The message reads as in grpc-js: `5 NOT_FOUND: details`. */
  constructor(status: GrpcStatusName | number, details: string, options: GrpcErrorOptions = {}) {
    const code = typeof status === 'number' ? status : STATUS_NAMES.indexOf(status) + 1;
    if (code === 0)
      throw new ProtobufError('INVALID_ARGUMENT', `${describeValue(status)} is not the status of a failure`);
    const name = STATUS_NAMES[code - 1] ?? 'UNKNOWN';
    super(`${code} ${name}: ${details}`, options.cause === undefined ? undefined : { cause: options.cause });
    this.name = 'GrpcError';
    this.code = code;
    this.status = name;
    this.details = details;
    this.statusDetails = options.statusDetails ?? [];
    this.metadata = options.metadata;
  }

  static {
    brandClass(GrpcError, Symbol.for('@x/sval-protobuf/GrpcError'));
  }
}
