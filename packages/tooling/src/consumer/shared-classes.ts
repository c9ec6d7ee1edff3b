import { run } from '../run.js';
import { put } from '../scratch.js';
import { entryPoints } from '../workspace.js';

const PROGRAM = `
import { deepStrictEqual, ok } from 'node:assert/strict';
import { createRequire } from 'node:module';

const classes = [];
for (const specifier of process.argv.slice(2)) {
  const [esm, cjs] = [await import(specifier), createRequire(import.meta.url)(specifier)];
  for (const [name, value] of Object.entries(esm))
    if (typeof value === 'function' && String(value).startsWith('class')) classes.push({ name, esm: value, cjs: cjs[name] });
}
ok(classes.some(({ name, esm, cjs }) => name === 'Message' && esm !== cjs));
for (const { name, esm, cjs } of classes) {
  const expected = classes.filter((other) => other.esm === esm || other.esm.isPrototypeOf(esm));
  const names = (found) => ({ [name]: found.map((each) => each.name) });
  deepStrictEqual(names(classes.filter((other) => Object.create(cjs.prototype) instanceof other.esm)), names(expected));
  deepStrictEqual(names(classes.filter((other) => Object.create(esm.prototype) instanceof other.cjs)), names(expected));
}`;

/** Checks that an instance of each exported class belongs to the other copy of that class and of its bases, and to no other. */
export async function expectSharedClasses(project: string): Promise<void> {
  const specifiers = entryPoints.map(({ specifier }) => specifier);
  await run([process.execPath, put(project, 'shared-classes.mjs', PROGRAM), ...specifiers], { cwd: project });
}
