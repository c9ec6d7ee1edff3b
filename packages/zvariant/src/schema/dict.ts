import { isSchema, type NamingOptions, type Schema, type Shape, t } from '@x/sval';
import { within, ZvariantError } from '../error.js';
import type { WireType } from '../type/resolve.js';
import { oneOf } from '../value/option.js';
import { UNKNOWN } from '../value/vardict.js';
import { holdsSecret, Variant, wholeText } from '../variant/variant.js';
import { annotated, annotationOf, modifiedLike, weighed, withCarriers } from './annotation.js';
import { asSchema, asVariant, objectSchema } from './from-signature.js';
import { isSensitive } from './sensitive.js';

/** The options of `z.dict` and `z.sections`. */
export interface DictOptions extends NamingOptions {
  /**
   * What happens to a key that is not declared. The default is `'ignore'`, and `'refuse'` makes it an error in both
   * directions. `'keep'` decodes such entries into the property `$unknown`, which is there only when it holds some, and
   * encodes them again after the fields; it refuses to encode any other property that is not declared.
   *
   * Other formats carry each kept variant in GLib's text format, and treat undeclared keys as those of a
   * `t.record`: `fromJson` has its own `unknownKeys`.
   */
  readonly unknownKeys?: 'ignore' | 'refuse' | 'keep' | undefined;
}

/** The fields of a `z.dict`, or the sections of a `z.sections`: each a schema or a signature. */
export type DictFields = { readonly [key: string]: WireType };

/** A kept variant for other formats. Unlike the bare value, the text can be read back with its type. */
function variantAsText(): Schema {
  const text = t.custom(t.text, {
    encode: (value) => wholeText(asVariant(value)),
    decode: (text) => Variant.parse(text),
    parse: asVariant,
  });
  // Protobuf is compiled from the schema alone. Whatever streams can be told of a secret by the value.
  const streamed = t.custom(t.any, {
    encode: (value) => (holdsSecret(asVariant(value)) ? text.sensitive() : text).of(asVariant(value)),
    decode: (json) => Variant.parse(t.text.parse(json)),
    parse: asVariant,
  });
  const [compiled, other] = [weighed(text), weighed(streamed)];
  return withCarriers(compiled, (format) => (format === 'protobuf' ? compiled : other));
}

function keptField(sections: boolean): Schema {
  const variants = objectSchema(t.text, variantAsText());
  const kept = t.option(sections ? objectSchema(t.text, variants) : variants, { skipNone: true });
  return annotated(kept.label(UNKNOWN), { kind: 'kept', entry: sections ? 'a{sv}' : 'v' });
}

/** Makes a section keep its unknown keys too, unless it has said what it wants. */
function keeping(section: Schema): Schema {
  const { node, modifiers } = section;
  if (modifiers.flatten) return section;
  if (node.kind === 'lazy')
    return modifiedLike(
      section,
      t.lazy(() => keeping(node.resolve())),
    );
  if (node.kind === 'option') return modifiedLike(section, t.option(keeping(node.inner), node));
  const dict = annotationOf(section, 'dict');
  if (node.kind !== 'record' || dict === undefined || dict.chosen) return section;
  const fields = Object.fromEntries(node.fields.map(({ key, label, schema }) => [key, schema.label(label)]));
  return modifiedLike(section, t.record(withKept(fields, false), { name: node.name }));
}

/** Whether a field or section has a sensitive part. It stops at `t.lazy`, which cannot be resolved yet. */
function declaresSecret(schema: Schema): boolean {
  if (!isSchema(schema)) return false;
  const { node } = schema;
  if (isSensitive(schema)) return true;
  return 'fields' in node
    ? node.fields.some((field) => declaresSecret(field.schema))
    : 'inner' in node && declaresSecret(node.inner);
}

function withKept(fields: Shape, sections: boolean): Shape {
  // A secret that comes with the wrong type is kept among the unknown entries.
  const kept = Object.values(fields).some(declaresSecret) ? keptField(sections).sensitive() : keptField(sections);
  if (!Object.hasOwn(fields, UNKNOWN)) return { ...fields, [UNKNOWN]: kept };
  throw new ZvariantError(
    'INVALID_ARGUMENT',
    `${UNKNOWN} holds the kept entries. Give that field another name, and a .label().`,
  );
}

function schemaOfField(key: string, type: WireType): Schema {
  try {
    return asSchema(type);
  } catch (error) {
    throw within(error, key);
  }
}

/** The schema of a `z.dict`, or of a `z.sections`. */
export function dictSchema(declared: DictFields, options: DictOptions, sections: boolean): Schema {
  const unknownKeys = oneOf('unknownKeys', options.unknownKeys, ['ignore', 'refuse', 'keep']);
  // `t.record` says what is wrong with anything else.
  if (typeof declared !== 'object' || declared === null || Array.isArray(declared)) return t.record(declared as Shape);
  const keeps = unknownKeys === 'keep';
  const fields = Object.fromEntries(
    Object.entries(declared).map(([key, type]) => {
      const schema = schemaOfField(key, type);
      return [key, keeps && sections && isSchema(schema) ? keeping(schema) : schema];
    }),
  );
  return annotated(t.record(keeps ? withKept(fields, sections) : fields, options), {
    kind: 'dict',
    refuseUnknown: unknownKeys === 'refuse',
    chosen: options.unknownKeys !== undefined,
    sections,
  });
}
