import type { Schema } from './schema.js';

/**
 * The schema that carries the values of a custom schema in a format. That is `inner`, unless the annotation
 * `'sval.carriers'`, a function of the format's name, gives another with the same values. With no
 * name it gives the one that `parse`, debug text and value bags use. Such a schema's conversions change nothing.
 */
export function carrierIn(format: string | undefined, { node, modifiers }: Schema): Schema {
  const choose = modifiers.annotations['sval.carriers'] as ((format?: string) => Schema) | undefined;
  return choose === undefined ? (node as { inner: Schema }).inner : choose(format);
}
