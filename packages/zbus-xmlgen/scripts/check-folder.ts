// Usage: tsx packages/zbus-xmlgen/scripts/check-folder.ts FOLDER
// Generates a module from each XML file below FOLDER, and one from all of them. Each must compile under --strict, load,
// and export the definitions that @x/zbus-xml makes at run time. A warning is a failure.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { InterfaceDefinition } from '@x/zbus';
import { type InterfaceInfo, type NodeInfo, parseIntrospection, toDefinition } from '@x/zbus-xml';
import { Catalogue } from '../src/catalogue.js';
import { run } from '../src/command/run.js';
import { compilerFor, complaints } from './compile.js';

function interfacesOf(node: NodeInfo): InterfaceInfo[] {
  return [...node.interfaces, ...node.nodes.flatMap(interfacesOf)];
}

async function load(module: string): Promise<Map<string, InterfaceDefinition>> {
  const definitions = Object.values<InterfaceDefinition>(await import(pathToFileURL(module).href));
  return new Map(definitions.map((definition) => [definition.name, definition]));
}

async function check(files: readonly string[], scratch: string): Promise<string> {
  const modules = [...files.map((file) => [file]), files].map((inputs, index) => ({
    inputs,
    module: join(scratch, `${index}.mts`),
  }));
  for (const { inputs, module } of modules)
    assert.equal(await run(['--strict', '--out', module, '--', ...inputs], process), 0, 'zbus-xmlgen failed');
  const compiler = compilerFor(modules.map(({ module }) => module));
  for (const { inputs, module } of modules)
    assert.deepEqual(complaints(compiler, module), [], `the source for ${inputs.join(', ')} does not compile`);
  const chosen = new Catalogue(undefined);
  for (const [index, file] of files.entries()) {
    const loaded = await load(modules[index]!.module);
    for (const info of interfacesOf(parseIntrospection(readFileSync(file))).filter(({ name }) => chosen.wants(name)))
      assert.deepEqual(loaded.get(info.name), toDefinition(info));
  }
  const all = [...(await load(modules.at(-1)!.module)).values()];
  const members = all.flatMap(({ methods, properties, signals }) =>
    [methods, properties, signals].flatMap((kind = {}) => Object.keys(kind)),
  );
  return `${files.length} files, ${all.length} interfaces and ${members.length} members were generated, compiled and loaded`;
}

const [folder] = process.argv.slice(2);
assert(folder !== undefined, 'usage: check-folder.ts FOLDER');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.xml'))
  .map((name) => join(folder, name))
  .sort();
assert(files.length > 0, `${folder} holds no .xml file`);
const scratch = mkdtempSync(join(tmpdir(), 'zbus-xmlgen-'));
try {
  console.log(await check(files, scratch));
} finally {
  rmSync(scratch, { recursive: true });
}
