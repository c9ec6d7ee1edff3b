import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { markdownTable } from '../markdown-table.js';
import { dependenciesOf, publicPackages } from '../workspace.js';

async function minified(project: string, specifier: string, external: readonly string[]): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '${specifier}';`, resolveDir: project },
    external: [...external],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return outputFiles[0]!.contents;
}

const kilobytes = ({ length }: Uint8Array): string => (length / 1000).toFixed(1);

/** Measures every export of each entry point that is installed in a project, and gives a Markdown table. */
export async function sizeTable(project: string): Promise<string> {
  const rows: string[][] = [];
  for (const { manifest, entryPoints } of publicPackages) {
    for (const { specifier } of entryPoints) {
      const own = await minified(project, specifier, dependenciesOf(manifest));
      const whole = await minified(project, specifier, ['koffi']);
      rows.push([`\`${specifier}\``, kilobytes(own), kilobytes(whole), kilobytes(gzipSync(whole))]);
    }
  }
  return markdownTable(['entry point', 'own code, kB', 'with dependencies, kB', 'the same gzipped, kB'], rows);
}
