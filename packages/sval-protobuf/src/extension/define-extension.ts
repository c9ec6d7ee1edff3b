import { ProtobufError } from '@x/anybuf';
import { isSchema, type Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { noteOf } from '../annotations.js';
import type { UnknownFields, WithUnknown } from '../infer.js';
import type { FieldInit } from '../message/infer.js';

/** A field that is declared outside its message `M`. Reading it gives an `Output`, and writing it takes an `Input`. */
export interface Extension<M = unknown, Output = unknown, Input = FieldInit<Output>> {
  /** The full name, such as `shop.v1.gift_note`. */
  readonly name: string;
  /** The field number. */
  readonly number: number;
  /** The message that it extends. */
  readonly extendee: Schema<M, never>;
  /** The type of its value. */
  readonly field: Schema<Output, Input>;
  /** Whether it travels as an item of a message set. */
  readonly isMessageSet: boolean;
}

/** What reading an extension gives: a repeated one is empty when it is not set, and any other is `undefined`. */
export type ExtensionValue<T> = [T] extends [unknown[]] ? WithUnknown<T> : WithUnknown<T> | undefined;

/** How {@link defineExtension} declares an extension. */
export interface ExtensionOptions {
  /** Set this if the extended message has the option `message_set_wire_format`. */
  readonly messageSet?: boolean | undefined;
}

/**
 * Declares a field of an `extend` block. Its value lives in the `$unknown` of a message, where `getExtension` and
 * `setExtension` find it. In a `registry`, it lets ProtoJSON and the text format show the field.
 *
 * @param name The full name, with the package and any enclosing messages.
 * @param field A field as in `pb.message`, with its `.index()`.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { defineExtension, getExtension, pb, setExtension } from '@x/sval-protobuf';
 *
 * const Order = pb.message({ id: t.u64 }, { name: 'shop.v1.Order' });
 * const giftNote = defineExtension(Order, 'shop.v1.gift_note', t.text.index(100));
 * const order = Order.parse({ id: 7n });
 * setExtension(order, giftNote, 'Happy birthday');
 * console.log(getExtension(order, giftNote));
 * ```
 */
export function defineExtension<M extends UnknownFields, Output, Input>(
  extendee: Schema<M, never>,
  name: string,
  field: Schema<Output, Input>,
  options?: ExtensionOptions,
): Extension<M, Output, Input> {
  if (typeof name !== 'string' || !/^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/.test(name)) {
    throw new ProtobufError('INVALID_ARGUMENT', `${describeValue(name)} is not the full name of an extension`);
  }
  const refuse = (reason: string): never => {
    throw new ProtobufError('INVALID_ARGUMENT', `the extension ${name} ${reason}`);
  };
  if (!isSchema(extendee) || !isSchema(field)) refuse('needs the schemas of its message and of its field');
  const { node, modifiers } = field;
  if (node.kind === 'map' || modifiers.flatten || noteOf(field as Schema, 'required')) {
    refuse('cannot be a map, a oneof or required');
  }
  const number = modifiers.index ?? refuse('needs a field number. Give it one with .index()');
  return Object.freeze({ name, number, extendee, field, isMessageSet: options?.messageSet === true });
}
