import type { Infer, InferInput, MapInput, Schema, Shape } from '@x/sval';
import type { UnknownFields, WithUnknown } from '../infer.js';

type Primitive = string | number | bigint | boolean;

/** Makes an editor show an intersection as one plain object type. */
type Plain<T> = { [K in keyof T]: T[K] } & {};

/** Whether a field with values `T` can be absent from a decoded message: an option or a nested message can. */
type MayBeAbsent<T> = undefined extends T
  ? true
  : '$unknown' extends keyof T
    ? true
    : [T] extends [readonly unknown[]]
      ? number extends T['length']
        ? false
        : true
      : [T] extends [Primitive | Uint8Array | ReadonlyMap<unknown, unknown> | { case: unknown; value: unknown }]
        ? false
        : true;

/** What every object inherits under a key such as `constructor`, which an input that leaves the field out still has. */
type Inherited<K> = K extends keyof typeof Object.prototype ? (typeof Object.prototype)[K] : never;

/** The object that a `pb.message` with these fields decodes to. */
export type MessageOutput<S extends Shape> = Plain<
  { -readonly [K in keyof S as MayBeAbsent<Infer<S[K]>> extends true ? never : K]: WithUnknown<Infer<S[K]>> } & {
    -readonly [K in keyof S as MayBeAbsent<Infer<S[K]>> extends true ? K : never]?:
      | WithUnknown<Infer<S[K]>>
      | undefined;
  } & UnknownFields
>;

/** The object that a `pb.message` with these fields encodes. Any field may be left out. */
export type MessageInput<S extends Shape> = Plain<
  { -readonly [K in keyof S]?: InferInput<S[K]> | WithUnknown<Infer<S[K]>> | Inherited<K> | undefined } & UnknownFields
>;

/** What is accepted for a field of type `T`. */
export type FieldInit<T> = T extends bigint
  ? bigint | number
  : T extends Primitive | Uint8Array | undefined
    ? T
    : T extends (infer Element)[]
      ? readonly FieldInit<Element>[]
      : T extends Map<infer Key, infer Value>
        ? MapInput<FieldInit<Key>, FieldInit<Value>>
        : '$unknown' extends keyof T
          ? MessageInit<T>
          : T extends { case: infer Case; value: infer Value }
            ? { case: Case; value: FieldInit<Value> }
            : T;

/** What is accepted for a message of type `T`: any field may be left out, and a 64-bit integer may be a `number`. */
export type MessageInit<T> = { [K in keyof T]?: FieldInit<T[K]> | Inherited<K> | undefined };

/**
 * The schema of a message whose type is written out, as a recursive message needs and as generated code has it.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { type MessageSchema, pb, type UnknownFields } from '@x/sval-protobuf';
 *
 * interface Tree extends UnknownFields {
 *   children: Tree[];
 * }
 * export const Tree: MessageSchema<Tree> = pb.message({ children: t.seq(t.lazy(() => Tree)) });
 * ```
 */
export type MessageSchema<T> = Schema<T, MessageInit<T>>;
