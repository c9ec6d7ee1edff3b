import { expect, test } from 'vitest';
import { derivedFiles } from '../src/manifests.js';
import { readManifest, root } from '../src/workspace.js';

const zbusWith = (repository) =>
  derivedFiles({ ...readManifest(root), repository }).find(({ path }) => path.endsWith('/zbus/package.json')).expected;
const url = 'git+https://git.example/wire.git';

test.each([url, { type: 'git', url }])("a package's repository and directory follow from the root's %j", (setting) => {
  expect(zbusWith(setting).repository).toEqual({ type: 'git', url, directory: 'packages/zbus' });
});

test('a package names no repository while the root names none', () => {
  expect(zbusWith(undefined)).not.toHaveProperty('repository');
});
