import { execa } from 'execa';

/** Where and how long a command runs. */
export interface RunOptions {
  readonly cwd: string;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Five minutes unless given. */
  readonly timeoutMs?: number;
}

/** Runs a command and gives its output. Rejects with all that it printed if it fails or does not end by itself. */
export async function run(
  [file, ...args]: readonly string[],
  { cwd, env, timeoutMs = 300_000 }: RunOptions,
): Promise<string> {
  const { stdout } = await execa(file!, args, {
    cwd,
    // pnpm sets NODE_PATH, through which a program would find this checkout's packages without having installed them.
    env: { NODE_PATH: undefined, ...env },
    stdin: 'ignore',
    timeout: timeoutMs,
    killSignal: 'SIGKILL',
  });
  return stdout;
}
