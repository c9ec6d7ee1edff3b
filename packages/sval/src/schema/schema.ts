import type { Path } from '../error.js';
import { hasBrand } from '../format/brand.js';
import type { Label, Tag } from '../stream/tag.js';
import type { Value } from '../stream/value.js';
import type { SchemaNode } from './node.js';

/** What `.index`, `.label`, `.flatten`, `.tag` and `.annotate` have set on a schema. */
export interface Modifiers {
  /** The number as a field or case. */
  readonly index: number | undefined;
  /** The name as a field or case. */
  readonly label: Label | undefined;
  /** Whether the members take the place of the field. */
  readonly flatten: boolean;
  /** The tags that wrap the value when it streams, innermost first. */
  readonly tags: readonly Tag[];
  /**
   * Notes for single formats, by name. The object has no prototype. sval itself reads these, when they are `true`:
   *
   * - `'sval.open'` on a union: `parse` and `fromJson` also give `{ case: undefined, value: undefined }`, for which
   *   `undefined` is accepted as input.
   * - `'sval.optional'` on a custom schema: `fromJson` reads a missing key as `parse(undefined)`.
   *   If the note `'sval.hasNoDefault'` holds a function that returns `true`, `undefined` is an absent value instead.
   * - `'sval.keepsUnknown'` on a record: `parse` copies its `$unknown` property. That is unchecked, unless the
   *   note `'sval.unknownType'` holds a schema for it.
   * - `'sval.carriers'` on a custom schema that converts nothing: a function that is given `'json'`, `'protobuf'` or
   *   `undefined`, and returns the schema to use in the place of `inner`. `z.portable` is built on it.
   * - `'sval.weigh'` on a custom schema: a function that tells `fromJson` and `fromProtobuf` how much memory a converted value takes.
   * - `'sval.sensitive'` on any schema: what {@link Schema.sensitive} sets.
   */
  readonly annotations: Readonly<Record<string, unknown>>;
}

/**
 * The same type as `T`. Written this way, it lets a schema that takes a wider input stand for one that takes a narrower,
 * so that `Schema<Tree>` is all the annotation that a recursive schema needs.
 */
type Bivariant<T> = [T] extends [infer Same] ? Same : never;

/** The [Standard Schema](https://standardschema.dev) interface, version 1. */
export interface StandardProps<Output, Input> {
  /** The version of the standard. */
  readonly version: 1;
  /** The library. */
  readonly vendor: string;
  /** As {@link Schema.parse}, but returns up to 100 faults instead of throwing the first. */
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };
  /** Carries the static types. Absent at run time. */
  readonly types?: { readonly input: Bivariant<Input>; readonly output: Output } | undefined;
}

/** Data joined with its schema. Nothing is copied, and the data is checked each time that it streams. */
export interface SchemaValue<Input = unknown> extends Value {
  /** The schema. */
  readonly schema: Schema;
  /** The data. */
  readonly value: Bivariant<Input>;
}

/** An immutable description of a type. Decoding gives an `Output`, and encoding takes an `Input`. */
export interface Schema<Output = unknown, Input = Output> {
  /** The structure, for formats to compile. */
  readonly node: SchemaNode;
  /** What the modifiers have set, for formats to compile. */
  readonly modifiers: Modifiers;
  /** Lets frameworks that take a Standard Schema take this one. */
  readonly '~standard': StandardProps<Output, Input>;
  /** Joins data with this schema, as a {@link Value} that any stream takes. */
  of(value: Input): SchemaValue<Input>;
  /**
   * Checks unknown data and returns it as an `Output`: 64-bit integers become `bigint`, and properties that a record
   * does not declare are left out.
   *
   * @throws {@link SvalError} with the path to the first fault.
   */
  parse(value: unknown): Output;
  /** Sets the number of this field or case. */
  index(index: number): Schema<Output, Input>;
  /** Sets the name of this field or case on the wire. */
  label(label: Label): Schema<Output, Input>;
  /** Wraps the value in a tag when it streams. */
  tag(tag: Tag): Schema<Output, Input>;
  /** Puts the fields of this record, or the cases of this union, into the enclosing record on the wire. */
  flatten(): Schema<Output, Input>;
  /**
   * Hides the value from people. It shows as `[Redacted]` in debug text, `inspect`, `JSON.stringify`, value bags and
   * error messages, and is whole in `toJson` and the binary formats. An option, a sequence or a custom type of a
   * sensitive schema is sensitive as a whole, and so is a map with sensitive keys.
   */
  sensitive(): Schema<Output, Input>;
  /** Leaves a note for one format's compiler. Prefix `name` with the name of that format. */
  annotate(name: string, annotation: unknown): Schema<Output, Input>;
}

/** The type that decoding with a schema gives. */
export type Infer<S extends Schema> = NonNullable<S['~standard']['types']>['output'];

/** The type that encoding with a schema takes: as {@link Infer}, but read-only, and with `number` for `bigint` too. */
export type InferInput<S extends Schema> = NonNullable<S['~standard']['types']>['input'];

/** Whether a schema has one of the annotations that sval itself reads. */
export function hasNote(
  { modifiers }: Schema,
  note: `sval.${'open' | 'optional' | 'keepsUnknown' | 'sensitive'}`,
): boolean {
  return modifiers.annotations[note] === true;
}

/** Whether a value of a custom schema is absent, because it is left out and nothing can stand for it. */
export function isAbsent({ modifiers }: Schema, value: unknown): boolean {
  return (
    value === undefined && (modifiers.annotations['sval.hasNoDefault'] as (() => boolean) | undefined)?.() === true
  );
}

/** Marks the schemas of every copy of this package. */
export const SCHEMA_BRAND: symbol = Symbol.for('@x/sval.Schema');

/** Whether something is a schema, from this or another copy of the package. */
export function isSchema(value: unknown): value is Schema {
  return hasBrand(value, SCHEMA_BRAND);
}
