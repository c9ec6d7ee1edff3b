import { quote, within, ZvariantError } from '../error.js';
import type { Field, TypeNode, Vardict } from '../type/node.js';
import { entriesOf, isObjectInput, setOwn } from './dictionary.js';

/** The property that holds the entries which a schema keeps without declaring them. */
export const UNKNOWN = '$unknown';

/** The rules of a dictionary with known keys, which are the same in each format, with a codec `C` for each field. */
export class Slots<C> {
  readonly all: readonly (Field & { readonly codec: C })[];
  readonly keeps: boolean;
  readonly #vardict: Vardict;
  readonly #byLabel: ReadonlyMap<string, Field & { readonly codec: C }>;
  readonly #required: readonly Field[];

  constructor(vardict: Vardict, compile: (field: Field) => C) {
    this.all = vardict.fields.map((field) => {
      const { key, label, type, optional, position, wrapped } = field;
      return { key, label, type, optional, position, wrapped, codec: compile(field) };
    });
    this.keeps = vardict.keptAt !== undefined;
    this.#vardict = vardict;
    this.#byLabel = new Map(this.all.map((slot) => [slot.label, slot]));
    this.#required = this.all.filter((slot) => !slot.optional);
  }

  /** An array for the values, with none in it yet. */
  empty(): unknown[] {
    return new Array<unknown>(this.all.length + (this.keeps ? 1 : 0));
  }

  /** The slot of a key from the wire, or `undefined` if the entry is to be kept or passed over. */
  find(label: string): (Field & { readonly codec: C }) | undefined {
    const slot = this.#byLabel.get(label);
    if (slot || !this.#vardict.refuseUnknown) return slot;
    throw unknownKey(label, [...this.#byLabel.keys()], 'TYPE_MISMATCH');
  }

  /** Puts an entry that no field took among the decoded values. */
  keep(values: unknown[], label: string, value: unknown): void {
    const at = this.#vardict.keptAt!;
    values[at] ??= {};
    setOwn(values[at] as Record<string, unknown>, label, value);
  }

  /** Calls `write` for each kept entry of the input. A field that has a value wins over a kept entry with its key. */
  eachKept(values: readonly unknown[], write: (label: unknown, value: unknown) => void): void {
    const kept = values[this.#vardict.keptAt!];
    if (kept === undefined) return;
    let current: unknown;
    try {
      isObjectInput(kept, true);
      for (const [label, value] of entriesOf(kept)) {
        current = label;
        const slot = this.#byLabel.get(label as string);
        if (slot === undefined || (slot.optional && values[slot.position] === undefined)) write(label, value);
      }
    } catch (error) {
      throw within(within(error, current), UNKNOWN);
    }
  }

  /** Refuses decoded values among which a required one is missing. */
  checkComplete(values: readonly unknown[]): void {
    for (const { position, key, label } of this.#required) {
      if (!(position in values))
        throw new ZvariantError('TYPE_MISMATCH', `the key ${quote(label)} is missing`).within(key);
    }
  }
}

const typeSlots = new WeakMap<Vardict, Slots<TypeNode>>();

/** The slots for code that walks types and has no codecs. */
export function slotsOf(vardict: Vardict): Slots<TypeNode> {
  if (!typeSlots.has(vardict)) typeSlots.set(vardict, new Slots(vardict, ({ type }) => type));
  return typeSlots.get(vardict)!;
}

/** The error for a key that a `z.dict` does not declare. */
export function unknownKey(
  key: string,
  known: readonly string[],
  code: 'TYPE_MISMATCH' | 'INVALID_VALUE',
): ZvariantError {
  return new ZvariantError(code, `unknown key ${quote(key)}. The keys are ${known.map(quote).join(', ')}.`);
}

/** Refuses a variant that holds another type than the one asked for. */
export function checkContent(held: string, wanted: string): void {
  if (held !== wanted)
    throw new ZvariantError('TYPE_MISMATCH', `the variant holds ${quote(held)}, not ${quote(wanted)}`);
}
