import { describeValue } from '@x/sval/format';
import { UNKNOWN_FIELDS } from '../../decode/memory.js';
import type { Extension } from '../../extension/define-extension.js';
import { holderOf } from '../../extension/holder.js';
import { attachExtensions, viewOfExtension } from '../../reflect/extensions.js';
import type { ValueType } from '../../reflect/value-type.js';
import type { FieldView, MessageView } from '../../reflect/view.js';
import { CLOSE_OBJECT, OPEN_OBJECT } from '../punctuation.js';
import { type Build, builderOf, oneofSlotsOf, type Values } from './build.js';
import { fieldReader, REPEATED_KEY, takesNull } from './fields.js';
import { IGNORED, type Input, NULL, type Read, wordOf } from './input.js';

/** Gives the reader of a type. */
export type ReaderOf = (type: ValueType) => Read;

/** How one field is read. */
interface Slot {
  readonly field: FieldView;
  /** `"jsonName":` */
  readonly word: readonly number[];
  readonly read: Read;
  readonly takesNull: boolean;
  /** The place of its `oneof` among the values, or -1. */
  readonly oneof: number;
  /** The memory that its value adds to that of the message's defaults. */
  readonly size: number;
  /** The field that came after it last time. Keys mostly come in one order, and then need no lookup. */
  next: Slot | undefined;
}

function slotOf(field: FieldView, readerOf: ReaderOf, oneof = -1): Slot {
  return {
    field,
    word: wordOf(`${JSON.stringify(field.jsonName)}:`),
    read: fieldReader(field, readerOf(field.type)),
    takesNull: takesNull(field),
    oneof,
    size: field.presence === 'implicit' ? 0 : field.type.size,
    next: undefined,
  };
}

/** Reads the value after a key. One that stands for no value gives `IGNORED`. */
function readValue(input: Input, slot: Slot): unknown {
  if (!slot.takesNull && input.take(NULL)) return IGNORED;
  input.memory.spend(slot.size);
  return slot.read(input);
}

const extensionSlots = new WeakMap<Extension, Slot>();

/** Reads the object of a message that is no well-known type. */
export class ObjectReader {
  readonly #view: MessageView;
  readonly #readerOf: ReaderOf;
  readonly #slots: readonly Slot[];
  readonly #byJsonName: ReadonlyMap<string, Slot>;
  readonly #required: readonly FieldView[];
  readonly #size: number;
  readonly #build: Build;
  #first: Slot | undefined;

  constructor(view: MessageView, readerOf: ReaderOf) {
    const oneofSlots = oneofSlotsOf(view);
    this.#view = view;
    this.#readerOf = readerOf;
    this.#slots = view.fields.map((field) => slotOf(field, readerOf, oneofSlots.get(field.oneof)));
    this.#byJsonName = new Map(this.#slots.map((slot) => [slot.field.jsonName, slot]));
    // Those of a flattened record are required only if it is there, which the revival of the message finds out.
    this.#required = view.fields.filter(({ presence, links }) => presence === 'required' && links.length === 1);
    this.#size = view.fields.length + oneofSlots.size;
    this.#build = builderOf(view);
  }

  /** Inside an `Any`, the object also has the key `@type`. */
  read(input: Input, isInAny: boolean): unknown {
    if (input.peek() !== OPEN_OBJECT) throw input.mismatch('an object');
    const start = input.offset;
    const values: Values = new Array(this.#size);
    let holders: Map<Extension, unknown> | undefined;
    let last: Slot | undefined;
    for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
      const keyStart = input.start();
      let slot = last === undefined ? this.#first : last.next;
      if (slot === undefined || !input.take(slot.word)) {
        const key = input.key();
        slot = this.#slotNamed(key);
        if (slot === undefined) {
          if (isInAny && key === '@type') input.skip();
          else holders = this.#readOther(input, key, keyStart, holders);
          continue;
        }
        if (last === undefined) this.#first = slot;
        else last.next = slot;
      }
      last = slot;
      const { position, steps } = slot.field;
      input.at(steps);
      if (values[position] !== undefined) throw input.fault('INVALID_VALUE', REPEATED_KEY, keyStart);
      const value = readValue(input, slot);
      values[position] = value === IGNORED ? null : (value ?? null);
      if (slot.oneof < 0 || value === IGNORED) continue;
      if (values[slot.oneof] !== undefined) throw this.#twoCases(input, values[slot.oneof] as number, slot, keyStart);
      values[slot.oneof] = position;
    }
    for (const { position, jsonName, steps } of this.#required) {
      if ((values[position] ?? null) !== null) continue;
      throw input.fault('INVALID_VALUE', `the key ${describeValue(jsonName)} is required`, start, steps);
    }
    const message = this.#build(values);
    if (holders !== undefined) attach(input, start, message, holders);
    return message;
  }

  #slotNamed(key: string): Slot | undefined {
    return this.#byJsonName.get(key) ?? this.#slots[this.#view.fieldNamed(key)?.position ?? -1];
  }

  #twoCases(input: Input, first: number, second: Slot, start: number): Error {
    const [one, other] = [this.#slots[first]!, second].map(({ field }) => describeValue(field.jsonName));
    return input.fault('INVALID_VALUE', `the key ${other} is a second case of the oneof, after ${one}`, start);
  }

  /** Reads the value of a key that is no field's: an extension, or one to ignore. */
  #readOther(
    input: Input,
    key: string,
    start: number,
    holders: Map<Extension, unknown> | undefined,
  ): Map<Extension, unknown> | undefined {
    const { name, message } = this.#view;
    const isExtension = key.startsWith('[') && key.endsWith(']') && message.keepsUnknown;
    const extension = isExtension ? input.settings.index.extension(name, key.slice(1, -1)) : undefined;
    if (extension === undefined) {
      if (input.settings.ignoresUnknown) {
        input.at(key);
        input.skip();
        return holders;
      }
      const mend = isExtension
        ? 'Pass a registry that has the extension'
        : "To pass over it, set unknownKeys: 'ignore'";
      throw input.fault(
        'INVALID_VALUE',
        `unknown key ${describeValue(key)} in ${name ?? 'the message'}. ${mend}`,
        start,
      );
    }
    const { field, holder } = viewOfExtension(extension);
    if (holders?.has(extension)) throw input.fault('INVALID_VALUE', REPEATED_KEY, start, field.steps);
    if (!extensionSlots.has(extension)) extensionSlots.set(extension, slotOf(field, this.#readerOf));
    input.memory.spend(UNKNOWN_FIELDS);
    const value = input.hiding(holderOf(extension), () => {
      input.at(field.steps);
      return readValue(input, extensionSlots.get(extension)!);
    });
    return (holders ?? new Map()).set(
      extension,
      value === IGNORED ? holder.create() : field.set(holder.create(), value),
    );
  }
}

/** Apart from `read`, whose variables a closure would move to the heap. */
function attach(input: Input, start: number, message: unknown, holders: Map<Extension, unknown>): void {
  input.placing(start, () => attachExtensions(message, holders));
}
