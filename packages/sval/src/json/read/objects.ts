import { setOwn } from '../../data/own-property.js';
import type { Path } from '../../error.js';
import { describeValue } from '../../format/describe.js';
import { generate } from '../../format/generate.js';
import { carrierIn } from '../../schema/carrier.js';
import { convert, oneOf } from '../../schema/check.js';
import type { Field } from '../../schema/node.js';
import { hasNote, type Schema } from '../../schema/schema.js';
import { defaultCost, OBJECT_COST, SLOT_COST } from './cost.js';
import type { Scanner } from './input.js';
import { REPEATED_KEY, type Reader } from './leaves.js';
import { CLOSE_OBJECT, NULL, OPEN_OBJECT, type Word, wordOf } from './scanner.js';

// Records and unions are read in two steps, because keys come in any order and flattening mixes those of several.
// First each known key fills its slot, and then the slots are put together in the shape of the schema.

type ReaderOf = (schema: Schema, isField: boolean) => Reader;

/** A key that an object may have. */
interface Slot {
  readonly label: string;
  /** The key and its colon, as `toJson` writes them. */
  readonly written: Word;
  /** The way from the object's JavaScript value to that of this key. */
  readonly path: Path;
  readonly read: Reader;
}

/** Makes a value from the slots of the object that began at `start`. */
type Builder = (values: readonly unknown[], input: Scanner, start: number) => unknown;

/** Fills a slot whose key has not come. */
const MISSING = Symbol('missing');

const noCase = (): object => ({ case: undefined, value: undefined });

/** The value of a field that was left out, or `MISSING` if this schema's values never are. */
function absentValue(schema: Schema): unknown {
  const { node } = schema;
  if (node.kind === 'option' || node.kind === 'any' || node.kind === 'unit') return undefined;
  if (node.kind === 'lazy') return absentValue(node.resolve());
  if (node.kind === 'union' && hasNote(schema, 'sval.open')) return noCase();
  if (node.kind !== 'custom') return MISSING;
  if (hasNote(schema, 'sval.optional')) return schema.parse(undefined);
  const inner = absentValue(carrierIn('json', schema));
  return inner === MISSING ? MISSING : convert(node.decode, inner);
}

/** Gives each field and case, however deeply it is flattened, a slot in one object. */
class Layout {
  readonly slots: Slot[] = [];
  /** The heap that the objects take, without their fields. */
  cost = 0;
  readonly #readerOf: ReaderOf;

  constructor(readerOf: ReaderOf) {
    this.#readerOf = readerOf;
  }

  record(fields: readonly Field[], path: Path): Builder {
    this.cost += OBJECT_COST;
    const first = this.slots.length;
    const keys = fields.map(({ key }) => key);
    const builders = fields.map((field) => this.#field(field, [...path, field.key]));
    const anyRecord: Builder = (values, input, start) => {
      const record = {};
      for (let i = 0; i < keys.length; i++) {
        const value = builders[i]!(values, input, start);
        if (value !== undefined) setOwn(record, keys[i]!, value);
      }
      return record;
    };
    if (fields.some(({ key, flattened }) => flattened !== undefined || key in Object.prototype)) return anyRecord;
    // The same, but with a store of its own for each property, which the engine does several times as fast.
    const stores = keys.map(
      (key, i) => `value = values[${first + i}];
        if (value === MISSING) value = builders[${i}](values, input, start);
        if (value !== undefined) record[${JSON.stringify(key)}] = value;`,
    );
    const source = `return (values, input, start) => { const record = {}; let value;\n${stores.join('\n')}\nreturn record; };`;
    return generate<Builder>(source, { MISSING, builders }) ?? anyRecord;
  }

  union(cases: readonly Field[], isOpen: boolean, path: Path): Builder {
    const first = this.slots.length;
    this.cost += OBJECT_COST;
    for (const each of cases) this.#add(each, [...path, 'value'], false);
    return (values, input, start) => {
      const [chosen, another] = cases.filter((_, i) => values[first + i] !== MISSING);
      if (chosen === undefined && isOpen) return noCase();
      if (chosen !== undefined && another === undefined) {
        return { case: chosen.key, value: values[first + cases.indexOf(chosen)] };
      }
      const got =
        chosen && another ? `both ${describeValue(chosen.label)} and ${describeValue(another.label)}` : 'none';
      const reason = `expected ${oneOf(cases.map(({ label }) => label))} as a key, got ${got}`;
      throw input.error('INVALID_VALUE', reason, start, path);
    };
  }

  #add({ label, schema }: Field, path: Path, isField: boolean): number {
    return (
      this.slots.push({
        label,
        written: wordOf(`${JSON.stringify(label)}:`),
        path,
        read: this.#readerOf(schema, isField),
      }) - 1
    );
  }

  #field(field: Field, path: Path): Builder {
    if (field.flattened !== undefined) return this.#flattened(field.schema, field.flattened, path);
    const slot = this.#add(field, path, true);
    const { schema, label } = field;
    return (values, input, start) => {
      if (values[slot] !== MISSING) return values[slot];
      const value = schema.node.kind === 'option' ? undefined : input.check(start, () => absentValue(schema), path);
      if (value === MISSING)
        throw input.error('INVALID_VALUE', `the key ${describeValue(label)} is missing`, start, path);
      if (value !== undefined) input.spend(defaultCost(value));
      return value;
    };
  }

  #flattened(schema: Schema, { kind, members, optional }: NonNullable<Field['flattened']>, path: Path): Builder {
    const first = this.slots.length;
    const build =
      kind === 'record' ? this.record(members, path) : this.union(members, hasNote(schema, 'sval.open'), path);
    if (!optional) return build;
    const end = this.slots.length;
    return (values, input, start) =>
      values.slice(first, end).every((value) => value === MISSING) ? undefined : build(values, input, start);
  }
}

function objectReader({ slots, cost }: Layout, build: Builder): Reader {
  const positions = new Map(slots.map(({ label }, position) => [label, position]));
  const blank: unknown[] = slots.map(() => MISSING);
  const known = slots.length === 0 ? 'none' : oneOf([...positions.keys()]);

  /** Reads a key and returns its slot, or else moves past its value too. */
  function findSlot(input: Scanner): number | undefined {
    const start = input.offset;
    const label = input.key();
    const position = positions.get(label);
    if (position !== undefined) return position;
    input.at(label);
    if (input.refusesUnknownKeys) throw input.error('INVALID_VALUE', `the key is unknown: expected ${known}`, start);
    input.skip();
    return undefined;
  }

  return (input) => {
    if (input.peek() !== OPEN_OBJECT) throw input.mismatch('an object');
    const start = input.offset;
    const values = blank.slice();
    // Keys mostly come in the order of the schema, and then need not be cut out and looked up.
    let likely = 0;
    let spent = cost;
    for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
      const keyStart = input.start();
      const position = likely < slots.length && input.take(slots[likely]!.written) ? likely : findSlot(input);
      if (position === undefined) continue;
      const slot = slots[position]!;
      input.at(slot.path);
      if (values[position] !== MISSING) throw input.error('INVALID_VALUE', REPEATED_KEY, keyStart);
      values[position] = slot.read(input);
      likely = position + 1;
      spent += SLOT_COST;
    }
    input.spend(spent);
    return build(values, input, start);
  };
}

/** The reader of a record. */
export function recordReader(fields: readonly Field[], readerOf: ReaderOf): Reader {
  const layout = new Layout(readerOf);
  const build = layout.record(fields, []);
  return objectReader(layout, build);
}

/** The reader of a union. An open one reads `null` as holding no case. */
export function unionReader(cases: readonly Field[], isOpen: boolean, readerOf: ReaderOf): Reader {
  const layout = new Layout(readerOf);
  const build = layout.union(cases, isOpen, []);
  const read = objectReader(layout, build);
  if (!isOpen) return read;
  return (input) => {
    if (!input.take(NULL)) return read(input);
    input.spend(OBJECT_COST);
    return noCase();
  };
}
