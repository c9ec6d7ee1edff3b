import { SvalError } from '../../error.js';
import { normalizeNumber } from '../../format/number.js';
import { carrierIn } from '../../schema/carrier.js';
import { convert, oneOf } from '../../schema/check.js';
import { expected } from '../../schema/leaf.js';
import type { EnumNode, Field } from '../../schema/node.js';
import { hasNote, type Schema } from '../../schema/schema.js';
import { tags } from '../../stream/tag.js';
import { ENTRY_COST, OBJECT_COST, TABLE_COST } from './cost.js';
import { Scanner } from './input.js';
import { kept, leafReader, REPEATED_KEY, type Reader, readArray } from './leaves.js';
import { recordReader, unionReader } from './objects.js';
import { CLOSE_OBJECT, NULL, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from './scanner.js';

function tupleReader(fields: readonly Field[]): Reader {
  const readers = fields.map(({ schema }) => readerOf(schema));
  const what = `an array of length ${readers.length}`;
  return (input) => {
    const start = input.start();
    if (input.peek() !== OPEN_ARRAY) throw input.mismatch(what);
    let length = 0;
    const elements = readArray(input, () => (length < readers.length ? readers[length++]!(input) : input.skip()));
    if (elements.length === readers.length) return elements;
    throw input.error('INVALID_VALUE', expected(what, elements), start);
  };
}

function enumReader(schema: Schema, { members, otherwise }: EnumNode): Reader {
  const keys = new Map(members.map(({ key, label }) => [label, key]));
  const what = oneOf([...keys.keys()]);
  const readOther = otherwise && readerOf(otherwise);
  return (input) => {
    const start = input.start();
    const isText = input.peek() === QUOTE;
    const key = isText ? keys.get(input.string()) : undefined;
    if (key !== undefined) return key;
    if (readOther === undefined) throw input.mismatch(what, start);
    if (isText && otherwise?.node.kind !== 'text') throw input.mismatch(`${what} or an integer`, start);
    input.offset = start;
    // This gives a number its name, if it has one.
    return schema.parse(readOther(input));
  };
}

/** Turns the key of a property into the key of a map. A key that is no text was written as its JSON, in quotes. */
function mapKey(schema: Schema, text: string): unknown {
  const { node } = schema;
  switch (node.kind) {
    case 'text':
    case 'any':
      return text;
    case 'lazy':
      return mapKey(node.resolve(), text);
    case 'option':
      return text === 'null' ? undefined : mapKey(node.inner, text);
    case 'custom':
      return convert(node.decode, mapKey(carrierIn('json', schema), text));
    case 'char':
      return schema.parse(text);
    case 'enum': {
      const member = node.members.find(({ label }) => label === text);
      if (member !== undefined) return member.key;
      if (node.otherwise !== undefined) return schema.parse(mapKey(node.otherwise, text));
      throw new SvalError('INVALID_VALUE', expected(oneOf(node.members.map(({ label }) => label)), text));
    }
    case 'f32':
    case 'f64':
      if (/^(NaN|-?Infinity)$/.test(text)) return Number(text);
  }
  if (!/^(true|false|null)$/.test(text) && !(/\d$/.test(text) && normalizeNumber(text) === text)) {
    throw new SvalError('INVALID_VALUE', expected(`a key of type ${node.kind}`, text));
  }
  return readerOf(schema)(new Scanner(text, 0, false, true));
}

function mapReader(keys: Schema, values: Schema): Reader {
  const readValue = readerOf(values);
  return (input) => {
    if (input.peek() !== OPEN_OBJECT) throw input.mismatch('an object');
    input.spend(TABLE_COST);
    const map = new Map<unknown, unknown>();
    for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
      const start = input.start();
      const text = kept(input, input.key());
      input.spend(ENTRY_COST);
      input.at(text);
      const key = input.check(start, () => mapKey(keys, text));
      if (map.has(key)) throw input.error('INVALID_VALUE', REPEATED_KEY, start);
      if (typeof key === 'number') input.at(key);
      map.set(key, readValue(input));
    }
    return map;
  };
}

/** Whether JSON has `null` for a value of this schema that is not `undefined`, other than a float. */
function writesNull(schema: Schema, isWrapped = false): boolean {
  const { node } = schema;
  if (node.kind === 'lazy') return writesNull(node.resolve(), isWrapped);
  if (node.kind === 'custom') return writesNull(carrierIn('json', schema), true);
  if (node.kind === 'option') return isWrapped || writesNull(node.inner);
  return node.kind === 'any' || (isWrapped && node.kind === 'unit');
}

/** An absent field is left out, so in a field `null` can only be what the option holds. */
function optionReader(inner: Schema, isField: boolean): Reader {
  const read = readerOf(inner, isField);
  return (input) => {
    const start = input.start();
    if (!input.take(NULL)) return read(input);
    if (!isField || !writesNull(inner)) return undefined;
    input.offset = start;
    return read(input);
  };
}

function untaggedReader(schema: Schema, isField: boolean): Reader {
  const { node } = schema;
  switch (node.kind) {
    case 'lazy': {
      let read: Reader | undefined;
      return (input) => {
        read ??= readerOf(node.resolve(), isField);
        return read(input);
      };
    }
    case 'custom': {
      const read = readerOf(carrierIn('json', schema), isField);
      // A conversion that parses text can build far more than one object.
      const weigh = schema.modifiers.annotations['sval.weigh'] as ((value: unknown) => number) | undefined;
      return (input) => {
        const start = input.start();
        const inner = read(input);
        const value = input.check(start, () => convert(node.decode, inner));
        if (typeof value === 'object' && value !== inner) input.spend(weigh?.(value) ?? OBJECT_COST);
        return value;
      };
    }
    case 'option':
      return optionReader(node.inner, isField);
    case 'seq': {
      const read = readerOf(node.element);
      return (input) => readArray(input, read);
    }
    case 'tuple':
      return tupleReader(node.fields);
    case 'map':
      return mapReader(node.key, node.value);
    case 'enum':
      return enumReader(schema, node);
    case 'record':
      return recordReader(node.fields, readerOf);
    case 'union':
      return unionReader(node.cases, hasNote(schema, 'sval.open'), readerOf);
    default:
      return leafReader(node.kind);
  }
}

function withNumbersAsText(read: Reader): Reader {
  return (input) => {
    const outer = input.numbersAreText;
    input.numbersAreText = true;
    const value = read(input);
    input.numbersAreText = outer;
    return value;
  };
}

const valueReaders = new WeakMap<Schema, Reader>();
const fieldReaders = new WeakMap<Schema, Reader>();

/** The reader of a schema, made on first use. `isField` says that the value is a field of a record. */
export function readerOf(schema: Schema, isField = false): Reader {
  const { kind } = schema.node;
  const readers = isField && (kind === 'option' || kind === 'lazy' || kind === 'custom') ? fieldReaders : valueReaders;
  let read = readers.get(schema);
  if (read === undefined) {
    read = untaggedReader(schema, isField);
    if (schema.modifiers.tags.some((tag) => tags.number.equals(tag))) read = withNumbersAsText(read);
    readers.set(schema, read);
  }
  return read;
}
