import { execFileSync } from 'node:child_process';
import { closeSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { layoutFor, WORD_BYTES } from '../src/transport/native/abi.js';
import { requireLibc } from '../src/transport/native/libc.js';
import * as C from '../src/transport/native/linux.js';
import { PollTransport } from '../src/transport/native/poll-transport.js';
import { socketPair } from '../src/transport/native/socket.js';
import { pair } from '../src/transport/pair.js';
import { runProgram } from './support/child-programs.js';
import { isCloseOnExec, markedFiles, takeMark } from './support/marked-files.js';
import { loopTurns, Recorder, send } from './support/recorder.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

async function ends() {
  const [first, second] = await pair({ transport: 'native' });
  return [untilTestEnds(first.transport), untilTestEnds(second.transport)] as const;
}

function blockingEnds() {
  const [a, b] = socketPair(requireLibc('this test')).map((socket) => untilTestEnds(new PollTransport(socket, 'unix')));
  return [a!, b!] as const;
}

it("has the layouts and constants of this machine's C headers", () => {
  const fields = Object.entries(layoutFor(WORD_BYTES[process.arch]!)).flatMap(([name, struct]) =>
    Object.entries(struct).map(([field, value]) => [
      field === 'sizeof' ? `sizeof(struct ${name})` : `offsetof(struct ${name}, ${field})`,
      value,
    ]),
  );
  const headers = ['errno', 'fcntl', 'netdb', 'netinet/tcp', 'poll', 'stddef', 'sys/epoll', 'sys/socket'];
  const source = [
    ...headers.map((header) => `#include <${header}.h>`),
    ...[...fields, ...Object.entries(C)].map(([name, value]) => `_Static_assert(${name} == ${value}, "${name}");`),
  ].join('\n');
  const compile = (input: string) =>
    execFileSync('gcc', ['-D_GNU_SOURCE', '-fsyntax-only', '-xc', '-'], { input, stdio: 'pipe', cwd: scratchFolder() });
  expect(() => compile(source)).not.toThrow();
  expect(() => compile(source.replace('SO_PEERCRED == 17', 'SO_PEERCRED == 21'))).toThrow('SO_PEERCRED');
});

describe('descriptors', () => {
  it('stay with the first byte of their write through queueing and partial writes', async () => {
    const [a, b] = await ends();
    const files = markedFiles();
    const starts: number[] = [];
    let total = 0;
    for (let index = 0; index < 60; index++) {
      const size = index % 7 === 0 ? 700_000 : 1 + index;
      const fds = Array.from({ length: index % 3 }, () => files.open(index));
      starts.push(total);
      total += size;
      send(a, new Uint8Array(size), fds);
      // The numbers are free for reuse at once, so the queue must have its own.
      for (const fd of fds) closeSync(fd);
    }
    expect(a.queuedBytes).toBeGreaterThan(0);
    const { fds } = await new Recorder(b).until(({ length }) => length === total);
    expect(fds.every(({ fd }) => isCloseOnExec(fd))).toBe(true);
    const marks = fds.map(({ fd }) => Number(takeMark(fd)));
    expect(marks).toEqual(starts.flatMap((_, index) => Array(index % 3).fill(index)));
    expect(fds.filter(({ from, to }, at) => starts[marks[at]!]! < from || starts[marks[at]!]! >= to)).toEqual([]);
    expect(files.openCount()).toBe(0);
  });

  it('travel 253 at a time, and no more', async () => {
    const [a, b] = await ends();
    const [files, sender, received] = [markedFiles(), new Recorder(a), new Recorder(b)];
    const fd = files.open('x');
    send(a, 'x', Array(253).fill(fd));
    send(a, 'y', Array(254).fill(fd));
    closeSync(fd);
    await Promise.all([sender.untilClosed(), received.untilClosed()]);
    expect(received.fds.map(({ fd }) => takeMark(fd))).toHaveLength(253);
    expect(sender.closes).toMatchObject([{ code: 'LIMIT' }]);
  });

  it('are closed with the queue', async () => {
    const [a] = await ends();
    const files = markedFiles();
    const fd = files.open('x');
    send(a, new Uint8Array(2_000_000));
    send(a, 'x', [fd, fd]);
    closeSync(fd);
    expect(files.openCount()).toBe(2);
    await a.close();
    expect(files.openCount()).toBe(0);
  });

  it('end the transport when one is not open', async () => {
    const [a] = await ends();
    const sender = new Recorder(a);
    send(a, 'x', [1_000_000]);
    expect(sender.closes).toEqual([]);
    expect((await sender.untilClosed()).closes).toMatchObject([{ code: 'INVALID_ARGUMENT' }]);
  });
});

describe('a peer that has gone', () => {
  it('is still heard after a write to it has failed, even while paused', async () => {
    const [a, b] = await ends();
    const [files, received] = [markedFiles(), new Recorder(a)];
    const fd = files.open('last');
    a.pause();
    send(b, 'last words', [fd]);
    closeSync(fd);
    await b.close();
    send(a, 'hello?');
    await received.untilClosed();
    expect([String(received.bytes), takeMark(received.fds[0]!.fd)]).toEqual(['last words', 'last']);
    expect(received.closes).toMatchObject([{ code: 'DISCONNECTED', cause: { code: 'EPIPE' } }]);
  });

  it('is still heard when it left our bytes unread, which resets the socket', async () => {
    const [a, b] = await ends();
    send(a, 'unread');
    send(b, 'last words');
    await b.close();
    const received = await new Recorder(a).untilClosed();
    expect(String(received.bytes)).toBe('last words');
    expect(received.closes).toMatchObject([{ cause: { code: 'ECONNRESET' } }]);
  });
});

describe('the event loop', () => {
  it('keeps reading when a test fakes the timers', async () => {
    const [a, b] = await ends();
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    send(a, 'x');
    expect((await new Recorder(b).until(({ length }) => length)).length).toBe(1);
  });

  it('takes ref() and unref() after the close', async () => {
    const [a] = await ends();
    await a.close();
    expect(() => [a.ref(), a.unref(), a.pause(), a.resume()]).not.toThrow();
  });
});

describe('waiting without the event loop', () => {
  it('does nothing until wait() is called', async () => {
    const [a, b] = blockingEnds();
    const received = new Recorder(b);
    send(a, 'x');
    await loopTurns();
    expect(received.length).toBe(0);
    b.wait(Number.POSITIVE_INFINITY);
    expect(received.length).toBe(1);
    void a.close();
    b.wait(Number.POSITIVE_INFINITY);
    expect(received.closes).toEqual([undefined]);
  });

  it('sends its queue', () => {
    const [a, b] = blockingEnds();
    const [sender, received] = [new Recorder(a), new Recorder(b)];
    send(a, new Uint8Array(3_000_000));
    while (received.length < 3_000_000) for (const end of [b, a]) end.wait(0);
    expect([sender.drains, a.queuedBytes]).toEqual([1, 0]);
  });

  it('sleeps in one poll for the whole timeout', () => {
    const [a] = blockingEnds();
    new Recorder(a);
    const poll = vi.spyOn(requireLibc('this test'), 'poll');
    onTestFinished(() => poll.mockRestore());
    a.wait(20.5);
    expect(poll.mock.calls.map(([, , ms]) => ms)).toEqual([21]);
  });

  it("does not overwrite a receiver's bytes when it waits again from inside", () => {
    const [a, b] = blockingEnds();
    const received = new Recorder(b);
    received.onData = () => {
      received.onData = () => {};
      send(a, 'inner');
      b.wait(Number.POSITIVE_INFINITY);
    };
    send(a, 'outer');
    b.wait(Number.POSITIVE_INFINITY);
    expect(String(received.bytes)).toBe('innerouter');
  });
});

describe('in a process of its own', () => {
  const fault = async (name: string) =>
    (await runProgram('transport-faults.ts', [name, scratchFolder()], { maxOpenFiles: '128' })).result;

  it('survives a write to a closed socket where SIGPIPE would kill', async () => {
    expect(await fault('sigpipe')).toEqual(['EPIPE', 'EPIPE']);
  });

  it('ends, and leaks nothing, when it has no room for descriptors that arrive', async () => {
    expect(await fault('truncation')).toEqual({ code: 'LIMIT', delivered: 0, leaked: 0 });
  });

  it('waits while the kernel has too many descriptors in flight', async () => {
    expect(await fault('inFlight')).toEqual({ queued: true, received: 200 });
  });

  it('goes on listening after running out of descriptors', async () => {
    expect(await fault('acceptFailure')).toEqual({ refused: 'LIMIT', accepted: true });
  });

  it('reports a receiver that throws as an uncaught exception, and goes on reading', async () => {
    expect(await fault('throwingReceiver')).toEqual(['1', 'uncaught', '2', 'uncaught']);
  });
});
