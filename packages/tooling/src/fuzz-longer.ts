// Usage: pnpm fuzz [--scale N] [--seed N] [FILTER...]
// Runs the fuzz tests on N times as many inputs, from a new seed unless one is given.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from './run.js';
import { root } from './workspace.js';

const { values, positionals: filters } = parseArgs({
  options: {
    scale: { type: 'string', default: process.env.FUZZ_SCALE ?? '20' },
    seed: { type: 'string', default: process.env.FUZZ_SEED ?? String(randomInt(1, 2 ** 31)) },
  },
  allowPositionals: true,
});
for (const [name, value] of Object.entries(values)) {
  if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${name} must be a positive integer, not "${value}"`);
}

const listed = await run(['git', 'ls-files', '*.fuzz.test.ts'], { cwd: root });
const files = listed.split('\n').filter((file) => file && filters.every((filter) => file.includes(filter)));
if (files.length === 0) throw new Error(`no fuzz test matches "${filters.join(' ')}"`);

console.log(`To repeat this run: pnpm fuzz ${['--scale', values.scale, '--seed', values.seed, ...filters].join(' ')}`);
const options = ['run', '--typecheck.enabled=false', '--testTimeout=0'];
const { status } = spawnSync(join(root, 'node_modules/.bin/vitest'), [...options, ...files], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, FUZZ_SCALE: values.scale, FUZZ_SEED: values.seed },
});
process.exitCode = status ?? 1;
