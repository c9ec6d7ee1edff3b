/** When things run: on the event loop, or inside the waits of a blocking connection. */
export interface Scheduler {
  readonly blocking: boolean;
  /** Runs `callback` once the code that is running now has finished. */
  soon(callback: () => void): void;
  /**
   * Tells the program that a write is done. That is mostly at once, but now and then after a turn of the event loop,
   * which a loop of awaited writes would otherwise starve.
   */
  afterWrite(callback: () => void): void;
  /** Runs `callback` after a delay, unless the returned function is called first. */
  after(delayMs: number, callback: () => void): () => void;
  /** Present where the program's code cannot run during a read. It queues `job`, or says that there is no room. */
  readonly defer: ((job: () => void, bytes: number, fds: number) => boolean) | undefined;
}
