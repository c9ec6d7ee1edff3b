import type { Signal } from './abort.js';
import { type CallStream, Flow, type Messages } from './flow.js';
import { GrpcError } from './grpc-error.js';
import { confirmEnd } from './http2.js';
import { addMetadata, type GrpcMetadata, type GrpcMetadataInit, type MetadataClass } from './metadata.js';
import type { AnyMethod } from './method.js';
import { withRefusal } from './serializer.js';
import { chosenStatus, type Status } from './status.js';

/** What a handler knows of its call. */
export interface GrpcCall {
  /** The headers of the request. */
  readonly metadata: GrpcMetadata;
  /** Aborts if the call ends before the handler does: the client cancelled it or went away, or its deadline passed. */
  readonly signal: Signal;
  /** When the client stops waiting, if it has said. Pass it on to the calls that the handler makes. */
  readonly deadline: Date | undefined;
  /** The address of the client. */
  readonly peer: string;
  /** What is sent with the status, whether the handler returns or throws. It starts empty. */
  readonly trailers: GrpcMetadata;
  /** The call object of grpc-js, for what else it tells, such as `getAuthContext()`. */
  readonly raw: unknown;
  /** Sends the headers of the response. They go once: only the first use counts, and none after the first response. */
  sendHeaders(headers: GrpcMetadataInit): void;
}

/** A call as grpc-js gives it to a server. */
export interface ServerStream extends CallStream {
  readonly request: unknown;
  readonly metadata: GrpcMetadata;
  getDeadline(): Date | number;
  getPeer(): string;
  sendMetadata(headers: GrpcMetadata): void;
  emit(event: 'error', status: Status): unknown;
}

/** How grpc-js takes the outcome of a call that has one response. */
export type Respond = (failure: Status | null, response?: unknown, trailers?: GrpcMetadata) => void;

/** A method with its handler. */
export interface Served {
  readonly method: AnyMethod;
  handle(request: unknown, call: GrpcCall): unknown;
  report(error: unknown): void;
}

const UNKNOWN = 2;

function callOf(stream: ServerStream, signal: AbortSignal): GrpcCall {
  const Metadata = stream.metadata.constructor as MetadataClass;
  const deadline = Number(stream.getDeadline());
  return {
    metadata: stream.metadata,
    signal,
    deadline: deadline === Infinity ? undefined : new Date(deadline),
    peer: stream.getPeer(),
    trailers: new Metadata(),
    raw: stream,
    sendHeaders: (headers) => stream.sendMetadata(addMetadata(new Metadata(), headers)),
  };
}

/** Whether an error only says that the call was cancelled. Node's own functions wrap the reason in an `AbortError`. */
function isCancellation(error: unknown, { aborted, reason }: AbortSignal): boolean {
  const { cause, code } = Object(error) as { cause?: unknown; code?: unknown };
  return aborted && (error === reason || cause === reason || code === 'ERR_STREAM_PREMATURE_CLOSE');
}

/** The status for what a handler threw. The text of an error that chose none may hold secrets, so it is not sent. */
function statusOf(error: unknown, served: Served, { signal, trailers }: GrpcCall): Status {
  try {
    const status = chosenStatus(error, trailers);
    if (status !== undefined) return status;
    if (!isCancellation(error, signal)) served.report(error);
  } catch (unsendable) {
    served.report(unsendable);
  }
  return { code: UNKNOWN, details: 'Unknown error', metadata: trailers };
}

/** Runs a handler on one call. */
export async function serveCall(served: Served, stream: ServerStream, respond: Respond): Promise<void> {
  const { requestStream, responseStream } = served.method;
  const flow = new Flow();
  const controller = new AbortController();
  const call = callOf(stream, controller.signal);
  // grpc-js says this at the end of every call.
  stream.on('cancelled', () => {
    if (flow.isOver) return;
    const isLate = Date.now() >= Number(call.deadline);
    const error = isLate
      ? new GrpcError('DEADLINE_EXCEEDED', 'the deadline passed')
      : new GrpcError('CANCELLED', 'the call was cancelled');
    controller.abort(error);
    flow.end({ error, isUrgent: true });
  });
  stream.on('end', () => confirmEnd(stream, String(call.metadata.get('user-agent')), () => flow.endInput()));
  try {
    const result = await served.handle(requestStream ? flow.receive(stream) : stream.request, call);
    if (responseStream) await flow.send(result as Messages<unknown>, stream);
    if (flow.isOver) return;
    if (responseStream) stream.end(call.trailers);
    else withRefusal(() => respond(null, result, call.trailers));
  } catch (error) {
    const status = statusOf(error, served, call);
    if (flow.isOver) return;
    if (responseStream) stream.emit('error', status);
    else respond(status);
  } finally {
    flow.end();
  }
}
