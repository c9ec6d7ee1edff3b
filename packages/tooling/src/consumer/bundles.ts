import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { markdownTable } from '../markdown-table.js';
import { publicPackages } from '../workspace.js';

async function minified(project: string, contents: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return outputFiles[0]!.contents;
}

const MINIMAL_CLIENT = `
  import { Connection, defineInterface } from '@x/zbus';
  const Peer = defineInterface({ name: 'org.freedesktop.DBus.Peer', methods: { getMachineId: { out: 's' } } });
  const connection = await Connection.session();
  console.log(await connection.proxy(Peer, { destination: 'org.freedesktop.DBus', path: '/' }).getMachineId());
  await connection.close();`;

const kilobytes = ({ length }: Uint8Array): string => (length / 1000).toFixed(1);

/** Measures a minimal D-Bus client and every export of each entry point in a project, as a Markdown table. */
export async function sizeTable(project: string): Promise<string> {
  const programs = new Map([['a client that makes one typed call', MINIMAL_CLIENT]]);
  for (const { manifest, entryPoints } of publicPackages) {
    const specifiers = entryPoints.map(({ specifier }) => specifier);
    if (specifiers.includes(manifest.name)) {
      for (const specifier of specifiers) programs.set(`\`${specifier}\``, `export * from '${specifier}';`);
    } else {
      const exports = specifiers.map((specifier, n) => `export * as e${n} from '${specifier}';`);
      programs.set(`all of \`${manifest.name}\``, exports.join('\n'));
    }
  }
  const rows: string[][] = [];
  for (const [name, contents] of programs) {
    const bundle = await minified(project, contents);
    rows.push([name, kilobytes(bundle), kilobytes(gzipSync(bundle))]);
  }
  return markdownTable(['bundle', 'minified, kB', 'gzipped, kB'], rows);
}
