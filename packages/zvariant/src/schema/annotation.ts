import { type Schema, t } from '@x/sval';
import type { Conversion } from '../type/node.js';
import { costOfValue } from '../wire/memory.js';

/** The name under which `z` leaves its notes on a schema. Other copies of this package read them too. */
export const ANNOTATION = 'zvariant.repr';

/** The annotation by which a custom schema gives sval a carrier for each format. */
export const CARRIERS = 'sval.carriers';

/** The signature of an integer type. */
export type IntegerCode = 'y' | 'n' | 'q' | 'i' | 'u' | 'x' | 't';

/** How a schema made by `z` differs on the wire from the sval schema that it is. */
export type Annotation =
  | { readonly kind: 'leaf'; readonly signature: string }
  | { readonly kind: 'byteString' }
  | {
      readonly kind: 'dict';
      readonly refuseUnknown: boolean;
      /** Whether `unknownKeys` was given. A section without it follows the `z.sections` around it. */
      readonly chosen?: boolean;
      /** Whether the entries are `a{sv}` themselves, and not variants. */
      readonly sections?: boolean;
    }
  /** The field `$unknown`, with the signature of the entries that it keeps, and perhaps a schema that has it. */
  | { readonly kind: 'kept'; readonly entry: string; readonly carrier?: Schema }
  | { readonly kind: 'optional'; readonly none: string | number | bigint | boolean | undefined }
  | { readonly kind: 'enum'; readonly repr: IntegerCode | 's' }
  /** A custom schema whose conversions need what a codec tells them. They throw only `ZvariantError`. */
  | ({ readonly kind: 'conversion' } & Omit<Conversion, 'inner'>)
  /** A `z.portable` of `source`, and the schema that carries its values here. */
  | { readonly kind: 'portable'; readonly source: Schema; readonly carrier: () => Schema };

/** The schema with a note for this package. */
export function annotated<O, I>(schema: Schema<O, I>, annotation: Annotation): Schema<O, I> {
  return schema.annotate(ANNOTATION, Object.freeze(annotation));
}

/** The note of one kind that `z` left on a schema, if any. */
export function annotationOf<K extends Annotation['kind']>(
  schema: Schema,
  kind: K,
): Extract<Annotation, { kind: K }> | undefined {
  const annotation = schema.modifiers.annotations[ANNOTATION] as Annotation | undefined;
  return annotation?.kind === kind ? (annotation as Extract<Annotation, { kind: K }>) : undefined;
}

/** A custom schema whose converted values count towards `maxDecodedBytes` in JSON and protobuf. */
export function weighed<O, I>(schema: Schema<O, I>): Schema<O, I> {
  return schema.annotate('sval.weigh', costOfValue);
}

/** A schema with the values of `inner`. Streams, `parse` and `fromJson` use what `choose` gives for their format. */
export function withCarriers(inner: Schema, choose: (format?: string) => Schema): Schema {
  return t.custom(inner, { encode: (value) => value, decode: (value) => value }).annotate(CARRIERS, choose);
}

/** `schema` with the modifiers of `original`, but for the annotations that `except` names. */
export function modifiedLike({ modifiers }: Schema, schema: Schema, except: readonly string[] = []): Schema {
  let result = schema;
  for (const [name, annotation] of Object.entries(modifiers.annotations)) {
    if (!except.includes(name)) result = result.annotate(name, annotation);
  }
  for (const tag of modifiers.tags) result = result.tag(tag);
  if (modifiers.index !== undefined) result = result.index(modifiers.index);
  return modifiers.label === undefined ? result : result.label(modifiers.label);
}
