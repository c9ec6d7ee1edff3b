import { ProtobufError } from '@x/anybuf';
import { t } from '@x/sval';
import { fromProtobuf } from '../decode/from-protobuf.js';
import { toProtobuf } from '../encode/to-protobuf.js';
import type { MessageSchema } from '../message/infer.js';
import { pb } from '../pb.js';
import type { Any } from '../well-known/any.js';
import { GrpcError } from './grpc-error.js';
import { addMetadata, asBuffer, type GrpcMetadata } from './metadata.js';

/** How a call ended, as grpc-js has it. */
export interface Status {
  readonly code: number;
  readonly details: string;
  readonly metadata: GrpcMetadata;
}

/** The trailer that holds a `google.rpc.Status`. */
const DETAILS_KEY = 'grpc-status-details-bin';

// Node sends no trailers past 64 KiB, and the client then waits forever. Percent-encoding makes up to nine bytes of a
// character, and base64 makes four bytes of three.
const MAX_TEXT_LENGTH = 2048;
const MAX_DETAILS_BYTES = 32 * 1024;

let rpcStatus: MessageSchema<{ code: number; message: string; details: Any[] }> | undefined;

function statusSchema(): NonNullable<typeof rpcStatus> {
  rpcStatus ??= pb.message({
    code: t.i32,
    message: t.text,
    details: t.seq(pb.message({ typeUrl: t.text, value: t.binary })),
  });
  return rpcStatus;
}

/** The error for a status that a client received. */
export function errorOf({ code, details, metadata }: Status, cause: unknown): GrpcError {
  const [encoded] = metadata.get(DETAILS_KEY);
  try {
    const statusDetails = encoded === undefined ? [] : fromProtobuf(statusSchema(), encoded as Uint8Array).details;
    return new GrpcError(code, details, { metadata, statusDetails, cause });
  } catch (malformed) {
    return new GrpcError(code, details, { metadata, cause: cause ?? malformed });
  }
}

/** grpc-js percent-encodes the text of a status, which throws outside the handler on half a surrogate pair. */
function sendable(text: string): string {
  const short = text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH - 1)}…` : text;
  return short.replace(/\p{Surrogate}/gu, '\uFFFD');
}

/**
 * The status that a handler chose by what it threw: a `GrpcError`, or an error with a `code` as grpc-js takes them. Other
 * errors have a numeric `code` too, such as that of a child process, and their further properties give them away.
 */
export function chosenStatus(error: unknown, trailers: GrpcMetadata): Status | undefined {
  const { code, details, message, metadata, statusDetails, ...others } = Object(error) as Partial<GrpcError>;
  const isCode = Object.hasOwn(Object(error), 'code') && Number.isInteger(code) && code! >= 1 && code! <= 16;
  const isPlain = typeof details === 'string' || Object.keys(others).every((key) => key === 'name');
  if (!(error instanceof GrpcError || (isCode && isPlain))) return undefined;
  const text = sendable(String(details ?? message ?? ''));
  addMetadata(trailers, metadata);
  if (statusDetails?.length) {
    const encoded = toProtobuf(statusSchema(), { code, message: text, details: statusDetails });
    if (encoded.length > MAX_DETAILS_BYTES) {
      trailers.remove(DETAILS_KEY);
      const reason = `statusDetails take ${encoded.length} bytes, and a trailer holds ${MAX_DETAILS_BYTES}`;
      throw new ProtobufError('TOO_LARGE', reason, { cause: error });
    }
    trailers.set(DETAILS_KEY, asBuffer(encoded));
  }
  return { code: code!, details: text, metadata: trailers };
}
