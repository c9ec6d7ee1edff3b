// Usage: pnpm api:since REVISION [PACKAGE...]
// Compares the API reports with those of a released commit. It fails if an export or one of its members is gone, and
// prints each declaration that has changed, for a person to judge. It needs no build.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { apiChanges } from '../api/changes.js';
import { check, refuse } from '../check.js';
import { readPage } from '../docs/markdown.js';
import { run } from '../run.js';
import { packagesNamed, root } from '../workspace.js';

const [revision, ...names] = process.argv.slice(2);
if (!revision) throw new Error('Name the released commit or tag, as in `pnpm api:since @x/zbus@1.0.0 zbus`.');

const git = (...args: string[]): Promise<string> => run(['git', ...args], { cwd: root });
const folders =
  names.length > 0 ? packagesNamed(names).map(({ directory }) => relative(root, directory)) : ['packages'];
const files = await git('ls-tree', '-r', '--name-only', revision, '--', ...folders);
const marked = (sign: string, text: string): string => text.replace(/^/gm, `          ${sign} `);

for (const report of files.split('\n').filter((file) => file.endsWith('.api.md'))) {
  await check(`${report} has lost no export since ${revision}`, async () => {
    if (!existsSync(join(root, report))) throw new Error('The entry point is gone.');
    const changes = apiChanges(await git('show', `${revision}:${report}`), readPage(report));
    for (const { name, before, after } of changes) {
      if (after) console.log(`changed ${name}\n${marked('-', before)}\n${marked('+', after)}`);
    }
    refuse(changes.filter(({ after, isExported }) => isExported && !after).map(({ name }) => `${name} is gone`));
  });
}
