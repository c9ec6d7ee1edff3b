import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import { onAbort, type Signal } from './abort.js';
import { type CallStream, Flow, type Messages } from './flow.js';
import { cancelWithoutEnding, keepResponses } from './http2.js';
import { addMetadata, type GrpcMetadata, type GrpcMetadataInit, type MetadataClass } from './metadata.js';
import type { AnyMethod } from './method.js';
import { withRefusal } from './serializer.js';
import { errorOf, type Status } from './status.js';

/** A `Client` of grpc-js, or one that `makeClientConstructor` made. */
export interface GrpcTransport {
  /** Starts a call with one request and one response. */
  makeUnaryRequest(...args: never[]): unknown;
  /** Starts a call with a stream of requests. */
  makeClientStreamRequest(...args: never[]): unknown;
  /** Starts a call with a stream of responses. */
  makeServerStreamRequest(...args: never[]): unknown;
  /** Starts a call with both streams. */
  makeBidiStreamRequest(...args: never[]): unknown;
}

/** The options of one call. */
export interface GrpcCallOptions {
  /** Cancels the call, which then fails with the signal's reason. */
  readonly signal?: Signal | undefined;
  /** How long the whole call may take before it fails with `DEADLINE_EXCEEDED`. By default there is no limit. */
  readonly timeoutMs?: number | undefined;
  /** When the call fails with `DEADLINE_EXCEEDED`, as a date or as `Date.now()` counts. The earlier limit holds. */
  readonly deadline?: Date | number | undefined;
  /** The headers of the request. */
  readonly metadata?: GrpcMetadataInit | undefined;
  /** Gets the headers of the response. */
  readonly onHeaders?: ((headers: GrpcMetadata) => void) | undefined;
  /** Gets the trailers, whatever the status. */
  readonly onTrailers?: ((trailers: GrpcMetadata) => void) | undefined;
  /** Further `CallOptions` of grpc-js, such as `credentials` and `interceptors`. */
  readonly callOptions?: object | undefined;
}

type ClientStream = CallStream & { cancel(): void };
type Start = (...args: unknown[]) => ClientStream;

const metadataClasses = /* @__PURE__ */ new WeakMap<GrpcTransport, MetadataClass>();

/**
 * grpc-js takes only its own `Metadata`, and no client leads to that class. So a call is made whose one interceptor
 * notes the class and passes nothing on: the call never reaches the channel.
 */
function metadataClassOf(transport: GrpcTransport, { path }: AnyMethod): MetadataClass {
  if (!metadataClasses.has(transport)) {
    const ignore = (): void => {};
    const start = (empty: object): unknown => metadataClasses.set(transport, empty.constructor as MetadataClass);
    const interceptors = [() => ({ start, sendMessage: ignore, halfClose: ignore })];
    (transport.makeUnaryRequest as Start)(path, ignore, ignore, {}, { interceptors }, ignore);
  }
  return metadataClasses.get(transport)!;
}

function deadlineOf({ deadline, timeoutMs = Infinity, callOptions }: GrpcCallOptions): number {
  if (typeof timeoutMs !== 'number' || !(timeoutMs >= 0)) {
    throw new ProtobufError(
      'INVALID_ARGUMENT',
      `timeoutMs must be a number from 0 up, not ${describeValue(timeoutMs)}`,
    );
  }
  const time = Number(deadline ?? (callOptions as GrpcCallOptions | undefined)?.deadline ?? Infinity);
  if (!Number.isNaN(time)) return Math.min(time, Math.ceil(Date.now() + timeoutMs));
  throw new ProtobufError('INVALID_ARGUMENT', `deadline must be a valid Date or a number, not ${String(deadline)}`);
}

/** One call, from the client's side. */
export class ClientCall {
  readonly #transport: GrpcTransport;
  readonly #method: AnyMethod;
  readonly #options: GrpcCallOptions;
  readonly #flow = new Flow();
  #stream: ClientStream | undefined;
  #unwatch: (() => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  /** Why a response did not decode, of which grpc-js keeps only the text. */
  #undecodable: unknown;

  constructor(transport: GrpcTransport, method: AnyMethod, options: GrpcCallOptions = {}) {
    this.#transport = transport;
    this.#method = method;
    this.#options = options;
  }

  /** Makes a call that has one response. */
  response(request: unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      let outcome: { failure: Status | null; response: unknown };
      this.#reject = reject;
      this.#start(request, (failure, response) => {
        outcome = { failure, response };
      }).on('status', () => {
        // The outcome can be a failure where the status is none, as when the server sent no response.
        if (outcome.failure) reject(errorOf(outcome.failure, this.#undecodable));
        else resolve(outcome.response);
      });
    });
  }

  /** Makes a call that has a stream of responses, once the first is asked for. */
  async *responses(request: unknown): AsyncGenerator<unknown, void, undefined> {
    // grpc-js keeps the stack that starts a call. Were this generator's `next` on it, it could never be collected.
    await undefined;
    if (this.#flow.isOver) return;
    try {
      yield* this.#flow.receive(this.#start(request));
    } finally {
      this.cancel();
    }
  }

  /** Ends the call from this side, with an error for the caller or with none. */
  cancel(failure?: { readonly error: unknown }): void {
    this.#unwatch?.();
    if (!this.#flow.isOver) this.#stream?.cancel();
    this.#flow.end(failure && { ...failure, isUrgent: true });
    if (failure) this.#reject?.(failure.error);
  }

  #start(request: unknown, callback?: (failure: Status | null, response: unknown) => void): ClientStream {
    const { path, requestStream, responseStream, requestSerialize, responseDeserialize } = this.#method;
    const { signal, metadata, callOptions } = this.#options;
    signal?.throwIfAborted();
    const deserialize = (bytes: never): unknown => {
      try {
        return responseDeserialize(bytes);
      } catch (error) {
        this.#undecodable = error;
        throw error;
      }
    };
    const args = [
      ...[path, requestSerialize, deserialize],
      ...(requestStream ? [] : [request]),
      ...(metadata === undefined ? [] : [this.#headers(metadata)]),
      { ...callOptions, deadline: deadlineOf(this.#options) },
      ...(callback ? [callback] : []),
    ];
    const kind = requestStream
      ? responseStream
        ? 'BidiStream'
        : 'ClientStream'
      : responseStream
        ? 'ServerStream'
        : 'Unary';
    withRefusal(() => this.#watch((this.#transport[`make${kind}Request`] as Start)(...args)));
    if (signal) this.#unwatch = onAbort(signal, () => this.cancel({ error: signal.reason }));
    if (requestStream) void this.#send(request as Messages<unknown>, this.#stream!);
    return this.#stream!;
  }

  #headers(metadata: GrpcMetadataInit): GrpcMetadata {
    const Metadata = metadataClassOf(this.#transport, this.#method);
    return metadata instanceof Metadata ? metadata : addMetadata(new Metadata(), metadata);
  }

  #watch(stream: ClientStream): void {
    const { requestStream, responseStream } = this.#method;
    this.#stream = stream;
    if (requestStream) cancelWithoutEnding(stream);
    if (responseStream) stream.on('metadata', () => keepResponses(stream));
    // The status says the same.
    stream.on('error', () => {});
    stream.on('metadata', (headers: GrpcMetadata) => this.#tell(this.#options.onHeaders, headers));
    stream.on('status', (status: Status) => {
      this.#tell(this.#options.onTrailers, status.metadata);
      const isFailure = responseStream && status.code !== 0;
      this.#flow.end(isFailure ? { error: errorOf(status, this.#undecodable), isUrgent: false } : undefined);
      // The signal still stops a loop over the responses that were read ahead.
      if (!responseStream) this.#unwatch?.();
    });
  }

  #tell(listener: ((metadata: GrpcMetadata) => void) | undefined, metadata: GrpcMetadata): void {
    try {
      listener?.(metadata);
    } catch (error) {
      this.cancel({ error });
    }
  }

  async #send(requests: Messages<unknown>, stream: ClientStream): Promise<void> {
    try {
      await this.#flow.send(requests, stream);
      if (!this.#flow.isOver) stream.end();
    } catch (error) {
      if (!this.#flow.isOver) this.cancel({ error });
    }
  }
}
