import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './sandbox.js';

/** For `NODE_PATH`, as a compiled program lies outside the repository. */
export const WHERE_KOFFI_IS = fileURLToPath(new URL('../../node_modules', import.meta.url));

/** The path of a file in `test/programs`. */
export const programPath = (name: string) => fileURLToPath(new URL(`../programs/${name}`, import.meta.url));

/** Compiles a TypeScript program into one file, which starts far sooner than its sources and can be a worker too. */
export async function bundleProgram(name: string, format: 'esm' | 'cjs' = 'esm') {
  const { build } = createRequire(new URL('../../../tooling/package.json', import.meta.url))('esbuild');
  const outfile = `${scratchFolder()}/program.${format === 'esm' ? 'mjs' : 'cjs'}`;
  await build({
    entryPoints: [programPath(name)],
    outfile,
    bundle: true,
    platform: 'node',
    format,
    target: 'node20',
  });
  return outfile;
}

/** Runs a TypeScript program, which must exit by itself with status 0, and parses the JSON that it prints. */
export async function runProgram(name: string, args: string[] = [], { maxOpenFiles = '$(ulimit -n)' } = {}) {
  const command = [process.execPath, await bundleProgram(name), ...args];
  const shell = ['-c', `ulimit -n ${maxOpenFiles} && exec "$@"`, 'sh', ...command];
  const env = { ...process.env, NODE_PATH: WHERE_KOFFI_IS };
  const { stdout, stderr } = await promisify(execFile)('sh', shell, { env, timeout: 50_000 });
  return { result: JSON.parse(stdout), stderr };
}

/** Starts Debian's Python, and ends it after the test. */
export function startPython(args: string[], env: Record<string, string> = {}) {
  const child = spawn('/usr/bin/python3', ['-u', ...args], {
    stdio: ['pipe', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(kill);
  const nextLine = async () => {
    const { value, done } = await lines.next();
    if (done) throw new Error('Python exited');
    return value as string;
  };
  return { pid: child.pid!, stdin: child.stdin, nextLine, kill };
}
