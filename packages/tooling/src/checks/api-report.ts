// Usage: pnpm check:api [--update] [PACKAGE...]
// Compares the built declarations of each entry point with its committed report, or writes the report anew.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ensureBuilt } from '../build/packages.js';
import { check, refuse } from '../check.js';
import { codeBlocksOf } from '../docs/markdown.js';
import { run } from '../run.js';
import { put, scratchFolder } from '../scratch.js';
import { packagesNamed, root, withDependencies } from '../workspace.js';

const { values, positionals } = parseArgs({ options: { update: { type: 'boolean' } }, allowPositionals: true });
const packages = packagesNamed(positionals);
await ensureBuilt(withDependencies(packages.map(({ manifest }) => manifest.name)));

const entries = packages.flatMap(({ directory, entryPoints }) =>
  entryPoints.map((entry) => ({ ...entry, directory, declarations: join(directory, 'dist', `${entry.output}.d.ts`) })),
);
const files = entries.map(({ declarations }) => declarations);
const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

let compilerState: CompilerState | undefined;

function extract({ directory, declarations }: (typeof entries)[number]): string {
  const folder = scratchFolder();
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(directory, 'package.json'),
    configObject: {
      projectFolder: directory,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files } },
      // A type that is not exported can still break a user, through a signature that names it.
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'temporary'),
      },
    },
  });
  compilerState ??= CompilerState.create(config);
  const errors: string[] = [];
  Extractor.invoke(config, {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      if (message.logLevel === 'error') errors.push(message.formatMessageWithLocation(root));
      message.handled = true;
    },
  });
  refuse(errors);
  const code = codeBlocksOf('', readFileSync(join(folder, 'report.api.md'), 'utf8'))[0]!.code;
  // What is left are notes on release tags and doc comments, which are no part of the API.
  return code.replace(/^ *\/\/ (?!.*@deprecated).*\n/gm, '').trim();
}

for (const entry of entries) {
  const name = `api/${entry.output}.api.md`;
  const committed = join(entry.directory, name);
  await check(`${entry.specifier}: ${relative(root, committed)}`, async () => {
    const head = `# API of \`${entry.specifier}\`\n\nWritten by \`pnpm api:update\`.`;
    const report = `${head}\n\n\`\`\`ts\n${extract(entry)}\n\`\`\`\n`;
    if (values.update) return put(entry.directory, name, report);
    if (!existsSync(committed)) throw new Error('There is no report. `pnpm api:update` writes it.');
    const diff = run(['diff', '-u', committed, put(scratchFolder(), name, report)], { cwd: root });
    return diff.catch((error: Error) => {
      throw new Error(`${error.message}\nIf this change is meant, run \`pnpm api:update\` and add a changeset.`);
    });
  });
}
