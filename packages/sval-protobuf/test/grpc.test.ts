import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { t } from '@x/sval';
import { ProtobufError, pb } from '@x/sval-protobuf';
import { defineService, GrpcError, grpcClient, grpcHandlers } from '@x/sval-protobuf/grpc';
import { Duration, packAny, unpackAny } from '@x/sval-protobuf/well-known';
import { describe, expect, it, vi } from 'vitest';
import { protocDecode } from '../../anybuf/test/protoc.js';
import { Count, counts, event, failureOf, listen, Sums, serve, valuesOf } from './grpc-peers.js';

const typed = {
  double: async ({ value }) => ({ value: value * 2 }),
  async *countTo(request) {
    for (let value = 1; value <= request.value; value++) yield { value };
  },
  addUp: async (requests) => ({ value: (await valuesOf(requests)).reduce((sum, value) => sum + value, 0) }),
  async *runningTotal(requests) {
    let total = 0;
    for await (const { value } of requests) {
      total += value;
      yield { value: total };
    }
  },
};

const callbacks = {
  double: ({ request }, done) => done(null, { value: request.value * 2 }),
  countTo(call) {
    for (let value = 1; value <= call.request.value; value++) call.write({ value });
    call.end();
  },
  addUp: async (call, done) => done(null, { value: (await call.toArray()).reduce((sum, { value }) => sum + value, 0) }),
  runningTotal(call) {
    let total = 0;
    call.on('data', ({ value }) => {
      total += value;
      call.write({ value: total });
    });
    call.on('end', () => call.end());
  },
};

/** Makes each kind of call, to its end. */
const KINDS = {
  double: (client, options) => client.double({}, options),
  countTo: (client, options) => valuesOf(client.countTo({}, options)),
  addUp: (client, options) => client.addUp([], options),
  runningTotal: (client, options) => valuesOf(client.runningTotal([], options)),
};

describe('the four kinds of call', () => {
  it.each([
    ["grpc-js's own handlers", () => listen(callbacks)],
    ['typed handlers', () => serve(typed)],
  ])('work from a typed client to %s', async (_, start) => {
    const { client, drained } = await start();
    expect((await client.double({ value: 21 })).value).toBe(42);
    expect(await valuesOf(client.countTo({ value: 3 }))).toEqual([1, 2, 3]);
    expect(await valuesOf(client.countTo({ value: 0 }))).toEqual([]);
    expect(await valuesOf(client.countTo({ value: 500 }))).toHaveLength(500);
    expect((await client.addUp(counts(1, 2, 3))).value).toBe(6);
    expect((await client.addUp([])).value).toBe(0);
    expect(await valuesOf(client.runningTotal(client.countTo({ value: 4 })))).toEqual([1, 3, 6, 10]);
    await drained();
  });

  it("work from grpc-js's own client to typed handlers", async () => {
    const { plain } = await serve(typed);
    const send = (call) => {
      for (const count of counts(1, 2, 3)) call.write(count);
      return call.end();
    };
    expect((await promisify(plain.double.bind(plain))({ value: 4 })).value).toBe(8);
    expect(await valuesOf(plain.countTo({ value: 2 }))).toEqual([1, 2]);
    expect((await promisify((done) => send(plain.addUp(done)))()).value).toBe(6);
    expect(await valuesOf(send(plain.runningTotal()))).toEqual([1, 3, 6]);
  });

  it('let each request wait for the response before it', async () => {
    const { client } = await serve(typed);
    let answered = event();
    async function* requests() {
      for (let value = 1; value < 10; value = await answered) {
        answered = event();
        yield { value };
      }
    }
    const totals = [];
    for await (const { value } of client.runningTotal(requests())) answered.resolve(totals[totals.push(value) - 1]);
    expect(totals).toEqual([1, 2, 4, 8, 16]);
  });

  it('take the methods of a class, a list as a stream, and no handler as UNIMPLEMENTED', async () => {
    class Handlers {
      #factor = 3;
      double({ value }) {
        return { value: value * this.#factor };
      }
      countTo = async () => counts(7, 8);
    }
    const { client } = await serve(new Handlers());
    expect((await client.double({ value: 2 })).value).toBe(6);
    expect(await valuesOf(client.countTo({}))).toEqual([7, 8]);
    expect(await failureOf(client.addUp([]))).toMatchObject({ code: grpc.status.UNIMPLEMENTED });
  });
});

it('has no name that clashes with those of grpc-js or of objects', async () => {
  const keys = [
    'close',
    'getChannel',
    'makeUnaryRequest',
    'waitForReady',
    'then',
    'toString',
    'constructor',
    'valueOf',
  ];
  const service = defineService(
    'demo.Door',
    Object.fromEntries(keys.map((key) => [key, { request: Count, response: Count }])),
  );
  const served = keys.slice(0, -2);
  const { address } = await serve(Object.fromEntries(served.map((key, value) => [key, () => ({ value })])), {
    service,
  });
  const transport = new grpc.Client(address, grpc.credentials.createInsecure());
  const door = await Promise.resolve(grpcClient(service, transport));
  for (const [value, key] of served.entries()) expect((await door[key]({})).value).toBe(value);
  for (const key of keys.slice(-2)) expect((await failureOf(door[key]({}))).status).toBe('UNIMPLEMENTED');
  transport.close();
  expect((await failureOf(door.close({}))).message).toMatch(/shut down/);
});

describe('metadata', () => {
  const ownMetadata = new grpc.Metadata();
  ownMetadata.add('user', 'ann');
  ownMetadata.add('user', 'bo');
  ownMetadata.add('key-bin', Buffer.of(0, 255));

  describe.each(Object.keys(KINDS))('of %s', (kind) => {
    it.each([
      ['a plain object', { user: ['ann', 'bo'], 'key-bin': Uint8Array.of(9, 0, 255).subarray(1), absent: undefined }],
      ['a Metadata', ownMetadata],
    ])('travels in headers and trailers, from %s', async (_, metadata) => {
      const seen = {};
      const { client } = await serve({
        [kind](_request, call) {
          seen.key = call.metadata.get('key-bin');
          call.sendHeaders({ greeting: call.metadata.get('user').join(', ') });
          call.trailers.set('cost', '3');
          return Sums[kind].responseStream ? [] : {};
        },
      });
      await KINDS[kind](client, {
        metadata,
        onHeaders: (headers) => Object.assign(seen, { greeting: headers.get('greeting') }),
        onTrailers: (trailers) => Object.assign(seen, { cost: trailers.get('cost') }),
      });
      expect(seen).toEqual({ key: [Buffer.of(0, 255)], greeting: ['ann, bo'], cost: ['3'] });
    });
  });

  it("passes the client's interceptors, which see each call once with its messages as values", async () => {
    const sent = [];
    const interceptor = (options, next) =>
      new grpc.InterceptingCall(next(options), {
        start(metadata, listener, pass) {
          metadata.set('token', `for ${metadata.get('user')}`);
          pass(metadata, listener);
        },
        sendMessage: (message, pass) => pass(sent[sent.push(message) - 1]),
      });
    const double = vi.fn((_, call) => ({ padding: Buffer.from(call.metadata.get('token')[0]) }));
    const { client } = await serve({ double }, { clientOptions: { interceptors: [interceptor] } });
    const { padding } = await client.double({ value: 1 }, { metadata: { user: 'ann' } });
    expect({ token: Buffer.from(padding).toString(), sent, calls: double.mock.calls.length }).toEqual({
      token: 'for ann',
      sent: [{ value: 1 }],
      calls: 1,
    });
  });

  it('fails the call if a key is illegal, or a listener throws', async () => {
    const { client } = await serve(typed);
    expect((await failureOf(client.double({}, { metadata: { 'a b': 'c' } }))).message).toMatch(/illegal characters/);
    const error = new Error('from the listener');
    const listener = () => {
      throw error;
    };
    for (const call of Object.values(KINDS))
      expect(await failureOf(call(client, { onTrailers: listener }))).toBe(error);
    expect(await failureOf(client.double({}, { onHeaders: listener }))).toBe(error);
  });
});

describe.each(Object.keys(KINDS))('an error of %s', (kind) => {
  const throwing = (error) =>
    serve({
      [kind](_, call) {
        call.trailers.set('cost', '3');
        throw error;
      },
    });

  it('keeps its status, text, details and trailers', async () => {
    const statusDetails = [packAny(Duration, { seconds: 30 })];
    const { client, reported } = await throwing(new GrpcError('NOT_FOUND', 'no café 100%', { statusDetails }));
    const error = await failureOf(KINDS[kind](client));
    expect(error).toBeInstanceOf(GrpcError);
    expect(error).toMatchObject({
      code: grpc.status.NOT_FOUND,
      status: 'NOT_FOUND',
      details: 'no café 100%',
      message: '5 NOT_FOUND: no café 100%',
    });
    expect(error.metadata.get('cost')).toEqual(['3']);
    expect(unpackAny(Duration, error.statusDetails[0]).seconds).toBe(30n);
    expect(reported).toEqual([]);
  });

  it('that chose no status is reported, and its text is not sent', async () => {
    const error = new Error('the password is hunter2');
    const { client, reported } = await throwing(error);
    expect(await failureOf(KINDS[kind](client))).toMatchObject({ status: 'UNKNOWN', details: 'Unknown error' });
    expect(reported).toEqual([{ error, path: Sums[kind].path }]);
  });

  it('for a response that does not match its schema is INTERNAL, and is reported with the field', async () => {
    const wrong = { value: -1 };
    const { client, reported, drained } = await serve({
      [kind]: () => (Sums[kind].responseStream ? [{}, wrong] : wrong),
    });
    expect((await failureOf(KINDS[kind](client))).status).toBe('INTERNAL');
    expect(reported).toMatchObject([{ error: { name: 'ProtobufError', path: ['value'] } }]);
    await drained();
  });

  it('for a request that does not match its schema is the ProtobufError', async () => {
    const { client, drained } = await serve(typed);
    const result = client[kind](Sums[kind].requestStream ? [{}, { value: -1 }] : { value: -1 });
    const error = await failureOf(Sums[kind].responseStream ? valuesOf(result) : result);
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error.path).toEqual(['value']);
    await drained();
  });
});

describe('errors', () => {
  it('have the names and numbers of grpc-js', () => {
    for (let code = 1; code <= 16; code++) expect(new GrpcError(grpc.status[code], '').code).toBe(code);
    expect(new GrpcError(99, '')).toMatchObject({ code: 99, status: 'UNKNOWN' });
    expect(() => new GrpcError('OK', '')).toThrow(ProtobufError);
  });

  it('carry their details as a google.rpc.Status', async () => {
    const statusDetails = [{ typeUrl: 'a/b', value: Uint8Array.of(65) }];
    const { plain } = await serve({ double: () => Promise.reject(new GrpcError(9, 'no', { statusDetails })) });
    const error = await failureOf(promisify(plain.double.bind(plain))({}));
    const proto = `import "google/protobuf/any.proto";
      message Status { int32 code = 1; string message = 2; repeated google.protobuf.Any details = 3; }`;
    expect(protocDecode(proto, 'Status', error.metadata.get('grpc-status-details-bin')[0])).toBe(
      'code: 9\nmessage: "no"\ndetails {\n  type_url: "a/b"\n  value: "A"\n}\n',
    );
  });

  it('may be thrown as grpc-js takes them, but a code of another kind is no status', async () => {
    const exited = await failureOf(promisify(execFile)('false'));
    const cases = [
      [Object.assign(new Error('gone'), { code: grpc.status.NOT_FOUND }), 'NOT_FOUND gone'],
      [{ code: grpc.status.ABORTED, details: 'again' }, 'ABORTED again'],
      [new GrpcError('INVALID_ARGUMENT', 'half \ud83d'), 'INVALID_ARGUMENT half \uFFFD'],
      [exited, 'UNKNOWN Unknown error'],
      [new DOMException('secret', 'NotFoundError'), 'UNKNOWN Unknown error'],
      [{ code: 0, details: 'fine' }, 'UNKNOWN Unknown error'],
      [undefined, 'UNKNOWN Unknown error'],
    ];
    const { client } = await serve({ double: ({ value }) => Promise.reject(cases[value][0]) });
    for (const [value, [, expected]] of cases.entries()) {
      const { status, details } = await failureOf(client.double({ value }));
      expect(`${status} ${details}`).toBe(expected);
    }
  });

  it('keep their status when the text is too long for a trailer', async () => {
    const fail = () => Promise.reject(new GrpcError('NOT_FOUND', `no ${'€'.repeat(100_000)}`));
    const { client } = await serve({ double: fail });
    const { status, details } = await failureOf(client.double({}, { timeoutMs: 5000 }));
    expect({ status, details }).toEqual({ status: 'NOT_FOUND', details: expect.stringMatching(/^no €+…$/) });
  });

  it('are reported when their details are too large for a trailer', async () => {
    const fail = ({ value }) =>
      Promise.reject(new GrpcError(5, '€'.repeat(3000), { statusDetails: [{ value: new Uint8Array(value) }] }));
    const { client, reported } = await serve({ double: fail });
    expect((await failureOf(client.double({ value: 26_000 }))).statusDetails[0].value).toHaveLength(26_000);
    expect((await failureOf(client.double({ value: 100_000 }))).status).toBe('UNKNOWN');
    expect(reported).toMatchObject([{ error: { code: 'TOO_LARGE', cause: { status: 'NOT_FOUND' } } }]);
  });

  it('pass through a handler that made the failed call', async () => {
    const statusDetails = [packAny(Duration, { seconds: 30 })];
    const back = await serve({
      double: () => Promise.reject(new GrpcError('UNAVAILABLE', 'later', { statusDetails })),
    });
    const front = await serve({
      double: (request) => back.client.double(request),
      async *countTo(request) {
        yield {};
        yield await back.client.double(request);
      },
    });
    for (const kind of ['double', 'countTo']) {
      expect(await failureOf(KINDS[kind](front.client))).toMatchObject({ code: 14, details: 'later', statusDetails });
    }
  });

  it.each([1, 15])('come after the %i responses that were read ahead', async (count) => {
    const { client } = await serve({
      async *countTo(request) {
        yield* typed.countTo(request);
        throw new GrpcError('DATA_LOSS', 'no more');
      },
    });
    const values = [];
    const slowly = async () => {
      for await (const { value } of client.countTo({ value: count })) {
        values.push(value);
        await new Promise(setImmediate);
      }
    };
    expect((await failureOf(slowly())).status).toBe('DATA_LOSS');
    expect(values).toHaveLength(count);
  });

  it('have the cause of a response that does not decode', async () => {
    const { plain } = await serve({ double: () => ({ padding: Uint8Array.of(255) }) });
    const Text = pb.message({ text: t.text.index(2) });
    const client = grpcClient(defineService('demo.Sums', { double: { request: Count, response: Text } }), plain);
    expect(await failureOf(client.double({}))).toMatchObject({ status: 'INTERNAL', cause: { code: 'INVALID_UTF8' } });
  });

  it('go to the console unless onError is given', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    const error = new Error('broken');
    const { client } = await listen(grpcHandlers(Sums, { double: () => Promise.reject(error) }));
    await failureOf(client.double({}));
    expect(printed).toHaveBeenCalledExactlyOnceWith(expect.any(String), '/demo.Sums/Double', error);
    printed.mockRestore();
  });

  it('name a wrong argument', async () => {
    const { client } = await serve(typed);
    expect(() => grpcClient(Sums, 'localhost:1')).toThrow('expected a Client of grpc-js');
    expect(() => grpcHandlers(undefined, {})).toThrow('expected the definition of a service');
    expect(() => grpcHandlers(typed, Sums)).toThrow('expected the definition of a service');
    expect(() => grpcHandlers(Sums, { Double: () => ({}) })).toThrow('Double: the key of this handler is double');
    expect(() => grpcHandlers(Sums, { double: 1 })).toThrow('double: expected a function');
    expect((await failureOf(client.addUp({ value: 1 }))).message).toMatch('a stream takes an iterable');
    expect((await failureOf(client.double({}, { timeoutMs: Number.NaN }))).message).toMatch('timeoutMs must be');
    expect((await failureOf(client.double({}, { deadline: new Date('x') }))).message).toMatch('deadline must be');
  });
});
