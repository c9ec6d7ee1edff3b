import { Task } from './task.js';

/** Lets a limited number of flows through at a time, in the order that they asked. */
export class Semaphore {
  readonly #permits: number;
  readonly #waiting = new Set<Task>();
  /** Stays at the head of `waiting`, which a new iterator finds only by passing all that has been deleted. */
  #head: Iterator<Task, undefined> | undefined;
  #held = 0;
  #granting = false;

  constructor(permits: number) {
    this.#permits = permits;
  }

  /** Settles when it is the caller's turn. The caller then owes one `release`. */
  acquire(): Task {
    const turn = new Task();
    this.#waiting.add(turn);
    this.#grant();
    return turn;
  }

  release(): void {
    this.#held--;
    this.#grant();
  }

  /** Gives up a turn, whether it has come or not. */
  withdraw(turn: Task): void {
    // An iterator that does not move keeps what is deleted behind it.
    if (this.#waiting.delete(turn)) this.#head = undefined;
    else this.release();
  }

  #grant(): void {
    // A flow that finishes at once comes back here. The loop below goes on for it, so the stack does not grow.
    if (this.#granting) return;
    this.#granting = true;
    while (this.#held < this.#permits && this.#waiting.size > 0) {
      this.#head ??= this.#waiting.values();
      const turn = this.#head.next().value!;
      this.#waiting.delete(turn);
      this.#held++;
      turn.resolve();
    }
    this.#granting = false;
  }
}
