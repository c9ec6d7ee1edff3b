import { randomBytes } from 'node:crypto';
import { Duplex, PassThrough } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { connect } from '../src/transport/connect.js';
import { accept, listen } from '../src/transport/listen.js';
import { pair } from '../src/transport/pair.js';
import type { Established } from '../src/transport/transport.js';
import { loopTurns, Recorder, send } from './support/recorder.js';
import { openCount, scratchFolder, untilTestEnds } from './support/sandbox.js';

async function throughListener(address: string, transport: 'native' | 'net') {
  let accept!: (peer: Established) => void;
  const accepted = new Promise<Established>((resolve) => {
    accept = resolve;
  });
  const listener = await listen(address, { transport, allowAnonymous: true }, accept);
  const ends = await Promise.all([connect(listener.address, { transport }), accepted]);
  await listener.close();
  return ends;
}

function overStreams() {
  const [up, down] = [new PassThrough(), new PassThrough()];
  return Promise.all([
    connect(Duplex.from({ readable: down, writable: up })),
    accept(Duplex.from({ readable: up, writable: down }), { allowAnonymous: true }),
  ]);
}

const OWN_TRANSPORTS = [
  ['a native socket', () => throughListener(`unix:dir=${scratchFolder()}`, 'native')],
  ['a node:net socket', () => throughListener(`unix:dir=${scratchFolder()}`, 'net')],
  ['TCP', () => throughListener('tcp:host=127.0.0.1', 'net')],
  ['a socket pair', () => pair({ transport: 'native' })],
  ['a pair in memory', () => pair({ transport: 'net' })],
] as const;

describe.each([...OWN_TRANSPORTS, ["a caller's streams", overStreams] as const])('%s', (_, open) => {
  const ends = async () => {
    const [first, second] = await open();
    return [untilTestEnds(first.transport), untilTestEnds(second.transport)] as const;
  };

  it('delivers nothing from inside start() or write()', async () => {
    const [a, b] = await ends();
    send(a, 'early');
    await loopTurns();
    const received = new Recorder(b);
    send(a, ' late');
    expect(received.length).toBe(0);
    await received.until(({ length }) => length === 10);
    expect(String(received.bytes)).toBe('early late');
  });

  it('queues a copy of what does not fit, and says when it has gone', async () => {
    const [a, b] = await ends();
    const sender = new Recorder(a);
    const data = randomBytes(12_000_000);
    const reused = Buffer.alloc(1_000_100);
    for (let at = 0; at < data.length; at += 1_000_000) {
      a.write(reused, data.copy(reused, 0, at, at + 1_000_000), []);
      reused.fill(0);
    }
    expect(a.queuedBytes).toBeGreaterThan(0);
    const received = new Recorder(b);
    await Promise.all([sender.until(({ drains }) => drains), received.until(({ length }) => length >= data.length)]);
    expect(a.queuedBytes).toBe(0);
    expect(received.bytes.equals(data)).toBe(true);
  });

  it('holds input back while paused', async () => {
    const [a, b] = await ends();
    const received = new Recorder(b);
    received.onData = () => b.pause();
    send(a, '1');
    await received.until(({ length }) => length === 1);
    send(a, '2');
    await loopTurns();
    expect(received.length).toBe(1);
    b.resume();
    await received.until(({ length }) => length === 2);
  });

  it('gets its last bytes to the peer, which alone hears of the close, once', async () => {
    const [a, b] = await ends();
    const [closer, received] = [new Recorder(a), new Recorder(b)];
    send(a, 'bye');
    await Promise.all([a.close(), a.close(), received.untilClosed()]);
    send(a, 'ignored');
    send(b, 'ignored');
    await loopTurns();
    expect([String(received.bytes), received.closes.length, closer.closes.length]).toEqual(['bye', 1, 0]);
  });

  it('reports a close that came before start()', async () => {
    const [a, b] = await ends();
    send(a, 'bye');
    await a.close();
    await loopTurns();
    expect(String((await new Recorder(b).untilClosed()).bytes)).toBe('bye');
  });

  it('stops at once when the receiver closes it', async () => {
    const [a, b] = await ends();
    const received = new Recorder(b);
    received.onData = vi.fn(() => void b.close());
    for (let count = 0; count < 20; count++) send(a, new Uint8Array(100_000));
    await new Recorder(a).untilClosed();
    await loopTurns();
    expect(received.onData).toHaveBeenCalledOnce();
    expect(a.queuedBytes).toBe(0);
  });

  it('leaves no socket open when the peer goes in the middle of a write', async () => {
    const before = openCount('socket:');
    const [a, b] = await ends();
    const sender = new Recorder(a);
    send(a, new Uint8Array(20_000_000));
    await b.close();
    await sender.untilClosed();
    await a.close();
    expect(openCount('socket:')).toBe(before);
  });
});

it.each(OWN_TRANSPORTS)('%s does not pass a write to a peer that has gone for a success', async (_, open) => {
  const [{ transport }, peer] = await open();
  untilTestEnds(transport);
  await peer.transport.close();
  // TCP learns of the close only from the answer to a write.
  for (let attempt = 0; attempt < 100 && transport.queuedBytes === 0; attempt++) {
    send(transport, 'x');
    await loopTurns();
  }
  expect(transport.queuedBytes).toBeGreaterThan(0);
});

describe("a caller's stream", () => {
  it('must be a stream of bytes', async () => {
    await expect(connect({} as Duplex)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    await expect(connect(new PassThrough().setEncoding('utf8'))).rejects.toThrow('do not set an encoding');
  });

  it('fails promptly when it is already destroyed', async () => {
    await expect(connect(new PassThrough().destroy())).rejects.toMatchObject({ code: 'DISCONNECTED' });
  });

  it('is destroyed when the handshake fails', async () => {
    const stream = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done(new Error('cable cut')) });
    await expect(connect(stream)).rejects.toMatchObject({ cause: { cause: { message: 'cable cut' } } });
    expect(stream.destroyed).toBe(true);
  });
});
