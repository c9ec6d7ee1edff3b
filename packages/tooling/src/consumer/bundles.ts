import { build, type Plugin } from 'esbuild';
import { publicPackages } from '../workspace.js';

/** A user's program, and the most that its bundle may weigh, in minified kB. */
export interface Program {
  readonly name: string;
  readonly source: string;
  readonly limit?: number;
}

/** Programs that use a part of a package. */
export const SINGLE_IMPORTS: readonly Program[] = [
  { name: 'only `ZbusError`', source: "export { ZbusError } from '@x/zbus';", limit: 2 },
  { name: 'only `defineInterface`', source: "export { defineInterface } from '@x/zbus';", limit: 75 },
  {
    name: '`Connection` and `defineInterface`',
    source: "export { Connection, defineInterface } from '@x/zbus';",
    limit: 240,
  },
  {
    name: '`Connection` and `notifyAndWait`',
    source: "export { Connection } from '@x/zbus'; export { notifyAndWait } from '@x/zbus-services/notifications';",
    limit: 300,
  },
  {
    name: 'one `pb.message`, encoded and decoded',
    source: `
      import { t } from '@x/sval';
      import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
      const User = pb.message({ id: t.u32, name: t.text });
      console.log(fromProtobuf(User, toProtobuf(User, { id: 1, name: 'Ada' })));`,
    limit: 85,
  },
];

/** A program for each entry point, which uses every export. */
export const WHOLE_ENTRY_POINTS: readonly Program[] = publicPackages.flatMap(({ entryPoints }) =>
  entryPoints.map(({ specifier }) => ({ name: `all of \`${specifier}\``, source: `export * from '${specifier}';` })),
);

/** Has esbuild look into each of our files, where `sideEffects: false` would let it drop them unread. */
export const distrustManifests: Plugin = {
  name: 'distrust-manifests',
  setup(bundler) {
    bundler.onResolve({ filter: /^(@x\/|\.\/)/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      return { ...(await bundler.resolve(path, { kind, resolveDir, pluginData: true })), sideEffects: true };
    });
    bundler.onResolve({ filter: /^(node:|saxes$)/ }, ({ path }) => ({ path, external: true, sideEffects: false }));
  },
};

/** The files that Node loads for an import, with their sizes in bytes. */
export async function filesLoadedBy(project: string, specifier: string): Promise<Map<string, number>> {
  const { metafile } = await build({
    entryPoints: [specifier],
    absWorkingDir: project,
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
    metafile: true,
  });
  return new Map(Object.entries(metafile.inputs).map(([file, { bytes }]) => [file, bytes]));
}

/** Bundles and minifies a program in a project that has our packages installed. */
export async function minified(project: string, source: string, plugins: Plugin[] = []): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: project },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
    plugins,
  });
  return outputFiles[0]!.contents;
}
