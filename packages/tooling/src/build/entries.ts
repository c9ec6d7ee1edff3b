import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** The subpath of a package that has all which zvariant and zbus use of it. Each further file would slow their start. */
const BASE_ENTRIES: Readonly<Record<string, string>> = { '@x/sval': 'format', '@x/zvariant': 'wire' };

/** Has a chunk import those subpaths in the place of the packages' roots. */
export function importBaseEntries(code: string): string {
  return code.replace(/(?<=\bfrom ")@x\/\w+(?=";$)/gm, (name) =>
    name in BASE_ENTRIES ? `${name}/${BASE_ENTRIES[name]}` : name,
  );
}

/**
 * Puts all that a package's root entry uses into one chunk, or two if it has a base entry. Left alone, esbuild makes a
 * chunk for each combination of subpaths that shares a file, and each file that Node loads slows a program's start.
 */
export function fewChunks(name: string, entries: Readonly<Record<string, string>>): Plugin {
  const { index } = entries;
  const base = entries[BASE_ENTRIES[name] ?? 'index'];
  const setup: Plugin['setup'] = (build) => {
    build.onLoad({ filter: /index\.ts$/ }, ({ path }) => {
      if (index === undefined || path === base || !Object.values(entries).includes(path)) return undefined;
      const along = relative(dirname(path), path === index ? base! : index);
      return { loader: 'ts', contents: `import './${along}';${readFileSync(path, 'utf8')}` };
    });
    // Otherwise `sideEffects: false` in the manifest drops that import, and all behind it.
    build.onResolve({ filter: /^\..*\.[jt]s$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path.replace(/\.js$/, '.ts')),
      sideEffects: true,
    }));
  };
  return { name: 'few-chunks', setup };
}

/** If the ES module of a base entry only passes on every export of a chunk, the chunk takes its place. */
export function foldBaseEntry(name: string, outDir: string): void {
  if (!(name in BASE_ENTRIES)) return;
  const entry = `${BASE_ENTRIES[name]}.js`;
  const read = (file: string): string => readFileSync(join(outDir, file), 'utf8');
  const [, names, chunk] = /^export (\{.*\}) from '\.\/(.*)';\n$/.exec(read(entry)) ?? [];
  if (chunk === undefined) return;
  const withoutAliases = read(chunk).replace(/[\w$]+ as /g, '');
  if (!withoutAliases.endsWith(`export ${names};\n`)) return;
  renameSync(join(outDir, chunk), join(outDir, entry));
  for (const file of readdirSync(outDir)) writeFileSync(join(outDir, file), read(file).replaceAll(chunk, entry));
}
