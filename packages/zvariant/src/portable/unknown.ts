import { ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import { fromBytes } from '../from-bytes.js';
import { toBytes } from '../to-bytes.js';
import { expected, isBytes, isMap } from '../value/input.js';
import { UNKNOWN } from '../value/vardict.js';
import { Variant } from '../variant/variant.js';

// The `$unknown` of a message is protobuf's bytes, and travels as an entry of that name. Entries that the message does
// not declare must live in the same bytes. They go in front, as an `a{sv}` in GVariant's format under field 19000,
// which protobuf reserves, so no message declares it.

/** The tag of field 19000 with a length. */
const TAG = [0xc2, 0xa3, 0x09];
const GVARIANT = { format: 'gvariant' } as const;

type Entries = Record<string, Variant>;

function holdsDescriptor(value: unknown): boolean {
  if (value instanceof Fd) return true;
  if (typeof value !== 'object' || value === null || isBytes(value)) return false;
  return (isMap(value) ? [...value] : Object.values(value)).some(holdsDescriptor);
}

/** The `$unknown` of a message that came with these entries beside its fields. Bytes cannot keep a descriptor. */
export function unknownOfEntries(entries: Entries | undefined): Uint8Array | undefined {
  if (entries === undefined) return undefined;
  const given = entries[UNKNOWN]?.signature === 'ay' ? entries[UNKNOWN].as('ay') : undefined;
  const others = Object.entries(entries).filter(
    ([key, value]) => !(given && key === UNKNOWN) && !holdsDescriptor(value),
  );
  if (others.length === 0) return given;
  const kept = toBytes('a{sv}', new Map(others), GVARIANT);
  const head = [...TAG];
  let rest = kept.length;
  for (; rest > 0x7f; rest >>>= 7) head.push((rest & 0x7f) | 0x80);
  head.push(rest);
  const bytes = new Uint8Array(head.length + kept.length + (given?.length ?? 0));
  bytes.set(head);
  bytes.set(kept, head.length);
  if (given) bytes.set(given, head.length + kept.length);
  return bytes;
}

/** The entries at the start of `bytes`, and where they end. */
function leadingEntries(bytes: Uint8Array): [entries: Entries, end: number] | undefined {
  if (!TAG.every((byte, i) => bytes[i] === byte)) return undefined;
  let [at, length] = [TAG.length, 0];
  do length += (bytes[at]! & 0x7f) * 0x80 ** (at - TAG.length);
  while (bytes[at++]! > 0x7f);
  if (!(length > 0 && at + length <= bytes.length)) return undefined;
  try {
    const entries = fromBytes('a{sv}', bytes.subarray(at, at + length), GVARIANT);
    // They came from a protobuf peer, perhaps, and must not keep the message off the bus.
    toBytes('a{sv}', entries);
    return holdsDescriptor(entries) ? undefined : [entries, at + length];
  } catch (error) {
    if (error instanceof ZvariantError) return undefined;
    throw error;
  }
}

/** The inverse of `unknownOfEntries`. */
export function entriesOfUnknown(unknown: unknown): Entries | undefined {
  if (unknown === undefined) return undefined;
  if (!isBytes(unknown)) throw expected('a Uint8Array', unknown).within(UNKNOWN);
  const [entries, end] = leadingEntries(unknown) ?? [{}, 0];
  if (end === 0 || end < unknown.length) entries[UNKNOWN] = new Variant('ay', unknown.subarray(end));
  return entries;
}
