import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import { ClientCall, type GrpcCallOptions, type GrpcTransport } from './client-call.js';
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

type ClientMethod<Method extends AnyMethod, Request, Response> = (
  request: Takes<Method['requestStream'], Request, Messages<Request>>,
  options?: GrpcCallOptions,
) => Gives<Method['responseStream'], Promise<Response>, AsyncGenerator<Response, void, undefined>>;

/** The methods of a service, and nothing else. Each takes a request or an iterable of them, and then options. */
export type GrpcClient<Service extends AnyService<Service>> = {
  readonly [K in keyof Service]: ClientMethod<
    Service[K],
    Sent<Service[K]['requestSerialize']>,
    Received<Service[K]['responseDeserialize']>
  >;
};

let dropped: FinalizationRegistry<ClientCall> | undefined;

/** The responses of a call, which is cancelled when they are returned or collected. */
function responsesOf(call: ClientCall, request: unknown): AsyncGenerator<unknown, void, undefined> {
  const responses = call.responses(request);
  const finish = responses.return;
  // A generator would not return while it waits for a response, which may never come.
  responses.return = function (value) {
    call.cancel();
    return finish.call(this, value);
  };
  dropped ??= new FinalizationRegistry(cancel);
  dropped.register(responses, call);
  return responses;
}

const cancel = (call: ClientCall): void => call.cancel();

/** Lets a promise resolve to a client that has an `rpc Then`, which it would otherwise call and wait for. */
function awaitable<Client extends { then?: ((...args: unknown[]) => unknown) | undefined }>(client: Client): Client {
  const { then: call } = client;
  if (call === undefined) return client;
  const then = (request: unknown, options: unknown): unknown => {
    if (typeof request !== 'function') return call(request, options);
    delete client.then;
    request(client);
    return Object.assign(client, { then });
  };
  return Object.assign(client, { then });
}

/**
 * A typed client of a service, on a `Client` of grpc-js. Close that client when you are done.
 *
 * A method with one response gives a promise. One with a stream gives an async iterable: its call starts when the first
 * response is asked for, and leaving the loop cancels it. A call fails with a {@link GrpcError}, with the reason of its
 * `signal`, with a `ProtobufError` if a request does not match its schema, or with what its source of requests threw.
 *
 * @example
 * ```ts
 * import * as grpc from '@grpc/grpc-js';
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { defineService, grpcClient } from '@x/sval-protobuf/grpc';
 *
 * const Text = pb.message({ text: t.text });
 * const Echo = defineService('demo.Echo', { say: { request: Text, response: Text } });
 * const echo = grpcClient(Echo, new grpc.Client('unix:echo.sock', grpc.credentials.createInsecure()));
 * console.log(await echo.say({ text: 'hi' }, { timeoutMs: 1000 }));
 * ```
 */
export function grpcClient<Service extends AnyService<Service>>(
  service: Service,
  client: GrpcTransport,
): GrpcClient<Service> {
  if (typeof client?.makeUnaryRequest !== 'function') {
    throw new ProtobufError('INVALID_ARGUMENT', `expected a Client of grpc-js, not ${describeValue(client)}`);
  }
  const methods = methodsOf(service).map(([key, method]) => [
    key,
    (request: unknown, options?: GrpcCallOptions) => {
      const call = new ClientCall(client, method, options);
      return method.responseStream ? responsesOf(call, request) : call.response(request);
    },
  ]);
  return awaitable(Object.fromEntries(methods));
}
