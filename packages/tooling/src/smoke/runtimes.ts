import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { NPM_INSTALL } from '../consumer/install.js';
import { run } from '../run.js';
import { put } from '../scratch.js';
import { root } from '../workspace.js';

/** A JavaScript runtime whose binary comes in an npm package. */
export interface Runtime {
  /** Its name in the table. */
  readonly name: string;
  readonly package: string;
  readonly version: string;
  /** The binary's path inside the package. */
  readonly binary: string;
  /** What goes between the binary and the program. */
  readonly args: readonly string[];
}

const { arch } = process;

function node(version: string): Runtime {
  const name = `Node ${Number.parseInt(version, 10)}`;
  return { name, package: `node-linux-${arch}`, version, binary: 'bin/node', args: [] };
}

/** The runtimes that the smoke check runs on. They are large, so they are no dependencies of the workspace. */
export const runtimes: readonly Runtime[] = [
  node('20.20.2'),
  node('22.24.0'),
  node('24.24.0'),
  {
    name: 'Bun',
    package: `@oven/bun-linux-${arch === 'arm64' ? 'aarch64' : arch}`,
    version: '1.5.0',
    binary: 'bin/bun',
    args: ['--no-install'],
  },
  {
    name: 'Deno',
    package: `@deno/linux-${arch}-glibc`,
    version: '2.9.6',
    binary: 'deno',
    args: ['run', '--allow-all', '--cached-only', '--no-lock'],
  },
];

/** Keeps Bun and Deno from looking for updates and from reporting crashes. */
export const OFFLINE: Readonly<Record<string, string>> = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Installs a runtime unless an earlier run has, and gives the command that runs a program on it. */
export async function commandOf({ package: name, version, binary, args }: Runtime): Promise<string[]> {
  const folder = join(root, 'node_modules/.cache/runtimes', `${name}@${version}`);
  const path = join(folder, 'node_modules', name, binary);
  if (!existsSync(path)) {
    put(folder, 'package.json', { private: true, dependencies: { [name]: version } });
    await run([...NPM_INSTALL, '--ignore-scripts'], { cwd: folder });
  }
  return [path, ...args];
}
