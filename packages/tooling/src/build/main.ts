// Usage: pnpm build [--esm-only] [PACKAGE...]
// Builds each published package, or the named ones with their dependencies, into its own dist folder.
import { parseArgs } from 'node:util';
import { publicPackages, SCOPE, withDependencies } from '../workspace.js';
import { buildPackages } from './packages.js';

const { values, positionals } = parseArgs({ options: { 'esm-only': { type: 'boolean' } }, allowPositionals: true });
const names = positionals.map((name) => (name.startsWith(SCOPE) ? name : SCOPE + name));
const unknown = names.find((name) => !publicPackages.some(({ manifest }) => manifest.name === name));
if (unknown) throw new Error(`${unknown} is not a published package of this repository`);

await buildPackages(names.length > 0 ? withDependencies(names) : publicPackages, values['esm-only']);
