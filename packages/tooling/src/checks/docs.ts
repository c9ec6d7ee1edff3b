// Usage: pnpm check:docs [--source] [PAGE...]
// Compiles every `ts` block of the pages, runs those not marked `no-run` on a private bus, and follows the links.
// The blocks import the built packages, or with --source the sources, which needs no build.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from '../build/packages.js';
import { check, refuse } from '../check.js';
import { onPrivateBus } from '../consumer/private-bus.js';
import { writeBlockProject } from '../docs/block-project.js';
import { contentsOf } from '../docs/contents.js';
import { anchorsOf, codeBlocksOf, listPages, localLinksOf, readPage } from '../docs/markdown.js';
import { generateProtoBlocks } from '../docs/proto-blocks.js';
import { inParallel } from '../in-parallel.js';
import { run } from '../run.js';
import { scratchFolder } from '../scratch.js';
import { publicPackages, root } from '../workspace.js';

const { values, positionals } = parseArgs({ options: { source: { type: 'boolean' } }, allowPositionals: true });
const pages = positionals.length > 0 ? positionals.map((page) => relative(root, page)) : await listPages();
if (!values.source) await ensureBuilt();

const allBlocks = pages.flatMap((page) => codeBlocksOf(page));
const blocks = allBlocks.filter(({ info }) => /^(ts|typescript)\b/.test(info));
const project = writeBlockProject(blocks);
await generateProtoBlocks(project.folder, allBlocks);

function problemOf(page: string, link: string): string[] {
  const [path = '', anchor] = link.split('#');
  const target = path ? resolve(root, dirname(page), path) : join(root, page);
  if (!existsSync(target)) return [`${page}: ${link} does not exist`];
  const isMissing = anchor && target.endsWith('.md') && !anchorsOf(readPage(relative(root, target))).includes(anchor);
  return isMissing ? [`${page}: ${link} names no heading`] : [];
}

await check('links lead somewhere', () =>
  refuse(pages.flatMap((page) => localLinksOf(readPage(page)).flatMap((link) => problemOf(page, link)))),
);

await check('blocks are marked `ts`, `ts no-run` or `ts [name.ts]`', () =>
  refuse(
    blocks
      .filter(({ info }) => !/^ts( no-run| \[[\w-]+\.ts\])?$/.test(info))
      .map(({ page, line }) => `${page}:${line}`),
  ),
);

if (positionals.length === 0) {
  await check("the README's documentation section lists every page", () => {
    const listed = contentsOf(readPage('README.md')).flatMap((group) => group.pages.map(({ page }) => page));
    refuse(pages.filter((page) => page.startsWith('docs/') && !listed.includes(page)));
  });

  await check("each package's README has an example", () => {
    const readmes = publicPackages.map(({ directory }) => relative(root, join(directory, 'README.md')));
    refuse(readmes.filter((readme) => !blocks.some(({ page }) => page === readme)));
  });
}

await check(`${blocks.length} blocks compile`, () => project.compile(values.source ? 'sources' : 'builds'));

const tsx = [process.execPath, '--import', import.meta.resolve('tsx')];
const TSX_TSCONFIG_PATH = join(values.source ? root : project.folder, 'tsconfig.json');
const runnable = project.modules.filter(({ info }) => info === 'ts');
await inParallel(runnable, ({ page, line, file }) =>
  check(`${page}:${line} runs`, () =>
    onPrivateBus((env) =>
      run([...tsx, file], { cwd: scratchFolder(), env: { ...env, TSX_TSCONFIG_PATH }, timeoutMs: 30_000 }),
    ),
  ),
);
