import { ProtobufError } from '@x/anybuf';
import { type InferInput, isSchema, type Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { type FromProtobufOptions, fromProtobuf } from '../decode/from-protobuf.js';
import type { InferProtobuf } from '../infer.js';
import type { Bytes } from './metadata.js';
import { serializer } from './serializer.js';

/** An `rpc` of a service. */
export interface MethodDeclaration {
  /** The name in the `.proto` file. The default is the method's key with a capital first letter. */
  readonly name?: string | undefined;
  /** What the client sends. */
  readonly request: Schema;
  /** What the server answers. */
  readonly response: Schema;
  /** Whether the client sends a stream. */
  readonly requestStream?: boolean | undefined;
  /** Whether the server answers with a stream. */
  readonly responseStream?: boolean | undefined;
}

/** A method in the form that `@grpc/grpc-js` calls a `MethodDefinition`. */
export interface GrpcMethod<
  Request extends Schema = Schema,
  Response extends Schema = Schema,
  RequestStream extends boolean = boolean,
  ResponseStream extends boolean = boolean,
> {
  /** The HTTP path, such as `/shop.v1.Orders/Get`. */
  readonly path: string;
  /** The name in the `.proto` file. */
  readonly originalName: string;
  /** Whether the client sends a stream. */
  readonly requestStream: RequestStream;
  /** Whether the server answers with a stream. */
  readonly responseStream: ResponseStream;
  /** Encodes a request. */
  readonly requestSerialize: (value: InferInput<Request>) => Bytes;
  /** Decodes a request. */
  readonly requestDeserialize: (bytes: Uint8Array) => InferProtobuf<Request>;
  /** Encodes a response. */
  readonly responseSerialize: (value: InferInput<Response>) => Bytes;
  /** Decodes a response. */
  readonly responseDeserialize: (bytes: Uint8Array) => InferProtobuf<Response>;
}

/** What a declaration says under `Key`, where nothing means `false`. */
type Flag<Method, Key extends string> = Key extends keyof Method ? IsTrue<Method[Key]> : false;
type IsTrue<T> = T extends true ? true : false;

/** A service in the form that `@grpc/grpc-js` calls a `ServiceDefinition`. */
export type GrpcService<Methods extends Readonly<Record<string, MethodDeclaration>>> = {
  readonly [K in keyof Methods]: GrpcMethod<
    Methods[K]['request'],
    Methods[K]['response'],
    Flag<Methods[K], 'requestStream'>,
    Flag<Methods[K], 'responseStream'>
  >;
};

function requireName(name: unknown, what: string): void {
  if (typeof name === 'string' && /^\w+(\.\w+)*$/.test(name)) return;
  throw new ProtobufError('INVALID_ARGUMENT', `${describeValue(name)} is not the name of a ${what} in a .proto file`);
}

/**
 * Defines a gRPC service for {@link grpcClient} and {@link grpcHandlers}. `@grpc/grpc-js` takes it as it is in
 * `addService`, and also in `makeClientConstructor`. That client is untyped, and a method such as `close` or `getChannel`
 * hides its own. With `grpcClient` no name can clash.
 *
 * @param name The full name, such as `shop.v1.Orders`.
 * @param limits The limits on each message that is received.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { defineService } from '@x/sval-protobuf/grpc';
 *
 * const Text = pb.message({ text: t.text });
 * export const Echo = defineService('demo.Echo', {
 *   say: { request: Text, response: Text },
 *   repeat: { request: Text, response: Text, responseStream: true },
 * });
 * ```
 */
export function defineService<Methods extends Readonly<Record<string, MethodDeclaration>>>(
  name: string,
  methods: Methods,
  limits?: Omit<FromProtobufOptions, 'unknownCases'>,
): GrpcService<Methods> {
  requireName(name, 'service');
  const entries = Object.entries(methods).map(([key, method]): [string, GrpcMethod] => {
    const { request, response, name: originalName = key.charAt(0).toUpperCase() + key.slice(1) } = method;
    requireName(originalName, 'method');
    if (!isSchema(request) || !isSchema(response)) {
      throw new ProtobufError('INVALID_ARGUMENT', 'request and response must be schemas', { path: [key] });
    }
    return [
      key,
      {
        path: `/${name}/${originalName}`,
        originalName,
        requestStream: method.requestStream ?? false,
        responseStream: method.responseStream ?? false,
        requestSerialize: serializer(request),
        requestDeserialize: (bytes) => fromProtobuf(request, bytes, limits),
        responseSerialize: serializer(response),
        responseDeserialize: (bytes) => fromProtobuf(response, bytes, limits),
      },
    ];
  });
  return Object.fromEntries(entries) as GrpcService<Methods>;
}
