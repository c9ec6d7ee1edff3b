import { execFile } from 'node:child_process';

/** Where and how long a command runs. */
export interface RunOptions {
  readonly cwd: string;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Five minutes unless given. */
  readonly timeoutMs?: number;
}

/** Runs a command and gives its output. Rejects with all that it printed if it fails or does not end by itself. */
export function run(
  [file, ...args]: readonly string[],
  { cwd, env, timeoutMs = 300_000 }: RunOptions,
): Promise<string> {
  // pnpm sets NODE_PATH, through which a program would find this checkout's packages without having installed them.
  const options = {
    cwd,
    env: { ...process.env, NODE_PATH: undefined, ...env },
    timeout: timeoutMs,
    maxBuffer: 2 ** 26,
  };
  return new Promise((resolve, reject) => {
    const child = execFile(file!, args, { ...options, killSignal: 'SIGKILL' }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const how = error.killed ? `did not end within ${timeoutMs} ms` : `failed (${error.signal ?? error.code})`;
      reject(new Error(`${[file, ...args].join(' ')} ${how}\n${stdout}${stderr}`.trimEnd()));
    });
    child.stdin?.end();
  });
}

const launcher = process.env.npm_execpath ?? '';

/** Whether pnpm started this script. Under `npx pnpm` the user agent names npm, but this path does not. */
export const isRunByPnpm: boolean = /pnpm[^/]*$/.test(launcher);

/** The command for the pnpm that started this script, which need not be on PATH. */
export const pnpm: readonly string[] = isRunByPnpm && /js$/.test(launcher) ? [process.execPath, launcher] : ['pnpm'];
