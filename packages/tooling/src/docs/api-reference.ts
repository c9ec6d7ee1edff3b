// Usage: pnpm docs:api
// Writes the API reference alone to docs/api. It is the quick way to find an export that has no doc comment.
import { join } from 'node:path';
import { root } from '../workspace.js';
import { writeReference } from './reference.js';

await writeReference(join(root, 'docs/api'));
