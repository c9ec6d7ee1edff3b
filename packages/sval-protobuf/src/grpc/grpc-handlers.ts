import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import type { Messages } from './flow.js';
import {
  type AnyMethod,
  type AnyService,
  type Gives,
  methodsOf,
  type Received,
  type Sent,
  type Takes,
} from './method.js';
import { type GrpcCall, type Respond, type Served, type ServerStream, serveCall } from './server-call.js';

type Awaitable<T> = T | PromiseLike<T>;

// As a conditional type it is resolved before a handler is checked, so that a literal in a response is not widened.
type Handler<Method, Request, Response> = Method extends AnyMethod
  ? (
      request: Gives<Method['requestStream'], Request, AsyncGenerator<Request, void, undefined>>,
      call: GrpcCall,
    ) => Awaitable<Takes<Method['responseStream'], Response, Messages<Response>>>
  : never;

/** The handlers of a service. A method that has none answers `UNIMPLEMENTED`. */
export type GrpcHandlers<Service extends AnyService<Service>> = {
  readonly [K in keyof Service]?: Handler<
    Service[K],
    Received<Service[K]['requestDeserialize']>,
    Sent<Service[K]['responseSerialize']>
  >;
};

/** The options of {@link grpcHandlers}. */
export interface GrpcHandlersOptions {
  /**
   * Gets what a handler threw without choosing a status, and the error for a response that does not match its schema,
   * with the path of the method. The client learns neither. The default is `console.error`.
   */
  readonly onError?: ((error: unknown, path: string) => void) | undefined;
}

function reporter(path: string, onError: GrpcHandlersOptions['onError']): Served['report'] {
  const print = (error: unknown): void => console.error('The handler of %s failed:', path, error);
  if (onError === undefined) return print;
  return (error) => void (async () => onError(error, path))().catch(print);
}

/**
 * Turns typed handlers into what `addService` of grpc-js takes. A handler gets the request, or an async iterable of
 * requests, and its {@link GrpcCall}. It returns the response, or an iterable of responses, and throws a
 * {@link GrpcError} to fail with a status. When the client cancels, `call.signal` aborts and the iterable is closed.
 *
 * @example
 * ```ts
 * import * as grpc from '@grpc/grpc-js';
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { defineService, grpcHandlers } from '@x/sval-protobuf/grpc';
 *
 * const Text = pb.message({ text: t.text });
 * const Echo = defineService('demo.Echo', { say: { request: Text, response: Text } });
 * new grpc.Server().addService(Echo, grpcHandlers(Echo, { say: ({ text }) => ({ text }) }));
 * ```
 */
export function grpcHandlers<Service extends AnyService<Service>>(
  service: Service,
  handlers: GrpcHandlers<Service>,
  options?: GrpcHandlersOptions,
): Record<string, (call: unknown, respond?: unknown) => void> {
  if (typeof handlers !== 'object' || handlers === null) {
    throw new ProtobufError('INVALID_ARGUMENT', `expected an object of handlers, not ${describeValue(handlers)}`);
  }
  // With a prototype, grpc-js would take what every object inherits for the handler of an `rpc ToString`.
  const implementation = Object.create(null);
  for (const [key, method] of methodsOf(service)) {
    const handler: unknown = Reflect.get(handlers, key);
    const isInherited = key === 'constructor' ? !Object.hasOwn(handlers, key) : handler === Reflect.get({}, key);
    if (handler === undefined || isInherited) {
      // grpc-js also takes a handler under this name. Passing over it would answer UNIMPLEMENTED with no hint why.
      const { originalName = key } = method;
      if (Object.hasOwn(service, originalName) || !(originalName in handlers)) continue;
      throw new ProtobufError('INVALID_ARGUMENT', `the key of this handler is ${key}`, { path: [originalName] });
    }
    if (typeof handler !== 'function') {
      throw new ProtobufError('INVALID_ARGUMENT', `expected a function, not ${describeValue(handler)}`, {
        path: [key],
      });
    }
    const served = { method, handle: handler.bind(handlers), report: reporter(method.path, options?.onError) };
    implementation[key] = (stream: ServerStream, respond: Respond) => void serveCall(served, stream, respond);
  }
  return implementation;
}
