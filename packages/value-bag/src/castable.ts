import { SvalError } from '@x/sval';
import { CASTS, type CastTypes } from './read/cast.js';
import { scalarOf, scalarsOf } from './read/scalar.js';

/**
 * The casts of a {@link ValueBag}. Each gives `undefined` where it would lose anything. A `number` beyond 2⁵³ casts to
 * no integer, because its last digits may be rounding.
 */
export abstract class Castable {
  /** The data to cast. */
  protected abstract castSource(): unknown;

  /** Whether the value is `undefined`, `null`, an absent option or a unit. */
  isEmpty(): boolean {
    return scalarOf(this.castSource()) === null;
  }

  /** The value as a boolean. */
  toBool(): boolean | undefined {
    return CASTS.bool(scalarOf(this.castSource()));
  }

  /** The value as a string, if it is text, even text that is tagged as a number. For the text of anything, use `toString`. */
  toText(): string | undefined {
    return CASTS.text(scalarOf(this.castSource(), true));
  }

  /** The value as a string of one Unicode scalar value. */
  toChar(): string | undefined {
    return CASTS.char(scalarOf(this.castSource(), true));
  }

  /** A copy of the value, if it is bytes. */
  toBinary(): Uint8Array | undefined {
    return CASTS.binary(scalarOf(this.castSource()));
  }

  /** The value as an unsigned 8-bit integer. */
  toU8(): number | undefined {
    return CASTS.u8(scalarOf(this.castSource()));
  }

  /** The value as an unsigned 16-bit integer. */
  toU16(): number | undefined {
    return CASTS.u16(scalarOf(this.castSource()));
  }

  /** The value as an unsigned 32-bit integer. */
  toU32(): number | undefined {
    return CASTS.u32(scalarOf(this.castSource()));
  }

  /** The value as an unsigned 64-bit integer. */
  toU64(): bigint | undefined {
    return CASTS.u64(scalarOf(this.castSource()));
  }

  /** The value as an unsigned 128-bit integer. */
  toU128(): bigint | undefined {
    return CASTS.u128(scalarOf(this.castSource()));
  }

  /** The value as a signed 8-bit integer. */
  toI8(): number | undefined {
    return CASTS.i8(scalarOf(this.castSource()));
  }

  /** The value as a signed 16-bit integer. */
  toI16(): number | undefined {
    return CASTS.i16(scalarOf(this.castSource()));
  }

  /** The value as a signed 32-bit integer. */
  toI32(): number | undefined {
    return CASTS.i32(scalarOf(this.castSource()));
  }

  /** The value as a signed 64-bit integer. */
  toI64(): bigint | undefined {
    return CASTS.i64(scalarOf(this.castSource()));
  }

  /** The value as a signed 128-bit integer. */
  toI128(): bigint | undefined {
    return CASTS.i128(scalarOf(this.castSource()));
  }

  /** The value, if a 32-bit float holds it exactly. */
  toF32(): number | undefined {
    return CASTS.f32(scalarOf(this.castSource()));
  }

  /** The value, if a 64-bit float holds it exactly. */
  toF64(): number | undefined {
    return CASTS.f64(scalarOf(this.castSource()));
  }

  /** The value as an array of one type, if it is a sequence and every element can be cast: `toSeq('u64')`. */
  toSeq<K extends keyof CastTypes>(type: K): CastTypes[K][] | undefined {
    if (!Object.hasOwn(CASTS, type)) {
      throw new SvalError(
        'INVALID_ARGUMENT',
        `there is no cast to '${type}'. Use one of ${Object.keys(CASTS).join(', ')}.`,
      );
    }
    const elements = scalarsOf(this.castSource(), type === 'text' || type === 'char')?.map(CASTS[type]);
    return elements?.every((element) => element !== undefined) ? elements : undefined;
  }
}
