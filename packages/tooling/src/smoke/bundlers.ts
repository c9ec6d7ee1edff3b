import { cpSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import webpack from 'webpack';
import { refuse } from '../check.js';
import { scratchFolder } from '../scratch.js';

/** Bundles a program into one minified file, whose extension gives the format. A warning is a failure. */
export type Bundler = (entry: string, outfile: string) => Promise<void>;

const isModule = (outfile: string): boolean => outfile.endsWith('.mjs');

/** esbuild, for Node or for a page. */
export function esbuildFor(platform: 'node' | 'browser'): Bundler {
  return async (entry, outfile) => {
    const format = platform === 'browser' ? 'iife' : isModule(outfile) ? 'esm' : 'cjs';
    const options = { outfile, platform, format, bundle: true, minify: true, logLevel: 'silent' } as const;
    const { warnings } = await esbuild({ entryPoints: [entry], ...options });
    refuse(warnings.map(({ text, location }) => `${location?.file}: ${text}`));
  };
}

/** webpack, as it is set up for Electron's main process. It writes CommonJS. */
export const webpackForElectron: Bundler = async (entry, outfile) => {
  const compiler = webpack({
    mode: 'production',
    target: 'electron-main',
    context: dirname(entry),
    entry,
    output: { path: dirname(outfile), filename: basename(outfile) },
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  refuse([...stats!.compilation.errors, ...stats!.compilation.warnings].map(String));
};

/** Vite's build for Node, with the dependencies inside the bundle. */
export const viteForNode: Bundler = async (entry, outfile) => {
  const warnings: string[] = [];
  await vite({
    configFile: false,
    root: dirname(entry),
    logLevel: 'silent',
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      minify: true,
      outDir: dirname(outfile),
      emptyOutDir: false,
      rolldownOptions: {
        output: { format: isModule(outfile) ? 'es' : 'cjs', entryFileNames: basename(outfile) },
        // How long the plugins took says nothing about the bundle.
        checks: { pluginTimings: false },
        onwarn: ({ message }) => void warnings.push(message),
      },
    },
  });
  refuse(warnings);
};

/**
 * Bundles a program in a copy of its project, and deletes the copy. As on a user's machine, the bundle can then find
 * nothing through a path of the build.
 */
export async function bundleElsewhere(bundler: Bundler, program: string, outfile: string): Promise<string> {
  const copy = scratchFolder();
  cpSync(dirname(program), copy, { recursive: true, verbatimSymlinks: true });
  await bundler(join(copy, basename(program)), outfile);
  rmSync(copy, { recursive: true });
  return outfile;
}
