import type { Limits } from './limits.js';

/** How much a queue holds: things, the bytes that they came in, and their descriptors. */
export class Load {
  count = 0;
  bytes = 0;
  #fds = 0;

  add(bytes: number, fds: number): void {
    this.count++;
    this.bytes += bytes;
    this.#fds += fds;
  }

  remove(bytes: number, fds: number): void {
    this.count--;
    this.bytes -= bytes;
    this.#fds -= fds;
  }

  /** The limit, with its value, that one more thing would pass. An empty queue takes anything. */
  excess(
    bytes: number,
    fds: number,
    limits: Pick<Limits, 'maxQueued' | 'maxQueuedBytes' | 'maxQueuedFds'>,
  ): string | undefined {
    if (this.count === 0) return undefined;
    if (this.count >= limits.maxQueued) return `maxQueued (${limits.maxQueued})`;
    if (this.bytes + bytes > limits.maxQueuedBytes) return `maxQueuedBytes (${limits.maxQueuedBytes})`;
    return this.#fds + fds > 0 && this.#fds + fds > limits.maxQueuedFds()
      ? `maxQueuedFds (${limits.maxQueuedFds()})`
      : undefined;
  }
}
