import type { Infer, InferInput, Schema } from '@x/sval';
import type { Fd } from '../fd.js';
import type { Variant } from '../variant/variant.js';
import type { WireType } from './resolve.js';

type Direction = 'decoded' | 'encodable';

interface Leaves<Integer64, Boxed> {
  y: number;
  n: number;
  q: number;
  i: number;
  u: number;
  d: number;
  x: Integer64;
  t: Integer64;
  b: boolean;
  s: string;
  o: string;
  g: string;
  h: Fd;
  v: Boxed;
}

type LeafCode = keyof Leaves<never, never>;
type BasicCode = Exclude<LeafCode, 'v'>;
type Leaf<Code extends LeafCode, D extends Direction> = D extends 'decoded'
  ? Leaves<bigint, Variant>[Code]
  : Leaves<bigint | number, Variant | string | boolean>[Code];

interface TypedArrays {
  y: Uint8Array | Uint8ClampedArray;
  n: Int16Array;
  q: Uint16Array;
  i: Int32Array;
  u: Uint32Array;
  x: BigInt64Array;
  t: BigUint64Array;
  d: Float64Array | Float32Array;
}

type ArrayOf<Code, Element, D extends Direction> = D extends 'decoded'
  ? Code extends 'y'
    ? Uint8Array
    : Element[]
  : readonly Element[] | (Code extends keyof TypedArrays ? TypedArrays[Code] : never);

type DictOf<Code extends BasicCode, Value, D extends Direction> = D extends 'decoded'
  ? Code extends 's' | 'o' | 'g'
    ? Record<string, Value>
    : Map<Leaf<Code, D>, Value>
  : ReadonlyMap<Leaf<Code, D>, Value> | (Code extends 's' | 'o' | 'g' ? Readonly<Record<string, Value>> : never);

type TupleOf<Members extends unknown[], D extends Direction> = D extends 'decoded' ? Members : Readonly<Members>;

type MaybeOf<Code, Value, D extends Direction> = (Code extends 'm' ? TupleOf<[Value], D> : Value) | undefined;

type Head<S> = S extends `${infer Code}${string}` ? Code : '';

// Each step gives `[value, rest of the signature]`, or `false` where the signature does not parse.
type Next<S, D extends Direction> = S extends `${infer Code}${infer Rest}`
  ? Code extends LeafCode
    ? [Leaf<Code, D>, Rest]
    : Code extends 'a'
      ? NextArray<Rest, D>
      : Code extends '('
        ? NextStruct<Rest, D, []>
        : Code extends 'm'
          ? NextMaybe<Rest, D>
          : Code extends '{'
            ? NextEntry<Rest, D>
            : false
  : false;

type NextArray<S, D extends Direction> = S extends `{${infer Key extends BasicCode}${infer Rest}`
  ? Next<Rest, D> extends [infer Value, `}${infer After}`]
    ? [DictOf<Key, Value, D>, After]
    : false
  : Next<S, D> extends [infer Element, infer After]
    ? [ArrayOf<Head<S>, Element, D>, After]
    : false;

type NextStruct<S, D extends Direction, Members extends unknown[]> = S extends `)${infer After}`
  ? [TupleOf<Members, D>, After]
  : Next<S, D> extends [infer Member, infer Rest]
    ? NextStruct<Rest, D, [...Members, Member]>
    : false;

type NextMaybe<S, D extends Direction> =
  Next<S, D> extends [infer Value, infer After] ? [MaybeOf<Head<S>, Value, D>, After] : false;

type NextEntry<S, D extends Direction> = S extends `${infer Key extends BasicCode}${infer Rest}`
  ? Next<Rest, D> extends [infer Value, `}${infer After}`]
    ? [TupleOf<[Leaf<Key, D>, Value], D>, After]
    : false
  : false;

/** True for `string`, and for a pattern such as `a${string}`. */
type IsOpen<S extends string> = Record<never, never> extends Record<S, true> ? true : false;

type One<S extends string, D extends Direction> =
  IsOpen<S> extends true ? unknown : Next<S, D> extends [infer Value, ''] ? Value : never;

/**
 * What a signature literal or a schema decodes to: `Decoded<'a{s(iu)}'>` is `Record<string, [number, number]>`.
 * It is `unknown` for a signature that is only known to be a `string`, and `never` for one that does not parse.
 */
export type Decoded<T extends WireType> = T extends string ? One<T, 'decoded'> : T extends Schema ? Infer<T> : never;

/** What may be encoded as a signature literal or a schema: `Decoded<T>`, read-only, and the other accepted inputs. */
export type Encodable<T extends WireType> = T extends string
  ? One<T, 'encodable'>
  : T extends Schema
    ? InferInput<T>
    : never;

/** What a message body decodes to: `DecodedBody<'su'>` is `[string, number]`. */
export type DecodedBody<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? unknown[]
    : Extract<One<`(${S})`, 'decoded'>, unknown[]>
  : never;

/** What may be encoded as a message body: `EncodableBody<'st'>` is `readonly [string, bigint | number]`. */
export type EncodableBody<S extends string> = S extends unknown
  ? IsOpen<S> extends true
    ? readonly unknown[]
    : Extract<One<`(${S})`, 'encodable'>, readonly unknown[]>
  : never;

type Parses<S extends string> = Next<S, 'decoded'> extends [unknown, ''] ? true : false;

/**
 * `T` itself if it is a schema, one complete type or only known to be a `string`. Otherwise it is a message, which the
 * compiler shows when it refuses the signature.
 */
export type CheckedType<T> = T extends string
  ? IsOpen<T> extends true
    ? T
    : Parses<T> extends true
      ? T
      : T extends ''
        ? 'An empty signature is not a type'
        : Parses<`(${T})`> extends true
          ? `'${T}' holds several types. For a struct, write '(${T})'`
          : `'${T}' is not a D-Bus type, such as 's', 'as' or 'a{sv}'`
  : T;
