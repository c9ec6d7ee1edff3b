// Decodes legal arrays whose elements are far larger than their bytes, and prints the outcome of each.
import { fromBytes, toBytes } from '@x/zvariant';

const SIZE = 32 * 1024 * 1024;
const nested = (depth: number) => `a${'('.repeat(depth)}y${')'.repeat(depth)}`;

/** A D-Bus array of `SIZE` bytes that repeats `pattern`. */
function filled(signature: string, pattern: string, size = SIZE) {
  const start = toBytes(signature, []).length;
  const bytes = Buffer.alloc(start + size).fill(pattern, start, start + size, 'hex');
  bytes.writeUInt32LE(size);
  return fromBytes(signature, bytes) as unknown[];
}

const cases = {
  emptyBytes: () => filled('aay', '00'),
  emptyMaps: () => filled('aa{yy}', '00', SIZE + 4),
  shortLists: () => filled('aab', '0400000001000000'),
  variants: () => filled('av', '01790007'),
  nestedStructs: () => filled(nested(32), '00', SIZE + 1),
  gvariantStructs: () => fromBytes(nested(100), new Uint8Array(1_000_000), { format: 'gvariant' }),
  gvariantEmptyBytes: () => fromBytes('aay', new Uint8Array(SIZE / 4), { format: 'gvariant' }),
  manyRecords: () => filled('a(uu)', '00', 1_600_000).length,
};

const outcomes: Record<string, unknown> = {};
for (const [name, run] of Object.entries(cases)) {
  try {
    outcomes[name] = run();
  } catch (error) {
    outcomes[name] = error.code;
  }
}
console.log(JSON.stringify(outcomes));
