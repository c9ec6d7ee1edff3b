import { quote, ZvariantError } from '../error.js';
import type { Field, TypeNode, Vardict } from '../type/node.js';

/** A field of an `a{sv}` with known keys, and its codec in one format. */
export interface Slot<C> extends Field {
  readonly position: number;
  readonly codec: C;
  /** Whether the field is `z.variant`, and so takes the entry's own variant whatever that holds. */
  readonly open: boolean;
}

/** The rules of an `a{sv}` with known keys, which are the same in both formats. */
export class Slots<C> {
  readonly all: readonly Slot<C>[];
  readonly #byLabel: ReadonlyMap<string, Slot<C>>;
  readonly #required: readonly Slot<C>[];
  readonly #refuseUnknown: boolean;

  constructor({ fields, refuseUnknown }: Vardict, compile: (type: TypeNode) => C) {
    this.all = fields.map(({ key, label, type, optional }, position) => {
      return { key, label, type, optional, position, codec: compile(type), open: type.signature === 'v' };
    });
    this.#byLabel = new Map(this.all.map((slot) => [slot.label, slot]));
    this.#required = this.all.filter((slot) => !slot.optional);
    this.#refuseUnknown = refuseUnknown;
  }

  /** The slot of a key from the wire, or `undefined` if the entry is to be passed over. */
  find(label: string): Slot<C> | undefined {
    const slot = this.#byLabel.get(label);
    if (slot || !this.#refuseUnknown) return slot;
    throw unknownKey(label, [...this.#byLabel.keys()], 'TYPE_MISMATCH');
  }

  /** Refuses decoded values among which a required one is missing. */
  checkComplete(values: readonly unknown[]): void {
    for (const { position, key, label } of this.#required) {
      if (!(position in values))
        throw new ZvariantError('TYPE_MISMATCH', `the key ${quote(label)} is missing`).within(key);
    }
  }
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
