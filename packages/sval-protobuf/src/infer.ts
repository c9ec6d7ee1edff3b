import type { Infer, Schema } from '@x/sval';

/**
 * The number of an enum that the schema has no name for, as a newer sender may write. At run time it is a plain
 * `number`, and `toProtobuf` writes it back unchanged.
 */
export type UnknownEnum = number & {
  /** Keeps other numbers out. It does not exist at run time. */
  readonly '~unknownEnum': true;
};

/** A union that has none of the schema's cases: the sender set none, or one that is newer than the schema. */
export interface UnknownCase {
  /** No case. */
  case: undefined;
  /** No value. */
  value: undefined;
}

/** What every `pb.message` may have beside its declared fields. */
export interface UnknownFields {
  /**
   * The fields that the schema does not declare, extensions included, as an encoded message. It is there only when
   * there are any, and `toProtobuf` writes it after the other fields. Other formats leave it out.
   */
  $unknown?: Uint8Array | undefined;
}

/** Whether `T` is the type of a `pb.message`, which already allows for what is unknown. */
type IsMessage<T> = '$unknown' extends keyof T ? (Uint8Array extends T['$unknown'] ? true : false) : false;

/** `T`, in which each enum may also be unknown, and so may the case of each union. */
export type WithUnknown<T> = T extends string
  ? // Only a literal makes a required key, which tells an enum from text.
    Record<never, never> extends Record<T, true>
    ? T
    : T | UnknownEnum
  : T extends number | bigint | boolean | undefined | null
    ? T
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? WithUnknown<T[number]>[]
        : { [K in keyof T]: WithUnknown<T[K]> }
      : T extends Map<infer K, infer V>
        ? Map<WithUnknown<K>, WithUnknown<V>>
        : IsMessage<T> extends true
          ? T
          : // An object with methods comes from a custom schema, or is bytes.
            [Extract<T[keyof T], CallableFunction>] extends [never]
            ? [keyof T, T] extends ['case' | 'value', { case: string; value: unknown }]
              ? { [K in keyof T]: K extends 'case' ? T[K] : WithUnknown<T[K]> } | UnknownCase
              : unknown extends T
                ? T
                : { [K in keyof T]: WithUnknown<T[K]> }
            : T;

/**
 * The type that `fromProtobuf` gives: `Infer<S>`, in which each enum may also be an {@link UnknownEnum} and each union
 * an {@link UnknownCase}.
 */
export type InferProtobuf<S extends Schema> = WithUnknown<Infer<S>>;
