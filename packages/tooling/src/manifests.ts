import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import {
  entryPoints,
  type Manifest,
  type PublicPackage,
  publicPackages,
  readManifest,
  root,
  SCOPE,
} from './workspace.js';

/** A JSON file that repeats what the packages' manifests say. */
export interface DerivedFile {
  /** Its absolute path. */
  readonly path: string;
  readonly actual: object;
  readonly expected: object;
}

function exportsOf(outputs: readonly (readonly [subpath: string, output: string])[]): object {
  const conditions = (output: string) => ({
    import: { types: `./dist/${output}.d.ts`, default: `./dist/${output}.js` },
    require: { types: `./dist/${output}.d.cts`, default: `./dist/${output}.cjs` },
  });
  const entries = outputs.map(([subpath, output]) => [subpath, conditions(output)]);
  return { ...Object.fromEntries(entries), './package.json': './package.json' };
}

function packageFields({ directory, manifest, entryPoints: entries }: PublicPackage, top: Manifest): object {
  const { license, engines, files, sideEffects, repository } = top;
  const url = typeof repository === 'object' ? repository.url : repository;
  const subpaths = entries.map(({ output }) => output).filter((output) => output !== 'index');
  const types = Object.fromEntries(subpaths.map((output) => [output, [`./dist/${output}.d.cts`]]));
  return {
    ...{ license, type: 'module', sideEffects, engines, files: [...files!, 'CHANGELOG.md'] },
    // With these, npm can resolve the README's relative links.
    repository: url === undefined ? undefined : { type: 'git', url, directory: relative(root, directory) },
    // `main`, `types` and `typesVersions` are for the resolvers that do not read `exports`.
    ...(subpaths.length < entries.length && { main: './dist/index.cjs', types: './dist/index.d.cts' }),
    exports: exportsOf(entries.map(({ specifier, output }) => [specifier.replace(manifest.name, '.'), output])),
    ...(subpaths.length > 0 && { typesVersions: { '*': types } }),
  };
}

// An install from git gets the root alone, so it offers every entry point and command, with their dependencies.
function rootFields(): object {
  const subpaths = entryPoints.map(({ specifier }) => specifier.slice(SCOPE.length));
  const commands = publicPackages.flatMap(({ commands }) => commands.map(({ name }) => name));
  const external = (field: 'dependencies' | 'optionalDependencies') => {
    const entries = publicPackages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
    return Object.fromEntries(entries.filter(([name]) => !name.startsWith(SCOPE)).sort());
  };
  return {
    bin: Object.fromEntries(commands.map((name) => [name, `./dist/bin/${name}.js`])),
    dependencies: external('dependencies'),
    optionalDependencies: external('optionalDependencies'),
    exports: exportsOf(subpaths.map((subpath) => [`./${subpath}`, subpath])),
  };
}

function derive(path: string, fieldsOf: (actual: { compilerOptions?: object }) => object): DerivedFile {
  const actual = JSON.parse(readFileSync(path, 'utf8'));
  // Through JSON, so that an undefined field is removed.
  return { path, actual, expected: JSON.parse(JSON.stringify({ ...actual, ...fieldsOf(actual) })) };
}

/** Each package's manifest, the root's, and tsconfig.json: as they are, and as the entry points and `top` require. */
export function derivedFiles(top: Manifest = readManifest(root)): DerivedFile[] {
  const paths = Object.fromEntries(
    entryPoints.map(({ specifier, source }) => [specifier, [source.replace(root, './')]]),
  );
  return [
    ...publicPackages.map((found) => derive(join(found.directory, 'package.json'), () => packageFields(found, top))),
    derive(join(root, 'package.json'), rootFields),
    derive(join(root, 'tsconfig.json'), ({ compilerOptions }) => ({ compilerOptions: { ...compilerOptions, paths } })),
  ];
}
