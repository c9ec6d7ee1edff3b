/** When things run: on the event loop, or inside the waits of a blocking connection. */
export interface Scheduler {
  readonly blocking: boolean;
  /** Runs `task` once the code that is running now has finished. */
  soon(task: () => void): void;
  /** Runs `task` at once, but now and then after a turn of the event loop, which a loop of awaited writes would starve. */
  fairly(task: () => void): void;
  /** Runs `task` after a delay, unless the returned function is called first. */
  after(delayMs: number, task: () => void): () => void;
  /** Where the program's handlers cannot run during a read: queues `job`, or says that there is no room. */
  readonly defer: ((job: () => void, bytes: number, fds: number) => boolean) | undefined;
}
