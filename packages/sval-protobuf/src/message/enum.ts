import { type NamingOptions, type Schema, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { withNote } from '../annotations.js';
import { invalidSchema } from './invalid.js';

/** How `pb.enum` names an enum, and whether it is closed. */
export interface EnumOptions extends NamingOptions {
  /**
   * Makes the enum closed, as those of proto2 are. A number with no name is then one of the message's unknown fields,
   * and leaves its own field unset.
   */
  readonly closed?: boolean | undefined;
}

/** An enum whose values are given as `toInner` says and come back as `fromInner` says. Other values pass unchanged. */
export function respelled(
  inner: Schema,
  toInner: ReadonlyMap<unknown, string>,
  fromInner?: ReadonlyMap<unknown, string>,
): Schema {
  return t.custom(inner, {
    encode: (value: unknown) => toInner.get(value) ?? value,
    decode: (value) => fromInner?.get(value) ?? value,
  });
}

/** An enum in which several names may have one number. The first of them is the one that is read. */
export function protobufEnum(numbers: Readonly<Record<string, number>>, options: EnumOptions = {}): Schema {
  if (typeof numbers !== 'object' || numbers === null || Array.isArray(numbers)) {
    throw invalidSchema(`pb.enum takes an object of numbers, not ${describeValue(numbers)}`);
  }
  const { closed, name, renameAll } = options;
  const firstNames = new Map<number, string>();
  const aliases = new Map<string, string>();
  for (const [key, number] of Object.entries(numbers)) {
    if (firstNames.has(number)) aliases.set(key, firstNames.get(number)!);
    else firstNames.set(number, key);
  }
  const distinct = Object.fromEntries(Array.from(firstNames, ([number, key]) => [key, number]));
  const schema: Schema = closed
    ? withNote(t.enum(distinct, { name, renameAll }), 'closed', true)
    : t.enum(distinct, { name, renameAll, otherwise: t.i32 });
  return aliases.size > 0 ? respelled(withNote(schema, 'aliases', aliases), aliases) : schema;
}
