// Usage: pnpm build [--esm-only] [PACKAGE...]
// Builds each published package, or the named ones with their dependencies, into its own dist folder.
import { parseArgs } from 'node:util';
import { packagesNamed, withDependencies } from '../workspace.js';
import { buildPackages } from './packages.js';

const { values, positionals } = parseArgs({ options: { 'esm-only': { type: 'boolean' } }, allowPositionals: true });
const names = packagesNamed(positionals).map(({ manifest }) => manifest.name);
await buildPackages(withDependencies(names), values['esm-only']);
