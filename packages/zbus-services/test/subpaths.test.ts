import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const subpaths = Object.keys(manifest.exports).flatMap((key) => /^\.\/([\w-]+)$/.exec(key)?.[1] ?? []);

test.each(subpaths)('%s loads no other subpath, and no package but zbus and what zbus loads', (subpath) => {
  const files = new Set([`${subpath}/index.ts`]);
  const packages = new Set<string>();
  for (const file of files) {
    const source = readFileSync(join(import.meta.dirname, '../src', file), 'utf8');
    for (const [, target] of source.matchAll(/^(?:import|export|\}).* from '(.+)';$/gm)) {
      if (target!.startsWith('.')) files.add(join(dirname(file), target!.replace(/js$/, 'ts')));
      else if (!target!.startsWith('node:')) packages.add(target!);
    }
  }
  expect(new Set([...files].map(dirname))).toEqual(new Set([subpath, '.']));
  expect([...packages].filter((name) => !['@x/sval/format', '@x/zvariant/wire'].includes(name))).toEqual(['@x/zbus']);
});
