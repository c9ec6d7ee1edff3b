import { EventEmitter, getEventListeners, on, once } from 'node:events';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';
import { counts, event, failureOf, Sums, serve, valuesOf } from './grpc-peers.js';

/** An endless source that counts what is taken from it. */
function endless(padding = new Uint8Array()) {
  const source = { taken: 0, closed: event() };
  source.messages = (async function* () {
    try {
      for (;;) yield { value: ++source.taken, padding };
    } finally {
      source.closed.resolve();
    }
  })();
  return source;
}

/** A source that gives one message and then waits for events that never come. */
function idle() {
  const emitter = new EventEmitter();
  const messages = on(emitter, 'message');
  emitter.emit('message');
  const next = messages.next.bind(messages);
  messages.next = async () => ({ ...(await next()), value: {} });
  return { messages, closed: once(emitter, 'removeListener') };
}

describe.each(Object.keys(Sums))('a call of %s', (kind) => {
  const { requestStream, responseStream } = Sums[kind];

  async function start(options) {
    const started = event();
    const peers = await serve({
      async [kind](_, call) {
        started.resolve(call);
        await sleep(60_000, undefined, { signal: call.signal });
      },
    });
    // A deadline must not pass while the client is still connecting.
    await new Promise((resolve) => peers.plain.waitForReady(Infinity, resolve));
    const source = idle();
    const result = peers.client[kind](requestStream ? source.messages : {}, options);
    const failure = failureOf(responseStream ? valuesOf(result) : result);
    return { ...peers, started, failure, closed: requestStream && source.closed };
  }
  const reasonOf = async ({ signal }) => (signal.aborted || (await once(signal, 'abort'))) && signal.reason;

  it('that is aborted fails with the reason, and leaves nothing on either side', async () => {
    const controller = new AbortController();
    const { started, failure, closed, drained, reported } = await start({ signal: controller.signal });
    const call = await started;
    controller.abort('enough');
    expect(await failure).toBe('enough');
    expect((await reasonOf(call)).status).toBe('CANCELLED');
    await Promise.all([closed, drained()]);
    expect({ reported, deadline: call.deadline }).toEqual({ reported: [], deadline: undefined });
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  it('that is aborted already is not made', async () => {
    const { failure, started, drained } = await start({ signal: AbortSignal.abort('never') });
    expect(await failure).toBe('never');
    expect(await Promise.race([started, drained()])).toBeUndefined();
  });

  it('ends at its deadline, which the handler knows', async () => {
    const { started, failure, closed, drained } = await start({ timeoutMs: 1500, deadline: Date.now() + 60_000 });
    const call = await started;
    expect(call.deadline.getTime() - Date.now()).toBeLessThan(1600);
    expect((await failure).status).toBe('DEADLINE_EXCEEDED');
    await Promise.all([reasonOf(call), closed, drained()]);
  });

  it('fails when the server goes away', async () => {
    const { started, failure, closed, server } = await start();
    const call = await started;
    server.forceShutdown();
    expect(['CANCELLED', 'UNAVAILABLE']).toContain((await failure).status);
    await Promise.all([reasonOf(call), closed]);
  });
});

describe('a stream of responses', () => {
  it.each([
    ['sends without end', endless],
    ['waits for events', idle],
  ])('that is left closes a handler that %s', async (_, makeSource) => {
    const source = makeSource();
    const { client, drained, reported } = await serve({ countTo: () => source.messages });
    for await (const _ of client.countTo({})) break;
    await Promise.all([source.closed, drained()]);
    expect(reported).toEqual([]);
  });

  it('that is left destroys the Node streams on both sides', async () => {
    const [requests, responses] = [0, 1].map(() => new PassThrough({ objectMode: true }));
    const { client, drained, reported } = await serve({ runningTotal: () => responses });
    responses.write({});
    const closed = [requests, responses].map((stream) => new Promise((resolve) => stream.on('close', resolve)));
    for await (const _ of client.runningTotal(requests)) break;
    await Promise.all([...closed, drained()]);
    expect(reported).toEqual([]);
  });

  it('can be returned while it waits', async () => {
    const source = idle();
    const { client, drained } = await serve({ countTo: () => source.messages });
    const responses = client.countTo({});
    await responses.next();
    const waiting = responses.next();
    await responses.return();
    expect((await waiting).done).toBe(true);
    await Promise.all([source.closed, drained()]);
  });

  it('that nobody reads makes no call', async () => {
    const countTo = vi.fn(() => []);
    const { client } = await serve({ countTo, double: () => ({}) });
    client.countTo({});
    await client.double({});
    expect(countTo).not.toHaveBeenCalled();
  });

  it('that is dropped is cancelled when it is collected, but not while something waits for it', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const [source, late] = [idle(), event()];
    const { client, drained } = await serve({ countTo: ({ value }) => (value ? late : source.messages) });
    const waiting = client.countTo({ value: 1 }).next();
    const readOne = () => client.countTo({}, { signal: new AbortController().signal }).next();
    await readOne();
    const timer = setInterval(collect, 50);
    await source.closed.finally(() => clearInterval(timer));
    late.resolve(counts(7));
    expect((await waiting).value.value).toBe(7);
    await drained();
  });

  it('stops at an abort, although more responses have arrived', async () => {
    const { client } = await serve({ countTo: () => counts(1, 2, 3) });
    const [controller, ended] = [new AbortController(), event()];
    const responses = client.countTo({}, { signal: controller.signal, onTrailers: ended.resolve });
    await Promise.all([responses.next(), ended]);
    controller.abort('enough');
    expect(await failureOf(responses.next())).toBe('enough');
  });
});

describe('a stream of requests', () => {
  it.each(['addUp', 'runningTotal'])('is closed when %s ends first, with its result', async (kind) => {
    const { client, drained } = await serve({
      async addUp(requests) {
        for await (const request of requests) return request;
      },
      async *runningTotal(requests) {
        yield await this.addUp(requests);
      },
    });
    for (let round = 0; round < 20; round++) {
      const source = endless();
      const result = client[kind](source.messages);
      expect(kind === 'addUp' ? [(await result).value] : await valuesOf(result)).toEqual([1]);
      await source.closed;
    }
    await drained();
  });
});

describe('back-pressure', () => {
  /** How many messages a source has given when it stands still over many round trips on the same connection. */
  async function whenStalled(source, client) {
    let before: number;
    do {
      before = source.taken;
      for (let trip = 0; trip < 20; trip++) await client.double({});
    } while (source.taken !== before && source.taken < 1000);
    return source.taken;
  }

  it('holds a handler while the client does not read', async () => {
    const source = endless(new Uint8Array(65_536));
    const { client } = await serve({ double: () => ({}), countTo: () => source.messages });
    const responses = client.countTo({});
    await responses.next();
    expect(await whenStalled(source, client)).toBeLessThan(100);
    for await (const { value } of responses) if (value === 200) break;
    await source.closed;
  });

  it('holds a client while the handler does not read', async () => {
    const [source, read] = [endless(new Uint8Array(65_536)), event()];
    const { client } = await serve({
      double: () => ({}),
      async addUp(requests) {
        await read;
        for await (const { value } of requests) if (value === 200) return { value };
      },
    });
    const total = client.addUp(source.messages);
    expect(await whenStalled(source, client)).toBeLessThan(100);
    read.resolve();
    expect((await total).value).toBe(200);
  });
});

it('shares one listener among the calls of a signal, and aborts no handler that has finished', async () => {
  const signals = [];
  const note = (result) => (_, call) => signals.push(call.signal) && result;
  const { client, drained } = await serve({ double: note({}), countTo: note([]) });
  const { signal } = new AbortController();
  const calls = Array.from({ length: 20 }, () => [
    client.double({}, { signal }),
    valuesOf(client.countTo({}, { signal })),
  ]);
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(calls.flat());
  await drained();
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  expect(signals.map(({ aborted }) => aborted)).toEqual(Array(40).fill(false));
});
