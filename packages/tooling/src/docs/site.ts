// Usage: pnpm docs:site [--serve] [--base /PATH/]
// Builds the manual and the API reference into docs/site, as one static site with search.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { preview } from 'vite';
import { build } from 'vitepress';
import { put, scratchFolder } from '../scratch.js';
import { root } from '../workspace.js';
import { listPages } from './markdown.js';
import { writeReference } from './reference.js';
import { siteConfig, sitePathOf } from './site-config.js';

const { serve, base } = parseArgs({
  options: { serve: { type: 'boolean' }, base: { type: 'string', default: '/' } },
}).values;
const outDir = join(root, 'docs/site');
const sources = scratchFolder(join(root, 'packages/tooling/dist'));

const images = readdirSync(join(root, 'docs')).filter((file) => /\.(svg|png)$/.test(file));
const files = [...(await listPages()), ...images.map((file) => `docs/${file}`)];
for (const file of files) cpSync(join(root, file), join(sources, sitePathOf(file)));

await writeReference(join(sources, 'api'), {
  plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'].map((name) => import.meta.resolve(name)),
  ...{ docsRoot: sources },
  entryFileName: 'index',
  mergeReadme: false,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  sanitizeComments: true,
  indexFormat: 'table',
  parametersFormat: 'table',
});
const sidebar = JSON.parse(readFileSync(join(sources, 'api/typedoc-sidebar.json'), 'utf8'));

// VitePress reads its settings only from a file, and they hold functions.
Object.assign(globalThis, { siteConfig: siteConfig(files, sidebar) });
put(sources, '.vitepress/config.mjs', 'export default globalThis.siteConfig;');
await build(sources, { outDir, base });

if (serve) {
  const server = await preview({ configFile: false, appType: 'mpa', base, build: { outDir } });
  server.printUrls();
  process.once('SIGINT', () => process.exit());
}
