import { writeFileSync } from 'node:fs';
import type { InterfaceDefinition } from '@x/zbus';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../zbus/test/support/sandbox.js';
import { compilerFor, complaints } from '../../zbus-xmlgen/scripts/compile.js';
import manifest from '../package.json' with { type: 'json' };

const SUBPATHS = Object.keys(manifest.exports).filter((key) => /^\.\/[\w-]+$/.test(key));
const MODULES = ['@x/zbus', '@x/zbus-polkit', ...SUBPATHS.map((key) => `@x/zbus-services${key.slice(1)}`)];

/** A program that makes a proxy of every definition and names each method. Empty comments mark where to hover. */
async function program() {
  const lines = ["import { Connection } from '@x/zbus';", 'declare const connection: Connection;'];
  for (const [index, module] of MODULES.entries()) {
    for (const [name, value] of Object.entries<InterfaceDefinition>(await import(module))) {
      if (typeof value !== 'object' || !value.name?.includes?.('.')) continue;
      const proxy = `proxyOf${name}${index}`;
      lines.push(
        `import { ${name} as ${name}${index} } from '${module}';`,
        `export const /**/${proxy} = connection./**/proxy(${name}${index});`,
        ...Object.keys(value.methods ?? {}).map((method) => `${proxy}./**/${method};`),
      );
    }
  }
  return lines.join('\n');
}

test('an editor shows each proxy by a short name, and each method in at most 15 lines', async () => {
  const source = await program();
  const file = `${scratchFolder()}/hovers.mts`;
  writeFileSync(file, source);
  const compiler = compilerFor([file]);
  const hovers = [...source.matchAll(/\/\*\*\//g)].map(({ index }) =>
    compiler
      .getQuickInfoAtPosition(file, index + 4)!
      .displayParts!.map(({ text }) => text)
      .join(''),
  );
  expect(complaints(compiler, file)).toEqual([]);
  expect(hovers.filter((hover) => hover.split('\n').length > 15)).toEqual([]);
  const proxies = hovers.filter((hover) => hover.startsWith('const '));
  expect(proxies.length).toBeGreaterThan(55);
  for (const hover of proxies) expect(hover).toMatch(/^const proxyOf(\w+?)\d+: InterfaceProxy<\1Definition, "async">$/);
  expect(
    hovers
      .find((hover) => hover.startsWith('(property) activateConnection'))!
      .split('\n')
      .sort(),
  ).toEqual([
    '    readonly connection?: string | undefined;',
    '    readonly device?: string | undefined;',
    '    readonly specificObject?: string | undefined;',
    '(property) activateConnection: (args: {',
    '}, options?: ReplyOptions | undefined) => Promise<InterfaceProxy<ActiveConnectionDefinition, "async">>',
  ]);
}, 180_000);
