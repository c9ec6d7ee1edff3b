// Usage: pnpm check:bundles [--update]
// Checks what a program pays for the packed packages, and compares it with docs/compatibility.md or writes it there.
import { ok, strictEqual } from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { check, refuse } from '../check.js';
import { distrustManifests, filesLoadedBy, minified, SINGLE_IMPORTS, WHOLE_ENTRY_POINTS } from '../consumer/bundles.js';
import { installTarballs } from '../consumer/install.js';
import { packAll } from '../consumer/tarballs.js';
import { generatedSection } from '../docs/generated-section.js';
import { markdownTable } from '../markdown-table.js';
import { publicPackages, root } from '../workspace.js';

const MAX_DRIFT = 0.1;
// Loading and parsing these is most of a program's start.
const START = { files: 6, kilobytes: 410 };
// A class with no name of its own takes that of its variable.
const CLASS = /\bclass ([A-Z_][\w$]*)(?: extends| ?\{|<| implements|\n)|([\w$]+) ?= ?class(?: extends | ?\{)/g;

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const tarballs = await packAll();
const project = await installTarballs(tarballs, Object.keys(tarballs));

for (const { directory, manifest, entryPoints } of publicPackages) {
  await check(`${manifest.name}: a program that uses no export gets no code`, async () => {
    const imports = entryPoints.map(({ specifier }) => `import '${specifier}';`).join('');
    strictEqual(new TextDecoder().decode(await minified(project, imports, [distrustManifests])), '');
  });

  await check(`${manifest.name}: each class has the name that its source gives it`, () => {
    const classesIn = (folder: string, extension: RegExp) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => extension.test(file))
        .flatMap((file) => [...readFileSync(join(folder, file), 'utf8').matchAll(CLASS)])
        .map(([, name, variable]) => name ?? variable!);
    const written = new Set(classesIn(join(directory, 'src'), /\.ts$/));
    refuse(
      classesIn(join(project, 'node_modules', manifest.name, 'dist'), /\.c?js$/).filter((name) => !written.has(name)),
    );
  });
}

await check(`@x/zbus starts from at most ${START.files} files and ${START.kilobytes} kB`, async () => {
  const files = await filesLoadedBy(project, '@x/zbus');
  const bytes = [...files.values()].reduce((sum, size) => sum + size);
  ok(files.size <= START.files && bytes <= START.kilobytes * 1000, `It loads ${[...files].join(' ')}`);
});

const kilobytes = ({ length }: Uint8Array): string => (length / 1000).toFixed(1);
const rows: string[][] = [];
for (const { name, source, limit } of [...SINGLE_IMPORTS, ...WHOLE_ENTRY_POINTS]) {
  const bundle = await minified(project, source);
  rows.push([name, kilobytes(bundle), kilobytes(gzipSync(bundle)), String(limit ?? '')]);
  if (limit !== undefined)
    await check(`${name}: ${kilobytes(bundle)} kB`, () =>
      ok(bundle.length <= limit * 1000, `The limit is ${limit} kB.`),
    );
}

function expectAboutTheSame(recorded: string, measured: string): void {
  const SIZE = /\d+\.\d/g;
  strictEqual(recorded.replace(SIZE, ''), measured.replace(SIZE, ''));
  const before = recorded.match(SIZE)!.map(Number);
  const drifts = measured.match(SIZE)!.some((size, n) => Math.abs(+size - before[n]!) > 1 + MAX_DRIFT * before[n]!);
  if (drifts) throw new Error(`The sizes are now these. \`pnpm check:bundles --update\` records them.\n${measured}`);
}

await check('docs/compatibility.md: sizes', () => {
  const section = generatedSection(join(root, 'docs/compatibility.md'), 'sizes');
  const table = markdownTable(['a program that uses', 'minified, kB', 'gzipped, kB', 'limit, kB'], rows);
  return update ? section.replace(table) : expectAboutTheSame(section.text, table);
});
