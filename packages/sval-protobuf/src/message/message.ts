import { type NamingOptions, type Schema, type SchemaNode, type Shape, t } from '@x/sval';
import { noteOf, withNote } from '../annotations.js';
import { writeStreamed } from '../encode/to-protobuf.js';
import { adaptFields } from './adapt.js';
import { withDefaults } from './defaults.js';
import { invalidSchema } from './invalid.js';

/** How `pb.message` names a message. */
export interface MessageOptions extends NamingOptions {
  /** The `reserved` field names of the `.proto` file. `fromProtoText` passes over fields with these names. */
  readonly reserved?: readonly string[] | undefined;
}

/** A record under protobuf's own rules. */
export function message(shape: Shape, options?: MessageOptions): Schema {
  const { name, fields } = t.record(shape, options).node as Extract<SchemaNode, { kind: 'record' }>;
  if (Object.hasOwn(shape, '$unknown')) {
    throw invalidSchema('a message keeps its unknown fields under this key', '$unknown');
  }
  const both = fields.find(({ schema: { node } }) => node.kind === 'option' && noteOf(node.inner, 'required'));
  if (both) throw invalidSchema('a required field cannot be an option', both.key);
  const record = t
    .record(adaptFields(fields), { name })
    .annotate('sval.keepsUnknown', true)
    .annotate('sval.unknownType', t.binary);
  return withDefaults(
    withNote(record, 'message', { fields, reserved: options?.reserved, write: writeStreamed }),
    fields,
  );
}
