import { Fifo } from '../collections/fifo.js';
import { Task } from './task.js';

/** Lets a limited number of flows through at a time, in the order that they asked. */
export class Semaphore {
  private readonly permits: number;
  private readonly waiting = new Fifo<Task>();
  private held = 0;
  private granting = false;

  constructor(permits: number) {
    this.permits = permits;
  }

  get isIdle(): boolean {
    return this.held === 0 && this.waiting.length === 0;
  }

  /** Settles when it is the caller's turn. The caller then owes one `release`. */
  acquire(): Task {
    const turn = new Task();
    this.waiting.push(turn);
    this.grant();
    return turn;
  }

  release(): void {
    this.held--;
    this.grant();
  }

  private grant(): void {
    // A flow that finishes at once comes back here. The loop below goes on for it, so the stack does not grow.
    if (this.granting) return;
    this.granting = true;
    while (this.held < this.permits && this.waiting.length > 0) {
      this.held++;
      this.waiting.shift()!.resolve();
    }
    this.granting = false;
  }
}
