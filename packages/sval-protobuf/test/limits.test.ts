import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { t } from '@x/sval';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { expect, it } from 'vitest';
import { thrownBy, unhex } from './codecs.js';

it.each([
  ['with generated code', [], true],
  ['where code generation is forbidden', ['--disallow-code-generation-from-strings'], 'EvalError'],
])('takes large input and refuses hostile input under a 256 MB heap, %s', (_, flags, generatesCode) => {
  const program = fileURLToPath(new URL('confined.ts', import.meta.url));
  const output = execFileSync(process.execPath, ['--max-old-space-size=256', ...flags, '--import=tsx', program], {
    cwd: fileURLToPath(new URL('../../..', import.meta.url)),
    timeout: 50_000,
  });
  expect(JSON.parse(output)).toEqual({
    generatesCode,
    ordinary: [1, 300],
    path: ['next', 'list', 0],
    pastMaxBytes: 'TOO_LARGE',
    claimedBytes: 'TRUNCATED',
    claimedList: 'TRUNCATED',
    nestedMessages: 'TOO_DEEP',
    nestedGroups: 'TOO_DEEP',
    nestedGroupsWithNoSchema: 'TOO_DEEP',
    pastTheCallStack: 'TOO_DEEP',
    cyclePastTheCallStack: 'TOO_DEEP',
    largeBytes: 2 ** 26,
    manyUnknownFields: 0,
    emptyRecords: 'TOO_LARGE',
    emptyBytes: 'TOO_LARGE',
    shortLists: 'TOO_LARGE',
    packedBigints: 'TOO_LARGE',
    manyRecords: 200_000,
    keptFields: 2 ** 20,
    keptInManyMerges: 200_000,
    keptInManyMessages: 'TOO_LARGE',
    declaredGroups: 'TOO_DEEP',
    json: '{"next":{"list":[1],"data":""},"data":"AQ=="}',
    jsonRecords: 'TOO_LARGE',
    jsonValues: 'TOO_LARGE',
    jsonLongKey: 'INVALID_VALUE',
    jsonEscapes: '{"value":[]}'.length + 5 * 2 ** 21 - 1,
    jsonLevels: 'TOO_LARGE',
    manyRoots: 1000,
    wideEnum: 'v2999',
    manyMerges: 2 ** 18,
  });
});

const Row = t.record({ name: t.text, data: t.binary });
const manyOf = (make) => Array.from({ length: 1000 }, (_, id) => make(id));
const row = { name: 'a', data: new Uint8Array() };

it.each([
  ['a sequence', t.seq(Row), manyOf(() => row)],
  ['a map', t.map(t.u32, Row), new Map(manyOf((id) => [id, row]))],
  ['options', t.seq(t.record({ row: t.option(Row) })), manyOf(() => ({ row }))],
  ['flattened options', t.seq(t.record({ row: t.option(Row).flatten() })), manyOf(() => ({ row }))],
  ['unions', t.seq(t.union({ row: Row })), manyOf(() => ({ case: 'row', value: row }))],
])('counts the records in %s towards maxDecodedBytes', (_, schema, value) => {
  const bytes = toProtobuf(schema, value);
  expect(thrownBy(() => fromProtobuf(schema, bytes, { maxDecodedBytes: 200_000 })).code).toBe('TOO_LARGE');
  expect(fromProtobuf(schema, bytes, { maxDecodedBytes: 1_000_000 })).toEqual(value);
});

it('counts what is inside a group, even one that never ends', () => {
  const Grouped = pb.message({ group: pb.group(pb.message({ rows: t.seq(Row) })) });
  const unended = toProtobuf(Grouped, { group: { rows: manyOf(() => row) } }).subarray(0, -1);
  expect(thrownBy(() => fromProtobuf(Grouped, unended, { maxDecodedBytes: 200_000 })).code).toBe('TOO_LARGE');
});

it('names the path to a fault in a message that is weighed first', () => {
  const bytes = Buffer.from('0a020a00 0a020a05'.replace(' ', ''), 'hex');
  const error = thrownBy(() => fromProtobuf(t.seq(Row), bytes, { maxDecodedBytes: 1000 }));
  expect(error).toMatchObject({ code: 'TRUNCATED', path: [1, 'name'] });
});

it('refuses a maxDecodedBytes that would turn the limit off unseen', () => {
  const error = thrownBy(() => fromProtobuf(Row, new Uint8Array(), { maxDecodedBytes: Number.NaN }));
  expect(error.code).toBe('INVALID_ARGUMENT');
});

it('does not take a promise for a record whose fields are all absent', () => {
  const error = thrownBy(() => toProtobuf(t.record({ name: t.option(t.text) }), Promise.resolve({ name: 'a' })));
  expect(error.message).toBe('expected an object, got an instance of Promise');
});

it('takes maxLength as it takes maxBytes, and the lower of the two counts', () => {
  const bytes = unhex('0a03616263');
  expect(fromProtobuf(t.text, bytes, { maxLength: 5 })).toBe('abc');
  expect(() => fromProtobuf(t.text, bytes, { maxLength: 4, maxBytes: 9 })).toThrow('has 5 bytes, and maxLength is 4');
  expect(() => fromProtobuf(t.text, bytes, { maxLength: 9, maxBytes: 4 })).toThrow('has 5 bytes, and maxBytes is 4');
  expect(() => fromProtobuf(t.text, bytes, { maxLength: Number.NaN })).toThrow('maxLength must be a whole number');
});
