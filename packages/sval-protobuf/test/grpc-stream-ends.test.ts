import { once } from 'node:events';
import { connect as connectHttp2 } from 'node:http2';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import * as grpc from '@grpc/grpc-js';
import { GrpcError, grpcClient } from '@x/sval-protobuf/grpc';
import { describe, expect, it, onTestFinished } from 'vitest';
import { counts, event, failureOf, listen, Sums, serve, valuesOf } from './grpc-peers.js';

const [DATA, RST_STREAM, END_STREAM] = [0, 3, 1];
const PREFACE_BYTES = 24;

/** A client whose frames pass a relay, which notes how each stream ends and delays a reset as a slow network would. */
async function relayed(address, options = {}) {
  const [ends, reset] = [[], event()];
  const relay = createServer(async (near) => {
    const far = connect(address.slice('unix:'.length));
    far.on('error', () => {}).pipe(near.on('error', () => {}));
    let pending = Buffer.alloc(0);
    let isPreface = true;
    try {
      for await (const chunk of near) {
        pending = Buffer.concat([pending, chunk]);
        while (pending.length >= 9) {
          const length = isPreface ? PREFACE_BYTES : 9 + pending.readUIntBE(0, 3);
          if (pending.length < length) break;
          if (pending[3] === DATA && pending[4] & END_STREAM) ends.push('end');
          if (pending[3] === RST_STREAM) {
            reset.resolve(ends.push('reset'));
            await sleep(30);
          }
          far.write(pending.subarray(0, length));
          [pending, isPreface] = [pending.subarray(length), false];
        }
      }
    } catch {
      // The client has gone.
    }
    far.destroy();
  });
  await once(relay.listen(`${address.slice('unix:'.length)}-relay`), 'listening');
  const Plain = grpc.makeClientConstructor(Sums, 'Plain');
  const plain = new Plain(`${address}-relay`, grpc.credentials.createInsecure(), options);
  onTestFinished(() => {
    plain.close();
    relay.close();
  });
  return { plain, client: grpcClient(Sums, plain), ends, reset };
}

const passOn = (options, next) => new grpc.InterceptingCall(next(options));

describe.each(['addUp', 'runningTotal'])('an upload to %s', (kind) => {
  const fail = () => Promise.reject(new Error('the disk is gone'));
  it.each([
    ['its source fails', fail],
    ['its source fails, under an interceptor', fail, { callOptions: { interceptors: [passOn] } }],
    ['a request does not match its schema', () => ({ value: -1 })],
    ['its signal aborts', (controller) => controller.abort()],
  ])('is reset and not ended when %s', async (_, next, options = {}) => {
    const [arrived, controller] = [event(), new AbortController()];
    const { address, drained } = await listen({ [kind]: (call) => call.on('data', arrived.resolve) });
    const { client, ends, reset } = await relayed(address);
    async function* requests() {
      yield { value: 1 };
      await arrived;
      yield await next(controller);
    }
    const result = client[kind](requests(), { ...options, signal: controller.signal });
    await failureOf(kind === 'addUp' ? result : valuesOf(result));
    await reset;
    expect(ends).toEqual(['reset']);
    await drained();
  });

  /** A server whose handler tells when a request has arrived, and with which status its loop ends. */
  async function reading() {
    const [arrived, outcome] = [event(), event()];
    async function read(requests) {
      for await (const _ of requests) arrived.resolve();
      return { status: 'OK' };
    }
    const handler = (requests) => read(requests).then(outcome.resolve, outcome.resolve);
    return { ...(await serve({ [kind]: handler })), arrived, outcome };
  }

  it('that a plain client of grpc-js cancels does not look complete to the handler', async () => {
    const { address, arrived, outcome } = await reading();
    const { plain, ends } = await relayed(address);
    const call = kind === 'addUp' ? plain.addUp(() => {}) : plain.runningTotal().on('error', () => {});
    call.write({ value: 1 });
    await arrived;
    call.cancel();
    expect({ status: (await outcome).status, ends }).toEqual({ status: 'CANCELLED', ends: ['end', 'reset'] });
  });

  it.each([
    ['ends', 'OK', ({ stream }) => stream.end()],
    ['resets', 'CANCELLED', ({ controller }) => controller.abort()],
    ['leaves by closing its socket', 'CANCELLED', ({ socket }) => socket.destroy()],
  ])('that another client %s is %s', async (_, status, finish) => {
    const { address, arrived, outcome } = await reading();
    const [socket, controller] = [connect(address.slice('unix:'.length)), new AbortController()];
    onTestFinished(() => socket.destroy());
    const session = connectHttp2('http://localhost', { createConnection: () => socket }).on('error', () => {});
    const headers = { ':method': 'POST', ':path': Sums[kind].path, 'content-type': 'application/grpc' };
    const stream = session.request(headers, { signal: controller.signal }).on('error', () => {});
    // The header of an empty message.
    stream.write(new Uint8Array(5));
    await arrived;
    finish({ stream, controller, socket });
    expect((await outcome).status).toBe(status);
  });
});

it('completes many uploads that end at once on one connection', async () => {
  const { client } = await serve({ addUp: async (requests) => ({ value: (await valuesOf(requests)).length }) });
  const totals = await Promise.all(Array.from({ length: 50 }, () => client.addUp(counts(1, 2))));
  expect(totals.map(({ value }) => value)).toEqual(Array(50).fill(2));
});

describe('responses that the client has not read when the call ends', () => {
  const all = Array.from({ length: 300 }, (_, value) => value);

  /** A call whose handler has sent everything and ended, of which the client has read one response. */
  async function behind(kind, failure, { padding, ...options } = {}) {
    const [ended, sourceClosed] = [event(), event()];
    const peers = await serve({
      double: () => ({}),
      *[kind](_, call) {
        call.raw.on('cancelled', ended.resolve);
        call.trailers.set('sent', 'all');
        yield* counts(...all);
        if (failure) throw failure;
      },
    });
    function* requests() {
      try {
        for (;;) yield { padding };
      } finally {
        sourceClosed.resolve();
      }
    }
    const responses = peers.client[kind](kind === 'countTo' ? {} : requests(), options);
    const values = [(await responses.next()).value.value];
    await ended;
    await peers.client.double({});
    return { ...peers, responses, values, sourceClosed: kind === 'countTo' || sourceClosed };
  }

  it.each(['countTo', 'runningTotal'])('all come before the failure of %s', async (kind) => {
    const seen = [];
    const onReceiveStatus = (status, next) => seen.push(status.code) && next(status);
    const start = (metadata, _, next) => next(metadata, { onReceiveStatus });
    const interceptors = [(options, next) => new grpc.InterceptingCall(next(options), { start })];
    const call = await behind(kind, new GrpcError('DATA_LOSS', 'no more'), { callOptions: { interceptors } });
    const { status, details, metadata } = await failureOf(valuesOf(call.responses, call.values));
    expect({ values: call.values, status, details, sent: metadata.get('sent'), seen }).toEqual({
      values: all,
      status: 'DATA_LOSS',
      details: 'no more',
      sent: ['all'],
      seen: [grpc.status.DATA_LOSS],
    });
    await Promise.all([call.sourceClosed, call.drained()]);
  });

  it.each([0, 200_000])('all come although the client is still sending requests of %i bytes', async (size) => {
    const padding = new Uint8Array(size);
    const { responses, values, sourceClosed, drained } = await behind('runningTotal', undefined, { padding });
    expect(await valuesOf(responses, values)).toEqual(all);
    await Promise.all([sourceClosed, drained()]);
  });

  it.each(['countTo', 'runningTotal'])('leave nothing behind if the loop over %s is left', async (kind) => {
    const { responses, sourceClosed, drained } = await behind(kind, new GrpcError('DATA_LOSS', 'no more'));
    expect((await responses.return()).done).toBe(true);
    await Promise.all([sourceClosed, drained()]);
  });
});
