import type { Duplex, Readable, Writable } from 'node:stream';
import type { UnixEndpoint } from '../address/endpoint.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { timers } from '../flow/timers.js';
import { Buffer, builtin } from '../host.js';
import { BaseTransport, copyOf } from './base-transport.js';
import { lostConnection } from './failure.js';
import { needsNative } from './native/libc.js';
import { NO_FDS } from './transport.js';

/** How long a stream gets to pass on what it has accepted, before it is destroyed. */
const LINGER_MS = 1000;

// Under jsdom a Buffer is not an instance of the global Uint8Array.
const isBytes = (chunk: unknown): chunk is Uint8Array => builtin('node:util').types.isUint8Array(chunk);

type Refable = { ref?(): unknown; unref?(): unknown };

/** A transport over Node streams: a `node:net` socket, a child's pipes or a caller's Duplex. It owns them. */
export class StreamTransport extends BaseTransport {
  readonly kind: 'net' | 'stream';
  readonly canPassFds = false;
  readonly #input: Readable & Refable;
  readonly #output: Writable & Refable;
  #queued = false;

  constructor(kind: 'net' | 'stream', input: Readable, output: Writable) {
    super();
    this.kind = kind;
    this.#input = input;
    this.#output = output;
    input.pause();
    input.on('data', (chunk: unknown) => {
      if (isBytes(chunk)) this.deliver(chunk, chunk.length, NO_FDS);
      else this.end(invalidArgument('the stream must give bytes; do not set an encoding on it'));
    });
    input.on('end', () => this.end());
    input.on('close', () => this.end());
    // These listeners stay after the release: a stream without one would throw its last error.
    for (const stream of new Set([input, output])) stream.on('error', (error) => this.end(lostConnection(error)));
    if (input.destroyed || input.readableEnded || output.destroyed) this.end();
  }

  protected get pendingBytes(): number {
    return this.#output.writableLength;
  }

  protected override send(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    try {
      if (fds.length > 0) throw unsupported('this transport cannot pass descriptors');
      this.#output.write(copyOf(bytes, 0, length), this.#written);
      if (this.#output.errored) throw this.#output.errored;
      this.#queued = this.#output.writableLength > 0;
    } catch (error) {
      this.end(lostConnection(error));
    }
  }

  ref(): void {
    this.#input.ref?.();
    this.#output.ref?.();
  }

  unref(): void {
    this.#input.unref?.();
    this.#output.unref?.();
  }

  readonly #written = (error?: Error | null): void => {
    if (error) this.end(lostConnection(error));
    else if (this.#queued && this.#output.writableLength === 0) {
      this.#queued = false;
      this.notifyDrained();
    }
  };

  protected override updateInterest(): void {
    if (!this.isOpen) return;
    if (this.wantsData) this.#input.resume();
    else this.#input.pause();
  }

  protected override async release(): Promise<void> {
    const output = this.#output;
    // A socket's writable length is what the kernel has refused. Another stream may just be slow to say it is done.
    if (output.writable && (this.kind === 'stream' || output.writableLength === 0)) {
      // Unread input would turn the close of a TCP socket into a reset, which discards what is still on its way.
      this.#input.resume();
      await within(LINGER_MS, (done) => output.once('close', done).end(done));
    }
    const open = [...new Set([this.#input, output])].filter((stream) => !stream.destroyed);
    await Promise.all(open.map((stream) => within(LINGER_MS, (done) => stream.once('close', done).destroy())));
  }
}

/** Makes a transport of a stream that the caller supplied. */
export function adoptDuplex(duplex: Duplex): StreamTransport {
  if (typeof duplex?.pause !== 'function' || typeof duplex.write !== 'function') {
    throw invalidArgument(
      'Expected a Node Duplex stream or an Fd, as in Fd.own(3). Wrap web streams with Duplex.fromWeb().',
    );
  }
  return new StreamTransport('stream', duplex, duplex);
}

/** Resolves when `run` reports back or throws, or when the time is up. */
async function within(ms: number, run: (done: () => void) => void): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve) => {
    timer = timers().setTimeout(resolve, ms);
    run(() => resolve());
  }).catch(() => {});
  timers().clearTimeout(timer);
}

/** The path by which `node:net` knows a Unix socket. Throws where it would reach another socket than the one meant. */
export function netPathOf({ name, abstract }: UnixEndpoint): string {
  const text = name.toString();
  // Before Node 22 an abstract name is padded with NULs, which makes it a different name.
  if (abstract && Number.parseInt(process.versions.node, 10) < 22) throw needsNative('an abstract socket on Node 20');
  if (!name.equals(Buffer.from(text))) throw needsNative('a socket name that is not UTF-8');
  return abstract ? `\0${text}` : text;
}
