import { join } from 'node:path';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { afterAll, describe, expect, it } from 'vitest';
import { descriptorSet, withFiles } from '../../anybuf/test/protoc.js';
import { generate } from './generated.js';

const FILES = {
  'sums.proto': `syntax = "proto3"; package demo;
    message Number { uint64 value = 1; string unit_name = 2; }
    service Sums {
      rpc Double(Number) returns (Number);
      rpc CountTo(Number) returns (stream Number);
      rpc AddUp(stream Number) returns (Number);
      rpc RunningTotal(stream Number) returns (stream Number);
    }`,
};

const { Sums: generated } = await import(join(generate(FILES), 'sums_sval.ts'));
const atRunTime = fromDescriptorSet(descriptorSet(FILES)).service('demo.Sums');
const peer = withFiles(
  FILES,
  (folder) => loadSync(join(folder, 'sums.proto'), { longs: String, defaults: true })['demo.Sums'],
);

/** `spell` turns a bigint into what one side takes for a 64-bit integer. */
const handlers = (spell) => ({
  double: ({ request }, done) => done(null, { ...request, value: spell(BigInt(request.value) * 2n) }),
  countTo(call) {
    for (let value = 0n; value <= BigInt(call.request.value); value++) call.write({ value: spell(value) });
    call.end();
  },
  async addUp(call, done) {
    const total = (await call.toArray()).reduce((sum, { value }) => sum + BigInt(value), 0n);
    done(null, { value: spell(total) });
  },
  runningTotal(call) {
    let total = 0n;
    call.on('data', ({ value }) => {
      total += BigInt(value);
      call.write({ value: spell(total) });
    });
    call.on('end', () => call.end());
  },
});

describe.each([
  ['a generated client and a proto-loader server', generated, BigInt, peer, String],
  ['a proto-loader client and a generated server', peer, String, generated, BigInt],
  ['a client from a descriptor set and a proto-loader server', atRunTime, BigInt, peer, String],
])('%s', async (_, clientSide, spell, serverSide, serverSpell) => {
  const server = new grpc.Server();
  server.addService(serverSide, handlers(serverSpell));
  const port = await promisify(server.bindAsync.bind(server))('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
  const Client = grpc.makeClientConstructor(clientSide, 'Sums');
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 });
  afterAll(() => {
    client.close();
    server.forceShutdown();
  });
  const valuesOf = async (call) => (await call.toArray()).map(({ value }) => value);
  const send = (call, values) => {
    for (const value of values) call.write({ value: spell(value) });
    return call.end();
  };

  it('make a unary call, with a large message and with an empty one', async () => {
    const double = promisify(client.double.bind(client));
    const unitName = 'µ'.repeat(50_000);
    expect(await double({ value: spell(2n ** 62n + 1n), unitName })).toEqual({
      value: spell(2n ** 63n + 2n),
      unitName,
    });
    expect(await double({})).toEqual({ value: spell(0n), unitName: '' });
  });

  it('stream from the server, from the client, and both ways', async () => {
    expect(await valuesOf(client.countTo({ value: spell(2n) }))).toEqual([0n, 1n, 2n].map(spell));
    const total = await promisify((done) => send(client.addUp(done), [1n, 2n, 3n]))();
    expect(total.value).toBe(spell(6n));
    expect(await valuesOf(send(client.runningTotal(), [1n, 2n, 3n]))).toEqual([1n, 3n, 6n].map(spell));
  });
});
