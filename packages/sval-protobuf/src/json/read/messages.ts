import { requireType } from '../../reflect/any-type.js';
import { encodePlain } from '../../reflect/plain.js';
import type { ValueType } from '../../reflect/value-type.js';
import { type MessageView, viewOfSchema } from '../../reflect/view.js';
import { CLOSE_OBJECT, OPEN_OBJECT } from '../punctuation.js';
import { STRING_FORMS, type StringForm } from '../string-forms.js';
import { fieldReader, REPEATED_KEY } from './fields.js';
import type { Input, Read } from './input.js';
import { ObjectReader } from './objects.js';
import { enumReader, readString, scalarReader } from './scalars.js';

function nested(input: Input, read: Read): unknown {
  if (input.room-- === 0) {
    const reason = `messages nest more than ${input.settings.maxDepth} levels deep. Raise maxDepth to allow it`;
    throw input.fault('TOO_DEEP', reason, input.start());
  }
  const message = read(input);
  input.room++;
  return message;
}

function readerOf(type: ValueType): Read {
  if (type.kind === 'scalar') return scalarReader(type);
  if (type.kind === 'enum') return enumReader(type);
  // Compiled on first use, since a message may contain itself.
  let read: Read | undefined;
  return (input) => {
    read ??= messageReader(type.view());
    return nested(input, read);
  };
}

const objectReaders = new WeakMap<MessageView, ObjectReader>();

function objectReaderOf(view: MessageView): ObjectReader {
  if (!objectReaders.has(view)) objectReaders.set(view, new ObjectReader(view, readerOf));
  return objectReaders.get(view)!;
}

function messageOf({ fields, create }: MessageView, values: readonly unknown[]): unknown {
  return values.reduce((message, value, position) => fields[position]!.set(message, value), create());
}

function stringFormReader(view: MessageView, form: StringForm): Read {
  return (input) => {
    const start = input.start();
    const text = readString(input);
    // The paths of a mask take at least two characters each.
    if (view.wellKnown === 'FieldMask') input.memory.spend((text.length / 2) * view.fields[0]!.type.size);
    return input.placing(start, () => messageOf(view, form.parse(text)));
  };
}

/** The position of the case of a `Value` that starts with each character. Any other is a number, or no JSON. */
const VALUE_CASES: Readonly<Record<string, number>> = { n: 0, '"': 2, t: 3, f: 3, '{': 4, '[': 5 };

/** Reads a message that is written as the value of its one field, or of the one case that is set. */
function bareReader({ fields, create, wellKnown }: MessageView): Read {
  const readers = fields.map((field) => fieldReader(field, readerOf(field.type)));
  return (input) => {
    const position = wellKnown === 'Value' ? (VALUE_CASES[input.text[input.start()]!] ?? 1) : 0;
    const { set, type } = fields[position]!;
    if (wellKnown === 'Value') input.memory.spend(type.size);
    return set(create(), readers[position]!(input));
  };
}

/**
 * Reads the object that comes next for the value of one key, and gives `undefined` if it has no such key. `other` is
 * called for each of the others, before its value is passed over.
 */
function readOneKey(input: Input, wanted: string, read: Read, other: (key: string, start: number) => void): unknown {
  let value: unknown;
  for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
    const start = input.start();
    const key = input.key();
    input.at(key);
    if (key !== wanted) {
      other(key, start);
      input.skip();
    } else if (value === undefined) value = read(input);
    else throw input.fault('INVALID_VALUE', REPEATED_KEY, start);
  }
  return value;
}

/** Reads the object of an `Any` that holds a well-known type, which stands under the key `value`. */
function readWellKnownIn(input: Input, view: MessageView): unknown {
  const start = input.start();
  const isEmpty = view.wellKnown === undefined;
  const message = readOneKey(input, 'value', messageReader(view), (key, keyStart) => {
    if (key === '@type' || input.settings.ignoresUnknown) return;
    throw input.fault('INVALID_VALUE', `unknown key in an Any of ${view.name}, which has only "value"`, keyStart);
  });
  if (message !== undefined || isEmpty) return message ?? view.create();
  throw input.fault('INVALID_VALUE', `the key "value" is missing from an Any of ${view.name}`, start);
}

function anyReader(view: MessageView): Read {
  return (input) => {
    if (input.peek() !== OPEN_OBJECT) throw input.mismatch('an object');
    const start = input.offset;
    let hasFields = false;
    // The type may come last, so the object is read twice.
    const typeUrl = readOneKey(input, '@type', readString, () => {
      hasFields = true;
    }) as string | undefined;
    if (typeUrl === undefined) {
      if (hasFields) throw input.fault('INVALID_VALUE', 'the key "@type" is missing from an Any', start);
      return view.create();
    }
    const schema = input.placing(start, () => requireType(input.settings.index, typeUrl));
    const inner = viewOfSchema(schema);
    // Some write an `Empty` as they write the well-known types, and others as an ordinary message.
    const isWrapped = inner.wellKnown !== undefined || inner.name === 'google.protobuf.Empty';
    input.offset = start;
    const readInner: Read = () => (isWrapped ? readWellKnownIn(input, inner) : objectReaderOf(inner).read(input, true));
    const bytes = input.hiding(schema, () => {
      const message = nested(input, readInner);
      return input.placing(start, () => encodePlain(schema, message));
    });
    return messageOf(view, [typeUrl, bytes]);
  };
}

function createReader(view: MessageView): Read {
  const { wellKnown } = view;
  if (wellKnown === 'Any') return anyReader(view);
  if (wellKnown === 'Timestamp' || wellKnown === 'Duration' || wellKnown === 'FieldMask') {
    return stringFormReader(view, STRING_FORMS[wellKnown]);
  }
  if (wellKnown !== undefined) return bareReader(view);
  const reader = objectReaderOf(view);
  return (input) => reader.read(input, false);
}

const readers = new WeakMap<MessageView, Read>();

/** Reads a plain message. */
export function messageReader(view: MessageView): Read {
  if (!readers.has(view)) readers.set(view, createReader(view));
  return readers.get(view)!;
}
