import { type Field, type Schema, t } from '@x/sval';
import { quote, within, ZvariantError } from '../error.js';
import { annotated, annotationOf } from '../schema/annotation.js';
import { dictSchema } from '../schema/dict.js';
import { fromSignature } from '../schema/from-signature.js';
import { guarded } from '../schema/to-type.js';
import { isSignature } from '../type/parse.js';
import { asCase, byName } from '../value/choice.js';
import { setOwn } from '../value/dictionary.js';
import { expected, isRecord } from '../value/input.js';
import { UNKNOWN, unknownKey } from '../value/vardict.js';
import { boxed } from './boxed.js';
import { implied, metered } from './implied.js';
import { isMessage, markerOf, readField } from './members.js';
import { carriedAs, hasLazy, hasNote, innermost, inPlaceOf, type NodeOf, same, sourceOf } from './rewrite.js';
import { entriesOfUnknown, unknownOfEntries } from './unknown.js';

// A record is carried as a `z.dict` that has one field for each entry on the wire. The members of flattened fields are
// among them, and an entry that may be missing is an option.

/** The value of that `z.dict`. */
type Entries = Record<string, unknown>;

/** Moves the value of one field into the entries, and back. */
interface Part {
  write(value: unknown, entries: Entries): void;
  read(entries: Entries): unknown;
}

/** How a field becomes the value of its entry, where `undefined` stands for no entry. */
interface Slot {
  readonly carrier: Schema;
  readonly isOptional: boolean;
  readonly toEntry: (value: unknown) => unknown;
  readonly fromEntry: (entry: unknown) => unknown;
}

/** The value of an open union that has no case. */
export const NO_CASE: { readonly case?: unknown; readonly value?: unknown } = { case: undefined, value: undefined };

/** The `(sv)` of a case that an open union does not declare, by the value with no case that it was read as. */
export const unknownCases: WeakMap<object, object> = new WeakMap();

/** Whether a schema is a signature that D-Bus has, or another schema of `z` that has its own form there. */
export function isCarriedAsItIs(schema: Schema): boolean {
  return isSignature(annotationOf(schema, 'leaf')?.signature) || annotationOf(schema, 'byteString') !== undefined;
}

function hasNoCase(value: unknown): boolean {
  return value === undefined || (isRecord(value) && value.case === undefined && value.value === undefined);
}

function slotOf(schema: Schema, carrierOf: (schema: Schema) => Schema): Slot {
  const { node } = schema;
  const peeled = (slot: Slot): Slot => ({ ...slot, carrier: inPlaceOf(schema, slot.carrier) });
  const optional = (inner: Schema, toEntry = same, fromEntry = same): Slot => ({
    carrier: carrierOf(inner),
    isOptional: true,
    toEntry,
    fromEntry,
  });
  const source = sourceOf(schema) ?? (node.kind === 'lazy' ? node.resolve() : undefined);
  if (source) return peeled(slotOf(source, carrierOf));
  if (node.kind === 'option') return peeled(optional(node.inner));
  if (node.kind === 'unit' || node.kind === 'any') return optional(schema);
  if (node.kind === 'union' && hasNote(schema, 'open')) {
    return optional(
      schema,
      (value) => (hasNoCase(value) && !unknownCases.has(value as object) ? undefined : value),
      (entry) => entry ?? { ...NO_CASE },
    );
  }
  const inner = node.kind === 'custom' && !isCarriedAsItIs(schema) ? slotOf(node.inner, carrierOf) : undefined;
  if (node.kind === 'custom' && inner?.isOptional) {
    const [encode, decode] = [guarded(node.encode, 'INVALID_VALUE'), guarded(node.decode, 'TYPE_MISMATCH')];
    return peeled({
      ...inner,
      toEntry: (value) => inner.toEntry(encode(value)),
      fromEntry: (entry) => decode(inner.fromEntry(entry)),
    });
  }
  if (!hasNote(schema, 'optional')) return { ...optional(schema), isOptional: false };
  // A field of a message that is left out, in the input or by the peer, is its zero.
  const orZero = guarded((value) => (value === undefined ? schema.parse(value) : value), 'INVALID_VALUE');
  if (hasLazy(schema) || innermost(schema).node.kind !== 'char') return optional(schema, orZero, orZero);
  // The zero of a character is NUL, which D-Bus has no other way to send.
  return optional(schema, (value) => (value === '\0' ? undefined : value), orZero);
}

/** Gives each field and case, however deeply it is flattened, a field in one dictionary. */
class Layout {
  readonly shape: Record<string, Schema> = {};
  readonly #forDbus: (schema: Schema) => Schema;
  readonly #dict: { readonly sections?: boolean; readonly refuseUnknown: boolean } | undefined;

  constructor(record: Schema, forDbus: (schema: Schema) => Schema) {
    this.#forDbus = forDbus;
    this.#dict = annotationOf(record, 'dict');
  }

  /** `path` holds the flattened fields around these, and with `inOption` any of their entries may be missing. */
  record(fields: readonly Field[], path: readonly Field[], inOption: boolean): Part {
    const keys = fields.map(({ key }) => key);
    const parts = fields.map((field) => this.#field(field, [...path, field], inOption));
    const isStrict = this.#dict?.refuseUnknown || fields.some(({ schema }) => annotationOf(schema, 'kept'));
    const each = (visit: (key: string, part: Part) => void): void => {
      let i = 0;
      try {
        for (; i < keys.length; i++) visit(keys[i]!, parts[i]!);
      } catch (error) {
        throw within(error, keys[i]);
      }
    };
    return {
      write(record, entries) {
        if (!isRecord(record)) throw expected('an object', record);
        const stray = isStrict ? Object.keys(record).find((key) => !keys.includes(key)) : undefined;
        if (stray !== undefined) throw unknownKey(stray, keys, 'INVALID_VALUE');
        each((key, part) => part.write(readField(record, key), entries));
      },
      read(entries) {
        const record = {};
        each((key, part) => {
          const value = part.read(entries);
          if (value !== undefined) setOwn(record, key, value);
        });
        return record;
      },
    };
  }

  /** Adds a field to the dictionary, and gives its key there, which is what the path of an error shows. */
  #add(path: readonly Field[], schema: Schema, label = path.at(-1)!.label): string {
    let { key } = path.at(-1)!;
    while (Object.hasOwn(this.shape, key)) key += "'";
    setOwn(this.shape, key, schema.label(label));
    return key;
  }

  /** An entry is a variant whatever it holds, so putting off a type that may be recursive does not change the bytes. */
  #carrierFor(declared: Schema): (schema: Schema) => Schema {
    const isPutOff = hasLazy(declared) && !this.#dict?.sections;
    return isPutOff ? (schema) => boxed(() => this.#forDbus(schema)) : this.#forDbus;
  }

  #field({ schema, flattened, label }: Field, path: readonly Field[], inOption: boolean): Part {
    if (flattened) return this.#flattened(schema, flattened, path, inOption);
    const kept = annotationOf(schema, 'kept');
    const { carrier, isOptional, toEntry, fromEntry }: Slot = kept
      ? {
          carrier: annotated(schema, { ...kept, carrier: this.#forDbus(fromSignature(kept.entry)) }),
          isOptional: true,
          toEntry: same,
          fromEntry: same,
        }
      : slotOf(schema, this.#carrierFor(schema));
    // The box tells an entry that holds `undefined` from one that is missing.
    const isBoxed = inOption && !isOptional;
    const held = isBoxed ? inList(carrier) : carrier;
    const key = this.#add(path, !kept && (isOptional || inOption) ? t.option(held) : held);
    return {
      write: (value, entries) => setOwn(entries, key, isBoxed ? [value] : toEntry(value)),
      read(entries) {
        const entry = readField(entries, key);
        if (!isBoxed) return entry === undefined ? implied(fromEntry(entry)) : fromEntry(entry);
        if (entry !== undefined) return (entry as unknown[])[0];
        throw new ZvariantError('TYPE_MISMATCH', `the key ${quote(label)} is missing`);
      },
    };
  }

  #flattened(
    schema: Schema,
    flattened: NonNullable<Field['flattened']>,
    path: readonly Field[],
    inOption: boolean,
  ): Part {
    const { kind, members, optional } = flattened;
    const first = new Set(Object.keys(this.shape));
    const part =
      kind === 'record' ? this.record(members, path, inOption || optional) : this.#union(schema, members, path);
    if (!optional) return part;
    const marker = this.#add(path, t.option(t.bool), markerOf(path.map(({ label }) => label)));
    const keys = Object.keys(this.shape).filter((key) => !first.has(key));
    const isEmpty = (entries: Entries): boolean => keys.every((key) => readField(entries, key) === undefined);
    return {
      write(value, entries) {
        if (value === undefined) return;
        part.write(value, entries);
        if (isEmpty(entries)) setOwn(entries, marker, true);
      },
      read: (entries) => (isEmpty(entries) ? undefined : part.read(entries)),
    };
  }

  #union(union: Schema, cases: readonly Field[], path: readonly Field[]): Part {
    const isOpen = (each: Schema): boolean =>
      each.node.kind === 'option' ? isOpen(each.node.inner) : hasNote(each, 'open');
    const mayBeEmpty = isOpen(union);
    const slots = cases.map((field) => {
      const carrier = inList(this.#carrierFor(field.schema)(field.schema));
      return { field, key: this.#add([...path, field], t.option(carrier)) };
    });
    const byKey = byName(slots.map((slot) => [slot.field.key, slot]));
    return {
      write(value, entries) {
        if (mayBeEmpty && hasNoCase(value)) return;
        const chosen = asCase(value);
        setOwn(entries, byKey(chosen.case).key, [chosen.value]);
      },
      read(entries) {
        const found = slots.filter(({ key }) => readField(entries, key) !== undefined);
        if (found.length === 1) return { case: found[0]!.field.key, value: (entries[found[0]!.key] as unknown[])[0] };
        if (found.length === 0 && mayBeEmpty) return implied({ ...NO_CASE });
        const [wanted, got] = [slots, found].map((list) => list.map(({ field }) => quote(field.label)).join(', '));
        throw new ZvariantError('TYPE_MISMATCH', `expected one of the keys ${wanted}, got ${got || 'none'}`);
      },
    };
  }
}

/** The same bytes, for a value that is given as the one element of a list. */
function inList(carrier: Schema): Schema {
  return carriedAs(
    carrier,
    (list: unknown[]) => list[0],
    (value) => [value],
  );
}

/** A record as an `a{sv}` by wire name. A `z.dict` or `z.sections` keeps its options. */
export function recordCarrier(record: Schema, forDbus: (schema: Schema) => Schema): Schema {
  const layout = new Layout(record, forDbus);
  const part = layout.record((record.node as NodeOf<'record'>).fields, [], false);
  const keepsUnknown = isMessage(record);
  const dict = keepsUnknown
    ? dictSchema(layout.shape, { unknownKeys: 'keep' }, false)
    : annotated(t.record(layout.shape), annotationOf(record, 'dict') ?? { kind: 'dict', refuseUnknown: false });
  const encode = (value: unknown): Entries => {
    const entries: Entries = {};
    part.write(value, entries);
    if (keepsUnknown) entries[UNKNOWN] = entriesOfUnknown((value as Entries)[UNKNOWN]);
    return entries;
  };
  const decode = (entries: Entries): unknown => {
    const value = part.read(entries) as Entries;
    const unknown = keepsUnknown ? unknownOfEntries(entries[UNKNOWN] as never) : undefined;
    if (unknown !== undefined) value[UNKNOWN] = unknown;
    return value;
  };
  return metered(dict, encode, decode);
}
