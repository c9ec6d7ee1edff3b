import type { Index, Label } from '../stream/tag.js';
import type { Schema } from './schema.js';

/** The integer kinds. Those of 64 and 128 bits are `bigint` in JavaScript. */
export type IntegerKind = 'u8' | 'u16' | 'u32' | 'u64' | 'u128' | 'i8' | 'i16' | 'i32' | 'i64' | 'i128';

/** The kinds of schema that hold no other schema. */
export type LeafKind = IntegerKind | 'f32' | 'f64' | 'bool' | 'text' | 'char' | 'binary' | 'unit' | 'any';

/** A field of a record, or a case of a union, with its name and number resolved. */
export interface Field {
  /** The property in JavaScript, or the `case` of a union's value. */
  readonly key: string;
  /** The name on the wire: from `.label`, or else the key after `renameAll`. */
  readonly label: Label;
  /** The number from `.index`, or else the position, in which each member of a flattened field counts. */
  readonly index: Index;
  /** The type of the value. */
  readonly schema: Schema;
  /**
   * Set where `.flatten()` puts the members of a record or union in this field's place; `label` and `index` then
   * mean nothing. The members are numbered for the enclosing record, and may be flattened themselves.
   */
  readonly flattened:
    | { readonly kind: 'record' | 'union'; readonly optional: boolean; readonly members: readonly Field[] }
    | undefined;
}

/** One name of an enum. */
export interface EnumMember {
  /** The value in JavaScript. */
  readonly key: string;
  /** The name on the wire: the key after `renameAll`. */
  readonly label: Label;
  /** The number on the wire. */
  readonly value: number;
}

/** The frozen description of a schema, which a format walks once to compile its codec. */
export type SchemaNode =
  | { readonly kind: LeafKind }
  | {
      readonly kind: 'option';
      readonly inner: Schema;
      /** Whether a record streams no field at all for an absent value. */
      readonly skipNone?: boolean | undefined;
    }
  | { readonly kind: 'seq'; readonly element: Schema }
  | { readonly kind: 'map'; readonly key: Schema; readonly value: Schema }
  | { readonly kind: 'tuple'; readonly name: Label | undefined; readonly fields: readonly Field[] }
  | { readonly kind: 'record'; readonly name: Label | undefined; readonly fields: readonly Field[] }
  | {
      readonly kind: 'enum';
      readonly name: Label | undefined;
      readonly members: readonly EnumMember[];
      /** Set on an open enum: the integer or text schema of the values that have no name. */
      readonly otherwise?: Schema | undefined;
    }
  | { readonly kind: 'union'; readonly name: Label | undefined; readonly cases: readonly Field[] }
  | {
      readonly kind: 'lazy';
      /** Returns the same schema on every call. */
      readonly resolve: () => Schema;
    }
  | {
      readonly kind: 'custom';
      /** The type on the wire. */
      readonly inner: Schema;
      /** Turns an input into an input of `inner`. Throws on a wrong one. */
      readonly encode: (value: unknown) => unknown;
      /** Turns an output of `inner` into an output. Throws on a wrong one. */
      readonly decode: (value: unknown) => unknown;
      /** Turns an input into an output, where a round trip through `inner` would lose something. */
      readonly parse: ((value: unknown) => unknown) | undefined;
    };

/** The nodes whose values hold other values. */
export type ContainerNode = Extract<SchemaNode, { kind: 'seq' | 'map' | 'tuple' | 'record' | 'union' }>;

/** The node of an enum. */
export type EnumNode = Extract<SchemaNode, { kind: 'enum' }>;
