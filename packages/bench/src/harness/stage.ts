import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundlePackage } from '@x/tooling/bundle';
import { buildRevision } from '@x/tooling/revision';
import { dependenciesOf, readManifest, root, SCOPE, withDependencies } from '@x/tooling/workspace';
import { build } from 'esbuild';
import { countedNode } from './callgrind.js';
import { OURS, type Settings } from './suite.js';

const SOURCES = fileURLToPath(new URL('..', import.meta.url));

/** Makes an empty folder for one run. It lies inside this package, so that the other libraries resolve from it. */
export function createStage(): string {
  const parent = join(SOURCES, '../dist');
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'run-'));
}

/**
 * Compiles the programs into the stage, and installs a fresh build of the packages that they import beside them.
 * So plain Node runs what would be published, with no loader in the measured process.
 * The packages are those of the working tree, or of a revision. The programs are always the working tree's.
 */
export async function fillStage(stage: string, programs: readonly string[], revision?: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: [...new Set(programs)],
    outbase: SOURCES,
    outdir: stage,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    // The repository's tsconfig.json would lead our packages' names to their sources.
    tsconfigRaw: {},
    metafile: true,
  });
  const imported = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  const checkout = revision === undefined ? root : await buildRevision(revision);
  for (const found of withDependencies(imported.map((path) => path.split('/', 2).join('/')))) {
    const directory = join(checkout, relative(root, found.directory));
    if (!existsSync(directory)) continue;
    const installed = join(stage, 'node_modules', found.manifest.name);
    if (revision === undefined) await bundlePackage(found, { outDir: join(installed, 'dist'), esmOnly: true });
    else cpSync(join(directory, 'dist'), join(installed, 'dist'), { recursive: true });
    copyFileSync(join(directory, 'package.json'), join(installed, 'package.json'));
    for (const name of dependenciesOf(readManifest(directory))) {
      const [target, link] = [join(directory, 'node_modules', name), join(installed, 'node_modules', name)];
      if (name.startsWith(SCOPE) || !existsSync(target)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(target), link);
    }
  }
}

/** Where the compiled form of a program lies. */
export function staged(program: string, { stage }: Settings): string {
  return join(stage, relative(SOURCES, program).replace(/\.ts$/, '.js'));
}

/** The command that runs a program for a contender. */
export function nodeCommand(contender: string, program: string, settings: Settings): string[] {
  if (contender !== OURS) return [process.execPath, staged(program, settings)];
  const node = settings.instructions ? countedNode(settings) : [process.execPath];
  return [...node, ...settings.nodeOptions, staged(program, settings)];
}
