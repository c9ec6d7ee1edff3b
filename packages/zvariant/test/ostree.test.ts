import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@x/sval';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { GVARIANT, hex } from './support/bytes.js';

// OSTree stores its numbers big-endian, inside values that are otherwise in the host's order.
const BIG = { ...GVARIANT, endian: 'big' } as const;
const COMMIT = '(a{sv}aya(say)sstayay)';
const DirTree = t.record({
  files: t.seq(t.record({ name: t.text, checksum: t.binary })),
  directories: t.seq(t.record({ name: t.text, tree: t.binary, meta: t.binary })),
});

const folder = mkdtempSync(join(tmpdir(), 'zvariant-ostree-'));
const ostree = (...args: string[]) =>
  execFileSync('ostree', [...args, '--repo=repo'], { cwd: folder, encoding: 'utf8' }).trim();
const object = (id: string, kind: string) =>
  readFileSync(join(folder, 'repo/objects', id.slice(0, 2), `${id.slice(2)}.${kind}`));
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const names = Array.from({ length: 40 }, (_, i) => `file-${String(i).padStart(2, '0')}-é`);
let parentId: string;
let commitId: string;
let orderedId: string;

beforeAll(() => {
  mkdirSync(join(folder, 'tree/docs'), { recursive: true });
  for (const name of names) writeFileSync(join(folder, 'tree/docs', name), name);
  writeFileSync(join(folder, 'tree/hello'), 'hello');
  ostree('init', '--mode=archive');
  const commit = ['commit', '--branch=main', '--no-xattrs', '--fsync=false', '--timestamp=2024-01-02T03:04:05Z'];
  parentId = ostree(...commit, '--subject=First', 'tree');
  commitId = ostree(...commit, '--subject=Second', '--body=Why', '--add-metadata-string=version=1.2', 'tree');
  orderedId = ostree(...commit, "--add-metadata=k={'b': 1, '2': 2}", '--add-metadata-string=7=seven', 'tree');
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a commit decodes to what was committed, and encodes back to its checksum', () => {
  const commit = fromBytes(COMMIT, object(commitId, 'commit'), BIG);
  const [metadata, parent, , subject, body, seconds] = commit;
  expect(Variant.unwrap(metadata)).toEqual({ version: '1.2', 'ostree.ref-binding': ['main'] });
  expect([hex(parent), subject, body, seconds]).toEqual([parentId, 'Second', 'Why', 1_704_164_645n]);
  expect(sha256(toBytes(COMMIT, commit, BIG))).toBe(commitId);
});

test('a commit whose metadata has integer-like keys encodes back to its checksum', () => {
  const commit = fromBytes(COMMIT, object(orderedId, 'commit'), BIG);
  expect(sha256(toBytes(COMMIT, commit, BIG))).toBe(orderedId);
});

test('its trees decode by schema, and encode back to their checksums', () => {
  const rootId = hex(fromBytes(COMMIT, object(commitId, 'commit'), BIG)[6]);
  const root = fromBytes(DirTree, object(rootId, 'dirtree'), BIG);
  expect(root).toMatchObject({ files: [{ name: 'hello' }], directories: [{ name: 'docs' }] });
  expect(sha256(toBytes(DirTree, root, BIG))).toBe(rootId);

  const docsId = hex(root.directories[0]!.tree);
  const docs = fromBytes(DirTree, object(docsId, 'dirtree'), BIG);
  expect(docs.files.map(({ name }) => name)).toEqual(names);
  expect(sha256(toBytes(DirTree, docs, BIG))).toBe(docsId);
});

test("a commit's metadata reads as a z.dict", () => {
  const Metadata = z.dict({ version: t.text, refs: t.seq(t.text).label('ostree.ref-binding') });
  const [metadata] = fromBytes(COMMIT, object(commitId, 'commit'), BIG);
  expect(new Variant('a{sv}', metadata).as(Metadata)).toEqual({ version: '1.2', refs: ['main'] });
});
