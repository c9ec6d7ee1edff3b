import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The fields of a package.json that the tooling reads. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly description?: string;
  readonly license?: string;
  readonly repository?: string | { readonly url: string };
  readonly sideEffects?: boolean;
  readonly engines?: { readonly node?: string };
  readonly files?: readonly string[];
  readonly exports?: Readonly<Record<string, unknown>>;
  readonly bin?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

/** One thing that a user can import. */
export interface EntryPoint {
  /** What the user writes, such as `@x/sval/json`. */
  readonly specifier: string;
  /** The built file's name without its extension, such as `json` or `index`. */
  readonly output: string;
  /** The absolute path of its source. */
  readonly source: string;
}

/** A program that a package installs. */
export interface Command {
  /** What the user types, such as `zbus-xmlgen`. */
  readonly name: string;
  /** The built file's name without its extension, such as `cli`. */
  readonly output: string;
  /** The absolute path of its source. */
  readonly source: string;
}

/** A package that is published. */
export interface PublicPackage {
  /** The absolute path of its folder. */
  readonly directory: string;
  readonly manifest: Manifest;
  readonly entryPoints: readonly EntryPoint[];
  readonly commands: readonly Command[];
}

/** The repository's top folder. */
export const root: string = fileURLToPath(new URL('../../..', import.meta.url));

/** The prefix of every package's name. */
export const SCOPE = '@x/';

/** Reads the package.json of a folder. */
export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

// The manifest is the one list of entries: `./json` is built from src/json/index.ts, and dist/cli.js from src/cli.ts.
function describe(directory: string): PublicPackage {
  const manifest = readManifest(directory);
  const subpaths = Object.keys(manifest.exports ?? {}).filter((subpath) => subpath !== './package.json');
  return {
    directory,
    manifest,
    entryPoints: subpaths.map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      output: subpath.slice(2) || 'index',
      source: join(directory, 'src', subpath, 'index.ts'),
    })),
    commands: Object.entries(manifest.bin ?? {}).map(([name, file]) => {
      const output = basename(file, '.js');
      return { name, output, source: join(directory, 'src', `${output}.ts`) };
    }),
  };
}

/** Every published package, in alphabetical order. */
export const publicPackages: readonly PublicPackage[] = readdirSync(join(root, 'packages'))
  .map((name) => join(root, 'packages', name))
  .filter((directory) => existsSync(join(directory, 'package.json')))
  .map(describe)
  .filter(({ manifest }) => !manifest.private);

/** Every entry point of every published package. */
export const entryPoints: readonly EntryPoint[] = publicPackages.flatMap((found) => found.entryPoints);

const PORTABLE = ['anybuf', 'sval', 'sval-protobuf', 'value-bag', 'zbus-names', 'zvariant'];

/** The packages that use only standard JavaScript. */
export const portablePackages: readonly PublicPackage[] = publicPackages.filter(({ directory }) =>
  PORTABLE.includes(basename(directory)),
);

/** The names of what a package needs at run time, optional ones included. */
export function dependenciesOf({ dependencies, optionalDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...optionalDependencies });
}

/** The packages that a command line names, with or without the scope. No names mean all. */
export function packagesNamed(names: readonly string[]): readonly PublicPackage[] {
  if (names.length === 0) return publicPackages;
  return names.map((name) => {
    const found = publicPackages.find(({ manifest }) => [name, SCOPE + name].includes(manifest.name));
    if (!found) throw new Error(`${name} is not a published package of this repository`);
    return found;
  });
}

/** The named packages of this repository, and all of its packages that they need. */
export function withDependencies(names: Iterable<string>): PublicPackage[] {
  const wanted = new Set(names);
  for (const name of wanted) {
    const found = publicPackages.find(({ manifest }) => manifest.name === name);
    for (const dependency of found ? dependenciesOf(found.manifest) : []) wanted.add(dependency);
  }
  return publicPackages.filter(({ manifest }) => wanted.has(manifest.name));
}
