// Usage: pnpm check:packages [--to-publish]
// Checks the manifests, and each tarball with publint and are-the-types-wrong.
import { deepStrictEqual, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { check, refuse } from '../check.js';
import { packAll } from '../consumer/tarballs.js';
import { inParallel } from '../in-parallel.js';
import { derivedFiles } from '../manifests.js';
import { run } from '../run.js';
import { publicPackages, readManifest, root } from '../workspace.js';

const ATTW = join(root, 'packages/tooling/node_modules/.bin/attw');
const { values } = parseArgs({ options: { 'to-publish': { type: 'boolean' } } });
const tarballs = await packAll();

if (values['to-publish']) {
  const remedy = 'Set `repository` in the root package.json, and run `pnpm manifests:update`.';
  await check("npm can resolve the READMEs' links", () => ok(readManifest(root).repository, remedy));
}

await check('the manifests and tsconfig.json are as `pnpm manifests:update` writes them', () => {
  for (const { actual, expected } of derivedFiles()) deepStrictEqual(actual, expected);
});

await check('the lockfile is tied to no registry', () => {
  const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n');
  refuse(lines.filter((line) => /\btarball:/.test(line)));
});

await inParallel(publicPackages, async ({ manifest }) => {
  const tarball = tarballs[manifest.name]!;

  await check(`${manifest.name}: contents`, async () => {
    const files = (await run(['tar', '-tzf', tarball], { cwd: root })).trim().split('\n');
    const besideDist = files.filter((file) => !file.startsWith('package/dist/'));
    const expected = ['CHANGELOG.md', 'LICENSE', 'README.md', 'package.json'].map((name) => `package/${name}`);
    deepStrictEqual(besideDist.sort(), expected);
  });

  await check(`${manifest.name}: publint`, async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages, pkg } = await publint({ pack, strict: true, level: 'warning' });
    refuse(messages.map((message) => formatMessage(message, pkg) ?? message.code));
  });

  await check(`${manifest.name}: are the types wrong`, () =>
    run([ATTW, tarball, '--no-definitely-typed', '--format', 'ascii'], { cwd: root }),
  );
});
