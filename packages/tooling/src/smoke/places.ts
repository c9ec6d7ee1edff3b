import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { put, scratchFolder } from '../scratch.js';
import { type PublicPackage, portablePackages } from '../workspace.js';
import { type Bundler, bundleElsewhere, esbuildFor, viteForNode, webpackForElectron } from './bundlers.js';
import { runInChromium } from './chromium.js';
import { NATIVE } from './native-features.js';
import type { Report } from './probe.js';
import { runProgram, writeProgram } from './program.js';
import { commandOf, OFFLINE, runtimes } from './runtimes.js';

/** One way to run the smoke program. */
export interface Place {
  readonly name: string;
  /** Its column in the table. Places that must behave alike share one. */
  readonly column: string;
  /** The features that the library must refuse there. All others must work. */
  readonly refused?: readonly string[];
  run(): Promise<Report>;
}

// In an Electron window or web worker the global timers are the browser's, which return numbers.
const BROWSER_TIMERS = `for (const name of ['setTimeout', 'setInterval']) {
  const start = globalThis[name];
  globalThis[name] = (...args) => Number(start(...args));
}`;

const BUNDLES: readonly (readonly [name: string, bundler: Bundler, file: string])[] = [
  ['esbuild', esbuildFor('node'), 'esbuild.cjs'],
  ['esbuild', esbuildFor('node'), 'esbuild.mjs'],
  ['webpack', webpackForElectron, 'webpack.cjs'],
  ['Vite', viteForNode, 'vite.cjs'],
  ['Vite', viteForNode, 'vite.mjs'],
];

/** Every place, for a project in which `packages` and koffi are installed. */
export async function placesFor(project: string, packages: readonly PublicPackage[]): Promise<Place[]> {
  const program = await writeProgram(project, { packages, format: 'esm' });
  const onNode = (...args: string[]) => runProgram([process.execPath, ...args], scratchFolder());

  const onRuntimes = runtimes.map(
    (runtime): Place => ({
      name: runtime.name,
      column: runtime.name.split(' ')[0]!,
      refused: runtime.name === 'Deno' ? [NATIVE.descriptors] : [],
      run: async () => runProgram([...(await commandOf(runtime)), program], project, OFFLINE),
    }),
  );

  const bundled = BUNDLES.flatMap(([name, bundler, file]): Place[] => {
    let built: Promise<string> | undefined;
    const runIn = async (folder: string) => {
      built ??= bundleElsewhere(bundler, program, join(scratchFolder(), file));
      return onNode(put(folder, file, readFileSync(await built, 'utf8')));
    };
    const bundle = `${name} bundle as ${file.endsWith('.mjs') ? 'an ES module' : 'CommonJS'}`;
    return [
      { name: `${bundle}, beside koffi`, column: 'bundle with koffi', run: () => runIn(project) },
      {
        name: `${bundle}, alone`,
        column: 'bundle alone',
        refused: Object.values(NATIVE),
        run: () => runIn(scratchFolder()),
      },
    ];
  });

  return [
    ...onRuntimes,
    {
      name: 'Node without eval',
      column: 'Node',
      run: () => onNode('--disallow-code-generation-from-strings', program),
    },
    {
      name: "Node with Electron's timers",
      column: 'Node',
      run: () => onNode('--require', put(scratchFolder(), 'timers.cjs', BROWSER_TIMERS), program),
    },
    ...bundled,
    {
      name: 'Chromium',
      column: 'Chromium',
      async run() {
        const portable = packages.filter((found) => portablePackages.includes(found));
        const bundle = join(scratchFolder(), 'bundle.js');
        await esbuildFor('browser')(await writeProgram(project, { packages: portable, format: 'esm' }), bundle);
        return runInChromium(bundle);
      },
    },
  ];
}
