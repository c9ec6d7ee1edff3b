import type { WireWriter } from '@x/anybuf/wire';
import { type Field, isSchema, isValue, type Schema, type SchemaValue, type StreamOptions } from '@x/sval';

// What `pb` notes on a schema. The names and layouts are shared by every copy of this package in a program.

/** What marks a record as a `pb.message`. */
export interface MessageRules {
  /** The fields as they were declared. Those of the record itself are adapted for other formats. */
  readonly fields: readonly Field[];
  /** The names of removed fields, which the text format passes over. */
  readonly reserved?: readonly string[] | undefined;
  /** The encoder, for the stream, which cannot import it because the encoder uses the stream. */
  readonly write: (writer: WireWriter, schema: Schema, value: unknown, options: StreamOptions | undefined) => void;
}

interface Notes {
  readonly message: MessageRules;
  readonly required: true;
  readonly default: { readonly value: unknown };
  readonly expanded: true;
  readonly closed: true;
  /** On an enum: each further name of a number, and the first name of that number. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly names: { readonly name: string; readonly jsonName: string | undefined };
}

/** A schema with one more note. */
export function withNote<O, I, N extends keyof Notes>(schema: Schema<O, I>, name: N, note: Notes[N]): Schema<O, I> {
  return schema.annotate(`protobuf.${name}`, note);
}

/** A note on a schema. */
export function noteOf<N extends keyof Notes>(schema: Schema, name: N): Notes[N] | undefined {
  return schema.modifiers.annotations[`protobuf.${name}`] as Notes[N] | undefined;
}

/** The declared default of a field, which may stand inside a `t.option`. */
export function defaultOf(field: Schema): Notes['default'] | undefined {
  return noteOf(field.node.kind === 'option' ? field.node.inner : field, 'default');
}

/** The rules of a schema that is a `pb.message`, or is carried as one. */
function rulesWithin(schema: Schema): MessageRules | undefined {
  const { node } = schema;
  if (node.kind === 'lazy') return rulesWithin(node.resolve());
  return node.kind === 'custom' ? rulesWithin(node.inner) : noteOf(schema, 'message');
}

/** What writes the fields of a value that is `Message.of(data)`. */
export function encoderOf(
  bound: unknown,
): ((writer: WireWriter, options: StreamOptions | undefined) => void) | undefined {
  if (!isValue(bound) || !isSchema((bound as SchemaValue).schema)) return undefined;
  const { schema, value } = bound as SchemaValue;
  const rules = rulesWithin(schema);
  return rules && ((writer, options) => rules.write(writer, schema, value, options));
}
