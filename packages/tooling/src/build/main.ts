// Usage: pnpm build [--esm-only] [PACKAGE...]
// Builds each published package, or the named ones with their dependencies, into its own dist folder.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { publicPackages, SCOPE, withDependencies } from '../workspace.js';
import { bundlePackage } from './bundle.js';

const { values, positionals } = parseArgs({ options: { 'esm-only': { type: 'boolean' } }, allowPositionals: true });
const names = positionals.map((name) => (name.startsWith(SCOPE) ? name : SCOPE + name));
const unknown = names.find((name) => !publicPackages.some(({ manifest }) => manifest.name === name));
if (unknown) throw new Error(`${unknown} is not a published package of this repository`);

const queue = names.length > 0 ? withDependencies(names) : [...publicPackages];

async function drain(): Promise<void> {
  for (let found = queue.pop(); found; found = queue.pop()) {
    await bundlePackage(found, { outDir: join(found.directory, 'dist'), esmOnly: values['esm-only'] });
    console.log(`built ${found.manifest.name}`);
  }
}

// Declarations are made in a worker thread, so two packages at a time use two cores.
await Promise.all([drain(), drain()]);
