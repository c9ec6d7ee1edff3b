import { Fifo } from '../collections/fifo.js';

/** A piece of work that calls `done` exactly once. */
export type Job = (done: () => void) => void;

/** Runs jobs in order, no more than `width` at a time. */
export class Gate {
  private readonly width: number;
  private readonly onIdle: (() => void) | undefined;
  private readonly waiting = new Fifo<Job>();
  private running = 0;
  private starting = false;

  constructor(width: number, onIdle?: () => void) {
    this.width = width;
    this.onIdle = onIdle;
  }

  run(job: Job): void {
    this.waiting.push(job);
    this.start();
  }

  private readonly done = (): void => {
    this.running--;
    this.start();
  };

  private start(): void {
    // A job that finishes at once comes back here. The loop below goes on for it, so the stack does not grow.
    if (this.starting) return;
    this.starting = true;
    while (this.running < this.width && this.waiting.length > 0) {
      this.running++;
      this.waiting.shift()!(this.done);
    }
    this.starting = false;
    if (this.running === 0) this.onIdle?.();
  }
}

/** A gate for each key, which exists only while it has work. */
export class Gates {
  private readonly width: number;
  private readonly gates = new Map<string, Gate>();

  constructor(width: number) {
    this.width = width;
  }

  run(key: string, job: Job): void {
    const gate = this.gates.get(key) ?? new Gate(this.width, () => this.gates.delete(key));
    this.gates.set(key, gate);
    gate.run(job);
  }
}
