import type { InferInput, Schema, StreamOptions } from '@x/sval';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { writeSettingsOf } from '../reflect/options.js';
import { toPlain } from '../reflect/plain.js';
import type { Registry } from '../reflect/registry.js';
import { viewOfSchema } from '../reflect/view.js';
import { Lines } from './lines.js';
import { Writer } from './writer.js';

/** How {@link toProtoText} writes. */
export interface ToProtoTextOptions extends StreamOptions {
  /** The types that an `Any` may hold, and the extensions to write. The well-known types need not be in it. */
  readonly registry?: Registry | undefined;
  /** Also writes the unknown fields, by their numbers. They are for people to look at: no reader can take them back. */
  readonly unknownFields?: boolean | undefined;
  /** Writes enums as numbers. */
  readonly enumNumbers?: boolean | undefined;
  /** Also writes zeros and empty lists and maps. A field that can be absent is still written only when it is set. */
  readonly writeDefaults?: boolean | undefined;
  /** Indents each level by up to 10 spaces, or by this white space. The default is 2, and 0 puts all on one line. */
  readonly indent?: number | string | undefined;
}

/**
 * Writes a message in protobuf's text format, which `protoc --encode` and `fromProtoText` read. It takes what
 * `toProtobuf` takes. A `.sensitive()` field is written whole, as in every format that is read back.
 *
 * @throws ProtobufError with the path, if the value does not match the schema.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { toProtoText } from '@x/sval-protobuf/text';
 *
 * const Order = pb.message({ orderId: t.u64, note: t.text });
 * console.log(toProtoText(Order, { orderId: 7n, note: 'soon' }, { indent: 0 })); // order_id: 7 note: "soon"
 * ```
 */
export function toProtoText<S extends Schema>(
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: ToProtoTextOptions,
): string {
  const settings = writeSettingsOf(options, 2);
  const { indent, maxDepth } = settings;
  const lines = new Lines(indent);
  try {
    const plain = toPlain(schema, value, maxDepth);
    new Writer(lines, settings).message(viewOfSchema(schema), plain, maxDepth);
    return lines.finish();
  } catch (error) {
    throw located(error, schema);
  }
}
