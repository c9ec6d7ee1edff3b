import { basename, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { refuse } from '../check.js';
import { onPrivateBus } from '../consumer/private-bus.js';
import { run } from '../run.js';
import { type PublicPackage, SCOPE } from '../workspace.js';
import type { Report } from './probe.js';

/** What a smoke program tries, and how it reaches our packages. */
export interface ProgramOptions {
  readonly packages: readonly PublicPackage[];
  readonly format: 'esm' | 'cjs';
  /** What stands for the scope in each import: the root's name and a slash, after an install from git. */
  readonly prefix?: string;
}

/** Writes a program into a project, which runs the probes of some installed packages. Gives its path. */
export async function writeProgram(project: string, options: ProgramOptions): Promise<string> {
  const { packages, format, prefix = SCOPE } = options;
  const specifiers = packages.flatMap(({ entryPoints }) => entryPoints.map(({ specifier }) => specifier));
  const contents = [
    `import { expectExports, report } from './probe.js';`,
    ...specifiers.map((name, n) => `import * as e${n} from '${name}'; expectExports('${name}', e${n});`),
    ...packages.map(({ directory }, n) => `import { features as f${n} } from './probes/${basename(directory)}.js';`),
    `report({ ${packages.map((_, n) => `...f${n}`).join(', ')} });`,
  ].join('\n');
  const installed: Plugin = {
    name: 'installed packages',
    setup: (hooks) =>
      hooks.onResolve({ filter: new RegExp(`^${SCOPE}`) }, ({ path }) => ({
        path: path.replace(SCOPE, prefix),
        external: true,
      })),
  };
  const outfile = join(project, `smoke-${packages.length}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, format, bundle: true, platform: 'node', target: 'es2022', plugins: [installed] });
  return outfile;
}

/** Runs a smoke program on a private bus. It must end by itself. */
export async function runProgram(command: readonly string[], cwd: string, env = {}): Promise<Report> {
  const printed = await onPrivateBus((bus) => run(command, { cwd, env: { ...bus, ...env }, timeoutMs: 60_000 }));
  if (!printed) throw new Error('The program ended without a report, so one of its promises never settled.');
  return JSON.parse(printed);
}

/** Throws unless each feature works, but for those named, which must be refused with the library's own error. */
export function expectWorking(report: Report, refused: readonly string[] = []): void {
  refuse(refused.filter((name) => !(name in report)).map((name) => `${name}: was not tried`));
  refuse(
    Object.entries(report).flatMap(([name, verdict]) => {
      if (verdict.works) return refused.includes(name) ? [`${name}: works, but should have been refused`] : [];
      return refused.includes(name) && verdict.isRefusal ? [] : [`${name}: ${verdict.error}`];
    }),
  );
}
