import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { Defer } from './suite.js';
import { peakMemoryOf } from './usage.js';

// A warm-up under callgrind takes minutes.
const ANSWER_TIMEOUT_MS = 900_000;

/** A process that answers each line of words with one line of JSON, and ends when its input does. */
export class Child {
  readonly #label: string;
  readonly #process: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;

  /** Starts the command, which is stopped when the suite ends. */
  constructor(label: string, [command, ...args]: readonly string[], defer: Defer, environment: object = {}) {
    this.#label = label;
    this.#process = spawn(command!, args, {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, ...environment },
    });
    this.#lines = createInterface(this.#process.stdout)[Symbol.asyncIterator]();
    // A process that has died is reported by `ask`, with the request that it left unanswered.
    this.#process.stdin.on('error', () => {});
    const closed = new Promise((resolve) => this.#process.once('close', resolve));
    defer(() => {
      this.#process.stdin.end();
      return this.#orKill(closed, 10_000);
    });
  }

  /** Sends one request and gives the answer. */
  async ask<Answer>(...words: (string | number)[]): Promise<Answer> {
    this.#process.stdin.write(`${words.join('\t')}\n`);
    const { done, value } = await this.#orKill(this.#lines.next(), ANSWER_TIMEOUT_MS);
    if (done) throw new Error(`${this.#label} did not answer "${words.join(' ')}"`);
    return JSON.parse(value);
  }

  /** Keeps the process from running until `work` is done. */
  async whileStopped(work: () => Promise<unknown>): Promise<void> {
    this.#process.kill('SIGSTOP');
    await work().finally(() => this.#process.kill('SIGCONT'));
  }

  /** In bytes, where the system tells. */
  peakMemory(): number | undefined {
    return peakMemoryOf(this.#process.pid!);
  }

  #orKill<T>(awaited: Promise<T>, timeoutMs: number): Promise<T> {
    const timer = setTimeout(() => this.#process.kill('SIGKILL'), timeoutMs);
    return awaited.finally(() => clearTimeout(timer));
  }
}
