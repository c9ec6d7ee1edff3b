import { type Schema, type SchemaNode, t } from '@x/sval';
import { ANNOTATION, annotationOf, CARRIERS, modifiedLike } from '../schema/annotation.js';
import { resolved } from '../schema/record.js';

/** The nodes of one kind. */
export type NodeOf<K extends SchemaNode['kind']> = Extract<SchemaNode, { kind: K }>;

/** The annotation of a `pb.message`, which holds its fields as they were declared. */
export const MESSAGE = 'protobuf.message';

/** The conversion that changes nothing. */
export const same = (value: unknown): unknown => value;

/** A function that calls `make` the first time, and gives that result from then on. */
export function once(make: () => Schema): () => Schema {
  let made: Schema | undefined;
  return () => (made ??= make());
}

/** Whether a schema has one of sval's own annotations. */
export function hasNote({ modifiers }: Schema, note: 'open' | 'optional' | 'keepsUnknown'): boolean {
  return modifiers.annotations[`sval.${note}`] === true;
}

/** `carrier` with the modifiers of `source`, but for the annotations that describe the structure of `source`. */
export function inPlaceOf(source: Schema, carrier: Schema): Schema {
  const schema = modifiedLike(source, carrier, [ANNOTATION, CARRIERS, MESSAGE]);
  return source.modifiers.flatten ? schema.flatten() : schema;
}

/** A schema whose values are turned into those of `inner` and back. */
export function carriedAs<Value, Wire>(
  inner: Schema,
  encode: (value: Value) => unknown,
  decode: (wire: Wire) => unknown,
): Schema {
  return t.custom(inner, { encode, decode } as never);
}

/** The schema that a `z.portable` was made of. Inside another, it is written again like any schema. */
export function sourceOf(schema: Schema): Schema | undefined {
  return annotationOf(schema, 'portable')?.source;
}

/** The schemas whose signatures are parts of this one's. A record, a union and a `t.lazy` have none. */
export function partsOf(schema: Schema): readonly Schema[] {
  const { node } = schema;
  if ('inner' in node) return [sourceOf(schema) ?? node.inner];
  if (node.kind === 'seq') return [node.element];
  if (node.kind === 'map') return [node.key, node.value];
  return node.kind === 'tuple' ? node.fields.map((field) => field.schema) : [];
}

/** Whether a schema has a `t.lazy` outside its records and unions. That may be recursive, or not declared yet. */
export function hasLazy(schema: Schema): boolean {
  return schema.node.kind === 'lazy' || partsOf(schema).some(hasLazy);
}

/** The schema that a chain of `t.lazy` and `t.custom` ends in. */
export function innermost(schema: Schema): Schema {
  const found = resolved(schema);
  return found.node.kind === 'custom' ? innermost(sourceOf(found) ?? found.node.inner) : found;
}

/**
 * Remembers what `make` gave for a node in a place. This closes the cycle of a recursive schema, and lets a type that
 * is used many times be compiled once.
 */
export function remembered(made: Made, node: SchemaNode, place: string, make: () => Schema): Schema {
  const places = made.get(node) ?? new Map<string, Schema>();
  if (!places.has(place)) made.set(node, places.set(place, make()));
  return places.get(place)!;
}

/** The carriers that one format has made so far. */
export type Made = WeakMap<SchemaNode, Map<string, Schema>>;
