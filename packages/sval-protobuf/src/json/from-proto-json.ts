import { ProtobufError } from '@x/anybuf';
import type { Infer, Schema } from '@x/sval';
import type { FromProtobufOptions } from '../decode/from-protobuf.js';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { inputText } from '../reflect/input.js';
import { type ReadSettings, readSettingsOf } from '../reflect/options.js';
import { fromPlain } from '../reflect/plain.js';
import type { Registry } from '../reflect/registry.js';
import { isOptional, viewOfSchema } from '../reflect/view.js';
import { isPlainObject } from '../well-known/struct.js';
import { textOfParsed } from './parsed.js';
import { Input, jsonDepthOf, PathFinder } from './read/input.js';
import { messageReader } from './read/messages.js';

/** How {@link fromProtoJson} reads. The text may be 64 MiB long unless `maxBytes` or `maxLength` says otherwise. */
export interface FromProtoJsonOptions extends FromProtobufOptions {
  /** The types that an `Any` may hold, and the extensions to read. The well-known types need not be in it. */
  readonly registry?: Registry | undefined;
  /**
   * What happens to a key that the message does not declare, and to an enum's name that the schema does not have. The
   * default is `'refuse'`. With `'ignore'` they are dropped, which lets an older reader take what a newer sender wrote.
   */
  readonly unknownKeys?: 'refuse' | 'ignore' | undefined;
}

const EMPTY_OBJECT = /^[ \t\r\n]*\{[ \t\r\n]*\}[ \t\r\n]*$/;

function readText(schema: Schema, json: unknown, settings: ReadSettings, wasParsed: boolean): unknown {
  const text = inputText(json, settings);
  if (EMPTY_OBJECT.test(text) && isOptional(schema)) return fromPlain(schema, undefined);
  const read = messageReader(viewOfSchema(schema));
  const input = new Input(text, settings, wasParsed);
  let plain: unknown;
  try {
    plain = read(input);
    input.end();
  } catch (error) {
    throw input.place(error, input.offset);
  }
  try {
    return fromPlain(schema, plain, settings.unknownCases);
  } catch (error) {
    const fault = located(error);
    if (!(fault instanceof ProtobufError)) throw fault;
    const finder = new PathFinder(text, settings, wasParsed);
    finder.target = fault.path;
    read(finder);
    throw finder.place(fault, finder.found);
  }
}

/**
 * Reads ProtoJSON, and refuses it if an enum or a union has no case that the schema knows.
 *
 * @throws ProtobufError with the path, the line and the column.
 */
export function fromProtoJson<S extends Schema>(
  schema: S,
  json: string | Uint8Array | ArrayBuffer,
  options: FromProtoJsonOptions & { readonly unknownCases: 'refuse' },
): Infer<S>;
/**
 * Reads ProtoJSON, protobuf's standard mapping to JSON, and gives what `fromProtobuf` gives for the same message. A
 * field may go by its JSON name or by its name in the `.proto` file, and `null` stands for a field that is not set.
 * Bytes may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
 *
 * @throws ProtobufError with the path, the line and the column.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { fromProtoJson } from '@x/sval-protobuf/json';
 *
 * const Order = pb.message({ orderId: t.u64, note: t.text });
 * console.log(fromProtoJson(Order, '{"order_id":"7"}')); // { orderId: 7n, note: '' }
 * ```
 */
export function fromProtoJson<S extends Schema>(
  schema: S,
  json: string | Uint8Array | ArrayBuffer,
  options?: FromProtoJsonOptions,
): InferProtobuf<S>;
export function fromProtoJson(schema: Schema, json: unknown, options?: FromProtoJsonOptions): unknown {
  if (isPlainObject(json) || Array.isArray(json)) {
    throw new ProtobufError('INVALID_ARGUMENT', 'this JSON is parsed already. Pass it to fromProtoJsonValue');
  }
  try {
    return readText(schema, json, readSettingsOf(options), false);
  } catch (error) {
    throw located(error, schema);
  }
}

/**
 * Reads parsed ProtoJSON, and refuses it if an enum or a union has no case that the schema knows.
 *
 * @throws ProtobufError with the path.
 */
export function fromProtoJsonValue<S extends Schema>(
  schema: S,
  json: unknown,
  options: FromProtoJsonOptions & { readonly unknownCases: 'refuse' },
): Infer<S>;
/**
 * As {@link fromProtoJson}, for what `JSON.parse` or a framework has made of the text. A 64-bit integer past 2⁵³ must be
 * a string, as ProtoJSON writes it, because parsing has rounded a number that large.
 *
 * @throws ProtobufError with the path.
 */
export function fromProtoJsonValue<S extends Schema>(
  schema: S,
  json: unknown,
  options?: FromProtoJsonOptions,
): InferProtobuf<S>;
export function fromProtoJsonValue(schema: Schema, json: unknown, options?: FromProtoJsonOptions): unknown {
  const settings = readSettingsOf(options);
  try {
    return readText(schema, textOfParsed(json, jsonDepthOf(settings.maxDepth)), settings, true);
  } catch (error) {
    const fault = located(error, schema);
    // The caller has never seen the text that a line and a column would point into.
    throw fault instanceof ProtobufError
      ? new ProtobufError(fault.code, fault.reason, { path: fault.path, cause: fault.cause })
      : fault;
  }
}
