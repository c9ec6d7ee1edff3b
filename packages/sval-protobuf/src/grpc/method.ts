import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';

/** What `grpcClient` and `grpcHandlers` need of a method. A `MethodDefinition` of grpc-js has it all. */
export interface AnyMethod {
  readonly path: string;
  readonly originalName?: string | undefined;
  readonly requestStream: boolean;
  readonly responseStream: boolean;
  readonly requestSerialize: (value: never) => unknown;
  readonly requestDeserialize: (bytes: never) => unknown;
  readonly responseSerialize: (value: never) => unknown;
  readonly responseDeserialize: (bytes: never) => unknown;
}

/** A service, by the keys of its methods. */
export type AnyService<Service> = { readonly [K in keyof Service]: AnyMethod };

/** The methods of a service with their keys. */
export function methodsOf(service: object): [string, AnyMethod][] {
  const methods = typeof service === 'object' && service !== null ? Object.entries(service) : undefined;
  if (methods?.every(([, method]) => typeof method?.path === 'string')) return methods;
  throw new ProtobufError('INVALID_ARGUMENT', `expected the definition of a service, not ${describeValue(service)}`);
}

/** What a serializer takes. */
export type Sent<Serialize> = Serialize extends (value: infer T) => unknown ? T : never;

/** What a deserializer gives. */
export type Received<Deserialize> = Deserialize extends (bytes: never) => infer T ? T : never;

/** What may be given as `One` or `Many`. Where only the run time knows whether a method streams, either is taken. */
export type Takes<IsStream extends boolean, One, Many> = IsStream extends true ? Many : One;

/** What is given as `One` or `Many`. Where only the run time knows whether a method streams, it can be used as either. */
export type Gives<IsStream extends boolean, One, Many> = boolean extends IsStream
  ? One & Many
  : Takes<IsStream, One, Many>;
