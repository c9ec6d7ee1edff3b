// Usage: pnpm check:git-install
// Installs the last commit with `npm install git+file://...`, with no pnpm at hand, and uses its subpaths.
import { chmodSync } from 'node:fs';
import { delimiter } from 'node:path';
import { pathToFileURL } from 'node:url';
import { check } from '../check.js';
import { NPM_INSTALL } from '../consumer/install.js';
import { expectProtocPluginWorks } from '../consumer/protoc-plugin-command.js';
import { typeCheck, writeImporters } from '../consumer/type-check.js';
import { expectXmlgenWorks } from '../consumer/xmlgen-command.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { expectWorking, runProgram, writeProgram } from '../smoke/program.js';
import { entryPoints, publicPackages, readManifest, root, SCOPE } from '../workspace.js';

const prefix = `${readManifest(root).name}/`;
const project = scratchFolder();

// The install can lean neither on pnpm nor on the tools of this checkout, which pnpm has put on PATH.
const shadow = scratchFolder();
chmodSync(put(shadow, 'pnpm', '#!/bin/sh\necho "pnpm is not installed" >&2\nexit 127\n'), 0o755);
const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules/.bin'));
const PATH = [shadow, ...folders].join(delimiter);

put(project, 'package.json', { private: true });
await run([...NPM_INSTALL, `git+${pathToFileURL(root).href.replace(/\/$/, '')}`], { cwd: project, env: { PATH } });

for (const format of ['esm', 'cjs'] as const) {
  await check(`every subpath works from ${format}`, async () => {
    const program = await writeProgram(project, { packages: publicPackages, format, prefix });
    expectWorking(await runProgram([process.execPath, program], project));
  });
}

await check('every subpath has declarations that compile', () => {
  const specifiers = entryPoints.map(({ specifier }) => specifier.replace(SCOPE, prefix));
  return typeCheck(project, writeImporters(project, specifiers));
});

await check('the protoc-gen-sval command', () => expectProtocPluginWorks(project));

await check('the zbus-xmlgen command', () => expectXmlgenWorks(project, `${prefix}zbus`));
