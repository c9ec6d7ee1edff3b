import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import type { Socket } from 'node:net';

// Remembers the last line as the daemon's pid. Input ends when this process does, even by SIGKILL, which no exit
// handler would see. A Ctrl-C for the whole process group must not end the script before it has cleaned up.
const SCRIPT = `trap '' INT TERM HUP
while read -r line; do pid=$line; done
[ -z "$pid" ] || kill -KILL "$pid"
rm -rf -- "$1"`;

/** A shell beside this process that removes a test bus's daemon and folder if this process ends without doing so. */
export class Janitor {
  readonly #folder: string;
  readonly #shell: ReturnType<typeof spawn>;
  readonly #exited: Promise<void>;

  constructor(folder: string) {
    this.#folder = folder;
    const shell = spawn('/bin/sh', ['-c', SCRIPT, 'zbus-test-bus', folder], { stdio: ['pipe', 'ignore', 'ignore'] });
    this.#shell = shell;
    this.#exited = new Promise((resolve) => shell.on('exit', () => resolve()).on('error', () => resolve()));
    // Without a shell only the clean-up after a crash is lost.
    shell.stdin?.on('error', () => {});
    (shell.stdin as Socket | null)?.unref?.();
    shell.unref();
  }

  /** Names the process to kill, or none. */
  watch(pid: number | undefined): void {
    this.#shell.stdin?.write(`${pid ?? ''}\n`);
  }

  /** Removes the folder and ends the shell. */
  async finish(): Promise<void> {
    rmSync(this.#folder, { recursive: true, force: true });
    this.#shell.ref();
    if (this.#shell.pid !== undefined) this.#shell.kill('SIGKILL');
    await this.#exited;
  }
}
