// Usage: pnpm manifests:update
// Writes all that follows from the keys of each package's `exports`, and from its `bin` and dependencies.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { derivedFiles } from './manifests.js';
import { run } from './run.js';
import { root } from './workspace.js';

for (const { path, actual, expected } of derivedFiles()) {
  if (isDeepStrictEqual(actual, expected)) continue;
  writeFileSync(path, JSON.stringify(expected, null, 2));
  await run([join(root, 'node_modules/.bin/biome'), 'format', '--write', path], { cwd: root });
  console.log(`wrote ${relative(root, path)}`);
}
