import type { InferInput, Schema, StreamOptions } from '@x/sval';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { writeSettingsOf } from '../reflect/options.js';
import type { Registry } from '../reflect/registry.js';
import type { Json } from '../well-known/struct.js';
import { indented } from './write/indent.js';
import { writeMessage } from './write/messages.js';
import { Output } from './write/output.js';

/** How {@link toProtoJson} writes. */
export interface ToProtoJsonOptions extends StreamOptions {
  /** The types that an `Any` may hold, and the extensions to write. The well-known types need not be in it. */
  readonly registry?: Registry | undefined;
  /** Names fields as the `.proto` file does, such as `order_id`, and not in camelCase or by their `json_name`. */
  readonly protoNames?: boolean | undefined;
  /** Writes enums as numbers. */
  readonly enumNumbers?: boolean | undefined;
  /** Also writes zeros and empty lists and maps. A field that can be absent is still written only when it is set. */
  readonly writeDefaults?: boolean | undefined;
  /** Puts each value on a line of its own, and indents each level by up to 10 spaces, or by this white space. */
  readonly indent?: number | string | undefined;
}

/**
 * Writes a message as ProtoJSON, protobuf's standard mapping to JSON, which REST gateways, Connect and Google's APIs
 * speak. It takes the values that `toProtobuf` takes. The format has no place for unknown fields, so it leaves them
 * out, and extensions too unless the `registry` has them.
 *
 * @throws ProtobufError with the path, if the value does not match the schema, an `Any` holds a type that is not in
 * the registry, or a well-known type is out of its range.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { toProtoJson } from '@x/sval-protobuf/json';
 *
 * const Order = pb.message({ orderId: t.u64, note: t.text });
 * console.log(toProtoJson(Order, { orderId: 7n })); // {"orderId":"7"}
 * ```
 */
export function toProtoJson<S extends Schema>(
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: ToProtoJsonOptions,
): string {
  const settings = writeSettingsOf(options, 0);
  const { indent, maxDepth } = settings;
  const output = new Output(settings);
  try {
    writeMessage(output, schema, value, maxDepth);
    const json = output.finish();
    return indent === '' ? json : indented(json, indent);
  } catch (error) {
    throw located(error, schema);
  }
}

/** As {@link toProtoJson}, but gives parsed JSON, for a framework that writes the body itself. */
export function toProtoJsonValue<S extends Schema>(
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: Omit<ToProtoJsonOptions, 'indent'>,
): Json {
  return JSON.parse(toProtoJson(schema, value, options));
}
