import { ProtobufError } from '@x/anybuf';
import type { InferInput, Schema, StreamOptions } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { DEFAULT_MAX_DEPTH } from '../encode/to-protobuf.js';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { limitOf } from '../limit.js';
import { indexOf, type Registry } from '../reflect/registry.js';
import type { Json } from '../well-known/struct.js';
import { indented } from './write/indent.js';
import { writeMessage } from './write/messages.js';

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

function flagOf(options: ToProtoJsonOptions, name: 'protoNames' | 'enumNumbers' | 'writeDefaults'): boolean {
  const flag = options[name] ?? false;
  if (typeof flag === 'boolean') return flag;
  throw new ProtobufError('INVALID_ARGUMENT', `${name} is true or false, not ${describeValue(flag)}`);
}

function indentOf({ indent = '' }: ToProtoJsonOptions): string {
  if (typeof indent === 'string' ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0 && indent <= 10) {
    return typeof indent === 'string' ? indent : ' '.repeat(indent);
  }
  const reason = `indent is a whole number from 0 to 10, or spaces and tabs, not ${describeValue(indent)}`;
  throw new ProtobufError('INVALID_ARGUMENT', reason);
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
  options: ToProtoJsonOptions = {},
): string {
  const indent = indentOf(options);
  const output = {
    index: indexOf(options.registry),
    protoNames: flagOf(options, 'protoNames'),
    enumNumbers: flagOf(options, 'enumNumbers'),
    writeDefaults: flagOf(options, 'writeDefaults'),
  };
  try {
    const json = writeMessage(schema, value, output, limitOf('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH));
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
