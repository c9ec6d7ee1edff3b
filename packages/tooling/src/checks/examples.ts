// Usage: pnpm check:examples [--every-entry-point] [PACKAGE...]
// Compiles each `@example` of the doc comments as a whole module. It needs no build.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';
import { check, refuse } from '../check.js';
import { writeBlockProject } from '../docs/block-project.js';
import { examplesOf } from '../docs/examples.js';
import { readPage } from '../docs/markdown.js';
import { packagesNamed, root } from '../workspace.js';

const { values, positionals } = parseArgs({
  options: { 'every-entry-point': { type: 'boolean' } },
  allowPositionals: true,
});

const packages = packagesNamed(positionals).map(({ directory, entryPoints }) => {
  const sources = relative(root, join(directory, 'src'));
  const examples = readdirSync(join(root, sources), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(sources, name))
    .flatMap((file) => examplesOf(file, readPage(file)).map((example) => ({ ...example, file })))
    .map((example) => ({ ...example, blocks: example.blocks.filter(({ info }) => /^ts\b/.test(info)) }));
  return { entryPoints, examples, blocks: examples.flatMap(({ blocks }) => blocks) };
});

await check('each example has a `ts` block', () => {
  const empty = packages.flatMap(({ examples }) => examples).filter(({ blocks }) => blocks.length === 0);
  refuse(empty.map(({ file, line }) => `${file}:${line}`));
});

const blocks = packages.flatMap((found) => found.blocks);
await check(`${blocks.length} examples compile`, () => writeBlockProject(blocks).compile('sources'));

const lacking = packages.flatMap(({ entryPoints, blocks }) => {
  const imported = blocks.flatMap(({ code }) => ts.preProcessFile(code).importedFiles).map(({ fileName }) => fileName);
  return entryPoints.map(({ specifier }) => specifier).filter((specifier) => !imported.includes(specifier));
});
if (values['every-entry-point'])
  await check('each entry point is imported by an example of its package', () => refuse(lacking));
else if (lacking.length > 0) console.log(`No example of its package imports ${lacking.join(', ')}.`);
