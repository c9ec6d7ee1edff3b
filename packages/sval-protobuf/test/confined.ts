// Run by limits.test.ts in a process of its own, with a small heap. Prints the outcome of each case as JSON.
import { Bufany } from '@x/anybuf';
import { t } from '@x/sval';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { Any, Value } from '@x/sval-protobuf/well-known';
import { printOutcomes } from './print-outcomes.js';

const MIB = 2 ** 20;
const Nest = t.record({ next: t.option(t.lazy(() => Nest)), list: pb.packed(t.u32), data: t.binary });
const Kept = pb.message({
  next: t.lazy(() => Kept),
  all: t.seq(t.lazy(() => Kept)),
  group: pb.group(t.lazy(() => Kept)).index(4),
});
const filled = (pattern, size) => Buffer.alloc(size, pattern, 'hex');
const loop = { list: [], data: new Uint8Array() };
loop.next = loop;

// Each level has a length padded to three bytes.
const deep = new Uint8Array(400_000).map((_, at) => {
  const left = 400_000 - (at & ~3) - 4;
  return [0x0a, left | 0x80, (left >> 7) | 0x80, left >> 14][at & 3];
});

const cases = {
  generatesCode: () => new Function('return true')(),
  ordinary: () => fromProtobuf(Nest, toProtobuf(Nest, { list: [1, 300], data: Uint8Array.of(1) })).list,
  path: () => {
    try {
      return fromProtobuf(Nest, filled('0a021080', 4));
    } catch (error) {
      return error.path;
    }
  },
  pastMaxBytes: () => fromProtobuf(Nest, new Uint8Array(128 * MIB + 1)),
  claimedBytes: () => fromProtobuf(Nest, filled('1affffffff07', 6)),
  claimedList: () => fromProtobuf(Nest, filled('12ffffffff07', 6)),
  nestedMessages: () => fromProtobuf(Nest, deep),
  nestedGroups: () => fromProtobuf(Nest, filled('23', 64 * MIB)),
  nestedGroupsWithNoSchema: () => Bufany.deserialize(filled('23', 64 * MIB)),
  pastTheCallStack: () => fromProtobuf(Nest, deep, { maxDepth: Infinity }),
  cyclePastTheCallStack: () => toProtobuf(Nest, loop, { maxDepth: Infinity }),
  largeBytes: () => fromProtobuf(Nest, toProtobuf(Nest, { list: [], data: filled('07', 64 * MIB) })).data.length,
  manyUnknownFields: () => fromProtobuf(Nest, filled('2001', 16 * MIB)).list.length,
  emptyRecords: () => fromProtobuf(t.seq(Nest), filled('0a00', 8 * MIB)),
  emptyBytes: () => fromProtobuf(t.seq(t.binary), filled('0a00', 8 * MIB)),
  shortLists: () => fromProtobuf(t.seq(t.seq(t.u8)), filled('0a020801', 16 * MIB)),
  packedBigints: () => fromProtobuf(t.seq(t.u64), Buffer.concat([filled('0a80808010', 5), filled('01', 32 * MIB)])),
  manyRecords: () => fromProtobuf(t.seq(Nest), filled('0a00', 400_000)).length,
  keptFields: () => fromProtobuf(Kept, filled('2801', MIB)).$unknown.length,
  keptInManyMerges: () => fromProtobuf(Kept, filled('0a022801', 400_000)).next.$unknown.length,
  keptInManyMessages: () => fromProtobuf(Kept, filled('12022801', MIB)),
  declaredGroups: () => fromProtobuf(Kept, filled('23', MIB)),
  json: () => toProtoJson(Nest, fromProtoJson(Nest, '{"data":"AQ","next":{"list":[1]}}')),
  jsonRecords: () => fromProtoJson(t.seq(Nest), `{"value":[${'{},'.repeat(4 * MIB)}{}]}`),
  jsonValues: () => fromProtoJson(Value, `[${'[0],'.repeat(2 * MIB)}0]`),
  jsonLongKey: () => fromProtoJson(Nest, `{"${'a_'.repeat(16 * MIB)}":1}`),
  jsonEscapes: () => toProtoJson(t.seq(t.text), Array(2 * MIB).fill('\n')).length,
  // Each level would fit on its own.
  jsonLevels: () => {
    const Level = pb.message({ any: Any, all: t.seq(pb.message({ data: t.binary })) }, { name: 'Level' });
    let level = {};
    for (let depth = 0; depth < 12; depth++) {
      level = {
        any: { typeUrl: 'a/Level', value: Buffer.concat([toProtobuf(Level, level), filled('1200', 300_000)]) },
      };
    }
    return toProtoJson(Level, level, { registry: [Level] });
  },
  manyRoots: () => {
    const types = Array.from({ length: 1000 }, (_, at) =>
      pb.message({ id: t.u32, next: t.lazy(() => types[(at + 1) % 1000]) }),
    );
    return types.reduce((sum, type) => sum + fromProtobuf(type, toProtobuf(type, { next: { id: 1 } })).next.id, 0);
  },
  wideEnum: () => {
    const names = Array.from({ length: 3000 }, (_, at) => `v${at}`);
    const Kind = t.enum(names);
    const Wide = pb.message(Object.fromEntries(names.map((name) => [name, Kind])));
    return fromProtoJson(Wide, toProtoJson(Wide, fromProtobuf(Wide, toProtobuf(Wide, { v5: 'v2999' })))).v5;
  },
  // Copying the list at each merge would take minutes.
  manyMerges: () => fromProtobuf(Nest, filled('0a021001', MIB)).next.list.length,
};

printOutcomes(cases);
