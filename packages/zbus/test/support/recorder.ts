import type { Receiver, Transport } from '../../src/transport/transport.js';

/** Starts a transport and keeps all that it reports. */
export class Recorder implements Receiver {
  length = 0;
  drains = 0;
  /** Each descriptor, with the range of bytes that it came with. */
  readonly fds: { fd: number; from: number; to: number }[] = [];
  readonly closes: (Error | undefined)[] = [];
  onData = () => {};
  readonly #chunks: Buffer[] = [];
  #wake = () => {};

  constructor(transport: Transport) {
    transport.start(this);
  }

  get bytes() {
    return Buffer.concat(this.#chunks);
  }

  data(bytes: Uint8Array, length: number, fds: readonly number[]) {
    this.onData();
    this.#chunks.push(Buffer.from(bytes.subarray(0, length)));
    for (const fd of fds) this.fds.push({ fd, from: this.length, to: this.length + length });
    this.length += length;
    this.#wake();
  }

  drained() {
    this.drains++;
    this.#wake();
  }

  closed(error?: Error) {
    this.closes.push(error);
    this.#wake();
  }

  async until(condition: (recorder: this) => unknown) {
    while (!condition(this)) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this;
  }

  untilClosed() {
    return this.until(() => this.closes.length > 0);
  }
}

/** Writes text or bytes to a transport. */
export function send(transport: Transport, data: string | Uint8Array, fds: readonly number[] = []) {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  transport.write(bytes, bytes.length, fds);
}

/** Lets the event loop go round a few times, which is enough for I/O inside this process to be seen. */
export async function loopTurns() {
  for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
}
