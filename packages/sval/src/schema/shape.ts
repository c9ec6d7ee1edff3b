import type { Infer, InferInput, Schema } from './schema.js';

/** The fields of a record or the cases of a union, by key. */
export type Shape = { readonly [key: string]: Schema };

/** Makes an editor show an intersection as one plain object type. */
type Plain<T> = { [K in keyof T]: T[K] } & {};

/** Makes each property that may be `undefined` optional. */
type WithOptionals<T> = Plain<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

/** The object that a record with these fields decodes to. */
export type RecordOutput<S extends Shape> = WithOptionals<{ -readonly [K in keyof S]: Infer<S[K]> }>;

/** The object that a record with these fields encodes. */
export type RecordInput<S extends Shape> = WithOptionals<{ -readonly [K in keyof S]: InferInput<S[K]> }>;

/** What a map with these keys and values encodes: a `Map`, or also a plain object if any string is a key. */
export type MapInput<K, V> =
  ReadonlyMap<K, V> | ([K, string] extends [string, K] ? { readonly [key: string]: V } : never);

/** The array that a tuple with these fields decodes to. */
export type TupleOutput<S extends readonly Schema[]> = { -readonly [K in keyof S]: Infer<S[K]> };

/** The array that a tuple with these fields encodes. */
export type TupleInput<S extends readonly Schema[]> = { readonly [K in keyof S]: InferInput<S[K]> };

/** The objects that a union with these cases decodes to. */
export type UnionOutput<S extends Shape> = keyof S extends infer K
  ? K extends keyof S & string
    ? { case: K; value: Infer<S[K]> }
    : never
  : never;

/** The objects that a union with these cases encodes. */
export type UnionInput<S extends Shape> = keyof S extends infer K
  ? K extends keyof S & string
    ? undefined extends InferInput<S[K]>
      ? { case: K; value?: InferInput<S[K]> }
      : { case: K; value: InferInput<S[K]> }
    : never
  : never;
