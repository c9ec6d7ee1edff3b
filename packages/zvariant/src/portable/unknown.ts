import { codecOf } from '../dbus/compile.js';
import { quote, ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import { expected, isBytes, isMap } from '../value/input.js';
import { UNKNOWN } from '../value/vardict.js';
import { Variant } from '../variant/variant.js';
import { Reader } from '../wire/reader.js';
import { Writer } from '../wire/writer.js';
import { fitted } from './packed.js';

// The `$unknown` of a message is protobuf's bytes, and travels as an entry of that name. Entries that the message does
// not declare must live in the same bytes. They go in front, as a little-endian D-Bus `a{sv}` under field 19000, which
// protobuf reserves, so no message declares it.

/** The tag of field 19000 with a length. */
const TAG = [0xc2, 0xa3, 0x09];

type Entries = Record<string, Variant>;

function holdsDescriptor(value: unknown): boolean {
  if (value instanceof Fd) return true;
  if (typeof value !== 'object' || value === null || isBytes(value)) return false;
  return (isMap(value) ? [...value] : Object.values(value)).some(holdsDescriptor);
}

/** Bytes cannot keep a descriptor. This stands for the entry, so that the message is not sent on without it. */
const lostDescriptor = (): Variant => new Variant('h', Fd.unattached(-1));

function unlessRefused<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof ZvariantError) return undefined;
    throw error;
  }
}

function bytesOf(entries: readonly [string, unknown][]): Uint8Array {
  const writer = new Writer();
  codecOf('a{sv}').write(writer, new Map(entries));
  return writer.bytes.subarray(0, writer.offset);
}

/** The `$unknown` of a message that came with these entries beside its fields. */
export function unknownOfEntries(entries: Entries | undefined): Uint8Array | undefined {
  if (entries === undefined) return undefined;
  const given = entries[UNKNOWN]?.signature === 'ay' ? entries[UNKNOWN].as('ay') : undefined;
  const others = Object.entries(entries)
    .filter(([key]) => !(given && key === UNKNOWN))
    .map(([key, entry]): [string, unknown] => [
      key,
      holdsDescriptor(entry) ? lostDescriptor() : fitted(entry, 2, 'dbus'),
    ]);
  if (others.length === 0) return given;
  const kept = bytesOf(others);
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

/** The entries at the start of `bytes`, and where they end. Whatever a protobuf peer may have put there stays bytes. */
function leadingEntries(bytes: Uint8Array): [entries: Entries, end: number] | undefined {
  if (!TAG.every((byte, i) => bytes[i] === byte)) return undefined;
  let [start, length] = [TAG.length, 0];
  do length += (bytes[start]! & 0x7f) * 0x80 ** (start - TAG.length);
  while (bytes[start++]! > 0x7f);
  const end = start + length;
  if (!(end <= bytes.length)) return undefined;
  const reader = new Reader();
  reader.maxDecodedBytes = undefined;
  reader.reset(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length), start, start, end, true, []);
  const entries = unlessRefused(() => codecOf('a{sv}').read(reader) as Entries);
  return entries && reader.offset === end ? [entries, end] : undefined;
}

/** The inverse of `unknownOfEntries`. */
export function entriesOfUnknown(unknown: unknown): Entries | undefined {
  if (unknown === undefined) return undefined;
  if (!isBytes(unknown)) throw expected('a Uint8Array', unknown).within(UNKNOWN);
  const [entries, end] = leadingEntries(unknown) ?? [{}, 0];
  const lost = Object.keys(entries).find((key) => holdsDescriptor(entries[key]));
  if (lost !== undefined) {
    const reason = `the undeclared entry ${quote(lost)} came with a descriptor, which a message cannot keep. Declare the field, or leave out $unknown.`;
    throw new ZvariantError('BAD_FD', reason).within(UNKNOWN);
  }
  if (end === 0 || end < unknown.length) entries[UNKNOWN] = new Variant('ay', unknown.subarray(end));
  return entries;
}
