// Usage: pnpm check:runtimes [--update]
// Runs the smoke programs everywhere, and compares the outcome with docs/compatibility.md or writes it there.
import { strictEqual } from 'node:assert/strict';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type BuildOptions, build } from 'esbuild';
import { check, refuse } from '../check.js';
import { installTarballs } from '../consumer/install.js';
import { packAll } from '../consumer/tarballs.js';
import { generatedSection } from '../docs/generated-section.js';
import { markdownTable } from '../markdown-table.js';
import { scratchFolder } from '../scratch.js';
import { runInChromium } from '../smoke/chromium.js';
import { NATIVE } from '../smoke/native-features.js';
import type { Report } from '../smoke/probe.js';
import { expectWorking, runProgram, writeProgram } from '../smoke/program.js';
import { commandOf, OFFLINE, runtimes } from '../smoke/runtimes.js';
import { sizeTable } from '../smoke/sizes.js';
import { portablePackages, publicPackages, root } from '../workspace.js';

const PAGE = join(root, 'docs/compatibility.md');
const MAX_SIZE_DRIFT = 0.1;
const WITHOUT_NATIVE = Object.values(NATIVE);

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const tarballs = await packAll();
const project = await installTarballs(tarballs, Object.keys(tarballs));
const program = await writeProgram(project, { packages: publicPackages, format: 'esm' });
const columns = new Map<string, Report>();

function tryOn(name: string, start: () => Promise<Report>, refused: readonly string[] = []): Promise<void> {
  return check(name, async () => {
    const report = await start();
    expectWorking(report, refused);
    columns.set(name, report);
  });
}

/** Bundles a program into one file, and gives its path. A warning, as about `import.meta`, is a failure. */
async function bundle(entry: string, folder: string, options: BuildOptions): Promise<string> {
  const outfile = join(folder, options.format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  const settings: BuildOptions = { entryPoints: [entry], outfile, bundle: true, minify: true, logLevel: 'silent' };
  const { warnings } = await build({ ...settings, ...options });
  refuse(warnings.map(({ text, location }) => `${location?.file}: ${text}`));
  return outfile;
}

async function runBundled(folder: string, options: BuildOptions): Promise<Report> {
  return runProgram([process.execPath, await bundle(program, folder, { platform: 'node', ...options })], folder);
}

for (const runtime of runtimes) {
  const start = async () => runProgram([...(await commandOf(runtime)), program], project, OFFLINE);
  await tryOn(runtime.name, start, runtime.name.startsWith('Node') ? [] : [NATIVE.descriptors]);
}
await tryOn('Node, no `eval`', () =>
  runProgram([process.execPath, '--disallow-code-generation-from-strings', program], project),
);
for (const format of ['cjs', 'esm'] as const) {
  await tryOn('one file', () => runBundled(scratchFolder(), { format }), WITHOUT_NATIVE);
  await tryOn('one file and koffi', () => runBundled(project, { format }));
}
await tryOn('Chromium', async () => {
  const portable = await writeProgram(project, { packages: portablePackages, format: 'esm' });
  return runInChromium(await bundle(portable, scratchFolder(), { platform: 'browser', format: 'iife' }));
});

function supportTable(): string {
  const reports = [...columns.values()];
  const features = new Set(reports.flatMap((report) => Object.keys(report)));
  const cell = (verdict?: { works: boolean }) => (verdict ? (verdict.works ? 'yes' : 'no') : '–');
  const rows = [...features].map((feature) => [feature, ...reports.map((report) => cell(report[feature]))]);
  const versions = runtimes.map(({ name, version }) => `${name.split(' ')[0]} ${version}`);
  return `${markdownTable(['', ...columns.keys()], rows)}\n\nChecked on Linux with ${versions.join(', ')}.`;
}

function expectAboutTheSame(recorded: string, measured: string): void {
  const SIZE = /\d+\.\d/g;
  strictEqual(recorded.replace(SIZE, ''), measured.replace(SIZE, ''));
  const before = recorded.match(SIZE)!.map(Number);
  const drifts = measured
    .match(SIZE)!
    .some((size, n) => Math.abs(+size - before[n]!) > 1 + MAX_SIZE_DRIFT * before[n]!);
  if (drifts) throw new Error(`The sizes are now these. \`pnpm check:runtimes --update\` records them.\n${measured}`);
}

if (!process.exitCode) {
  await check('docs/compatibility.md: what works where', () => {
    const section = generatedSection(PAGE, 'support');
    return update ? section.replace(supportTable()) : strictEqual(section.text, supportTable());
  });
}

await check('docs/compatibility.md: sizes', async () => {
  const [section, sizes] = [generatedSection(PAGE, 'sizes'), await sizeTable(project)];
  return update ? section.replace(sizes) : expectAboutTheSame(section.text, sizes);
});
