import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { defineService, grpcClient, grpcHandlers } from '@x/sval-protobuf/grpc';
import { onTestFinished } from 'vitest';

export const Count = pb.message({ value: t.u32, padding: t.binary });
const types = { request: Count, response: Count };
export const Sums = defineService('demo.Sums', {
  double: types,
  countTo: { ...types, responseStream: true },
  addUp: { ...types, requestStream: true },
  runningTotal: { ...types, requestStream: true, responseStream: true },
});

/** A server of grpc-js on a socket of its own, and an untyped client of it. Both last as long as the test. */
export async function listen(implementation, { service = Sums, clientOptions = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'grpc-'));
  const address = `unix:${join(folder, 'socket')}`;
  const server = new grpc.Server();
  server.addService(service, implementation);
  await promisify(server.bindAsync.bind(server))(address, grpc.ServerCredentials.createInsecure());
  const options = { 'grpc.enable_http_proxy': 0, ...clientOptions };
  const plain = new (grpc.makeClientConstructor(service, 'Plain'))(address, grpc.credentials.createInsecure(), options);
  onTestFinished(() => {
    grpc.Client.prototype.close.call(plain);
    server.forceShutdown();
    rmSync(folder, { recursive: true });
  });
  /** Resolves only when no call is open on the server. */
  const drained = promisify(server.tryShutdown.bind(server));
  return { address, server, plain, drained, client: grpcClient(service, plain) };
}

/** The same with typed handlers, and the errors that they report. */
export async function serve(handlers, options = {}) {
  const reported = [];
  const onError = (error, path) => reported.push({ error, path });
  return { ...(await listen(grpcHandlers(options.service ?? Sums, handlers, { onError }), options)), reported };
}

/** A promise with its `resolve`. */
export function event() {
  let resolve: (value?: unknown) => void;
  const promise = new Promise((given) => {
    resolve = given;
  });
  return Object.assign(promise, { resolve });
}

export const counts = (...values) => values.map((value) => ({ value }));

export async function valuesOf(messages, values = []) {
  for await (const { value } of messages) values.push(value);
  return values;
}

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('nothing was thrown')),
    (error) => error,
  );
