// The root's `prepare` and `prepack`: builds the package that an install from the git repository gets.
// npm runs only `prepare` for that. pnpm runs `prepack` too, and `prepare` after every install in a checkout,
// where nobody needs this build. npm installs only the root's dependencies, so the build may import no others.
import { join } from 'node:path';
import { isRunByPnpm } from '../pnpm.js';
import { root } from '../workspace.js';

if (!isRunByPnpm || process.env.npm_lifecycle_event !== 'prepare') {
  const { bundleRoot } = await import('./bundle.js');
  await bundleRoot({ outDir: join(root, 'dist') });
}
