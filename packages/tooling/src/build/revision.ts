import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from '../pnpm.js';
import { run } from '../run.js';
import { root } from '../workspace.js';

/** Checks out a revision, builds its ES modules with its own tools, and gives the folder. The next call finds it there. */
export async function buildRevision(revision: string): Promise<string> {
  const commit = await run(['git', 'rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`], { cwd: root });
  // Not under node_modules, where the tools would ignore its tsconfig.json.
  const cwd = join(root, 'packages/bench/dist', commit);
  const stamp = join(cwd, 'built');
  if (existsSync(stamp)) return cwd;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  await run(['git', 'archive', '--output', join(cwd, 'source.tar'), commit], { cwd: root });
  await run(['tar', '-xf', 'source.tar'], { cwd });
  await run([...pnpm, 'install', '--frozen-lockfile', '--ignore-scripts'], { cwd });
  await run([...pnpm, 'build', '--esm-only'], { cwd });
  writeFileSync(stamp, '');
  return cwd;
}
