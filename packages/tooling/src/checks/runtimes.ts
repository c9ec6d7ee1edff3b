// Usage: pnpm check:runtimes [--update] [--package NAME] [PLACE...]
// Runs the smoke programs everywhere, and compares the outcome with docs/compatibility.md or writes it there.
// With --package, or with words that the names of places contain, it runs only those and leaves the page alone.
import { strictEqual } from 'node:assert/strict';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { check } from '../check.js';
import { installTarballs } from '../consumer/install.js';
import { packAll } from '../consumer/tarballs.js';
import { generatedSection } from '../docs/generated-section.js';
import { markdownTable } from '../markdown-table.js';
import { placesFor } from '../smoke/places.js';
import type { Report } from '../smoke/probe.js';
import { expectWorking } from '../smoke/program.js';
import { runtimes } from '../smoke/runtimes.js';
import { packagesNamed, root, withDependencies } from '../workspace.js';

const PAGE = join(root, 'docs/compatibility.md');

const { values, positionals: words } = parseArgs({
  options: { update: { type: 'boolean' }, package: { type: 'string', multiple: true, default: [] } },
  allowPositionals: true,
});
const { update } = values;
const isWhole = words.length === 0 && values.package.length === 0;
if (update && !isWhole) throw new Error('--update needs every package in every place');

const packages = withDependencies(packagesNamed(values.package).map(({ manifest }) => manifest.name));
const tarballs = await packAll(packages);
const project = await installTarballs(tarballs, Object.keys(tarballs));
const everywhere = await placesFor(project, packages);
const places = everywhere.filter(
  ({ name }) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word.toLowerCase())),
);
if (places.length === 0)
  throw new Error(`No place matches. They are:\n${everywhere.map(({ name }) => name).join('\n')}`);

const columns = new Map<string, Report>();
const hasZbus = packages.some(({ manifest }) => manifest.name === '@x/zbus');
for (const { name, column, refused, run } of places) {
  await check(name, async () => {
    const report = await run();
    expectWorking(report, hasZbus ? refused : []);
    columns.set(column, report);
  });
}

function supportTable(): string {
  const reports = [...columns.values()];
  const features = new Set(reports.flatMap((report) => Object.keys(report)));
  const cell = (verdict?: { works: boolean }) => (verdict ? (verdict.works ? 'yes' : 'no') : '–');
  const rows = [...features].map((feature) => [feature, ...reports.map((report) => cell(report[feature]))]);
  const versions = runtimes.map(({ name, version }) => `${name.split(' ')[0]} ${version}`);
  return `${markdownTable(['', ...columns.keys()], rows)}\n\nChecked on Linux with ${versions.join(', ')}.`;
}

if (isWhole && !process.exitCode) {
  await check('docs/compatibility.md: what works where', () => {
    const section = generatedSection(PAGE, 'support');
    return update ? section.replace(supportTable()) : strictEqual(section.text, supportTable());
  });
}
