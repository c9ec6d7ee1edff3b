import { compileDbus } from '../dbus/compile.js';
import { ZvariantError } from '../error.js';
import type { Fd } from '../fd.js';
import { compileGvariant } from '../gvariant/compile.js';
import { toBytes } from '../to-bytes.js';
import type { Format } from '../type/node.js';
import { isSignature, MAX_GVARIANT_DEPTH, parseType } from '../type/parse.js';
import { VARIANT_TYPE } from '../value/input.js';
import { contentOf, contentType } from '../value/variants.js';
import { normalize } from '../variant/normalize.js';
import { Variant, wrapVariant } from '../variant/variant.js';
import { Counter } from '../wire/counter.js';
import { Reader } from '../wire/reader.js';
import { readMetered } from './implied.js';

// A variant that cannot stand in its place, because it nests too deeply or has a type that D-Bus lacks, is packed: it
// becomes `<('$gvariant', bytes)>`, with its own little-endian GVariant bytes. The count of levels starts anew in them.

const MARK = '$gvariant';
const PACK = '(say)';
const MAX_DBUS_DEPTH = 64;
/** With this many levels left, a part of a portable schema is taken to reach its next variant without a trial. */
const ENOUGH_LEVELS = 32;
/** How many packs may lie inside each other. It bounds the stack, and ends data that contains itself. */
const MAX_PACKS = 8;

let openPacks = 0;
let isTrying = false;

function inPack<T>(run: () => T): T {
  try {
    if (++openPacks <= MAX_PACKS) return run();
    throw new ZvariantError('LIMIT', `the data nests deeper than ${MAX_PACKS} packed variants, or contains itself`);
  } finally {
    openPacks--;
  }
}

/** Whether an input of `v` can be written at `depth` with nothing in it packed. */
function fits(input: unknown, depth: number, format: Format): boolean {
  const { signature } = contentType(input);
  const isDbus = format === 'dbus';
  const levelsLeft = (isDbus ? MAX_DBUS_DEPTH : MAX_GVARIANT_DEPTH) - depth;
  // The variants inside what `box` makes are looked at in their turn.
  const hidesVariants = signature.includes('v') && !Object.hasOwn(input as object, VARIANT_TYPE);
  if (levelsLeft > ENOUGH_LEVELS + signature.length && !hidesVariants && (!isDbus || isSignature(signature)))
    return true;
  isTrying = true;
  try {
    (isDbus ? compileDbus : compileGvariant)(parseType('v')).write(new Counter(), input, depth);
    return true;
  } catch (error) {
    if (error instanceof ZvariantError && (error.code === 'LIMIT' || error.code === 'UNSUPPORTED_TYPE')) return false;
    throw error;
  } finally {
    isTrying = false;
  }
}

/** Data that looks like a pack is packed too, so that it is not opened when it is read. */
function looksPacked(input: unknown): boolean {
  const type = contentType(input);
  return type.signature === PACK && (normalize(contentOf(input), type, wrapVariant) as unknown[])[0] === MARK;
}

function pack(input: unknown): Variant {
  const fds: Fd[] = [];
  const bytes = inPack(() => toBytes('v', input as Variant, { format: 'gvariant', fds }));
  if (fds.length === 0) return new Variant(PACK, [MARK, bytes]);
  const reason = 'a descriptor cannot travel in a variant that nests too deeply, or has a type that D-Bus lacks';
  throw new ZvariantError('BAD_FD', reason);
}

/** An input of `v`, or its pack if the format has no room for it at `depth`. */
export function fitted(input: unknown, depth?: number, format?: Format): unknown {
  return format === undefined || isTrying || fits(input, depth ?? 0, format) ? input : pack(input);
}

/** As `fitted`, for a variant that is read with `unpacking`. */
export function packed(input: unknown, depth?: number, format?: Format): unknown {
  return looksPacked(input) ? pack(input) : fitted(input, depth, format);
}

function unpack(bytes: Uint8Array): Variant {
  const reader = new Reader();
  reader.reset(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 0, 0, bytes.length, true, []);
  try {
    return readMetered(reader, () => compileGvariant(parseType('v')).read(reader, 0, bytes.length) as Variant);
  } catch (cause) {
    if (!(cause instanceof ZvariantError) || cause.code === 'LIMIT') throw cause;
    // The data around the pack is well-formed.
    throw new ZvariantError('TYPE_MISMATCH', `a packed variant is not valid: ${cause.reason}`, { cause });
  }
}

/** The inverse of `packed`. `read` gets the variant that was given to it. */
export function unpacking<T>(variant: Variant, read: (variant: Variant) => T): T {
  const [mark, bytes] = variant.signature === PACK ? variant.as(PACK) : [];
  return mark === MARK ? inPack(() => read(unpack(bytes!))) : read(variant);
}
