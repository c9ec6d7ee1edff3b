/** Has the event loop watch a socket. It is level-triggered, and keeps the process alive only while it watches. */
export interface Watcher {
  /**
   * Sets what to watch for: `POLLIN`, `POLLOUT`, both or 0. The owner's callback runs when one of them, an error or a
   * hang-up may have happened, and must call this again.
   */
  watch(events: number): void;
  ref(): void;
  unref(): void;
  /** Call it before closing the socket. The other methods do nothing afterwards. */
  close(): void;
}
