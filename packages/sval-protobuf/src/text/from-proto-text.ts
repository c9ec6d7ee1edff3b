import { ProtobufError } from '@x/anybuf';
import type { Infer, Schema } from '@x/sval';
import type { FromProtobufOptions } from '../decode/from-protobuf.js';
import { located, under } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { inputText } from '../reflect/input.js';
import { type ReadSettings, readSettingsOf } from '../reflect/options.js';
import { fromPlain } from '../reflect/plain.js';
import type { Registry } from '../reflect/registry.js';
import { isOptional, type MessageView, viewOfSchema } from '../reflect/view.js';
import { Reader } from './reader.js';
import { Trail } from './trail.js';

/** How {@link fromProtoText} reads. The text may be 64 MiB long unless `maxBytes` or `maxLength` says otherwise. */
export interface FromProtoTextOptions extends FromProtobufOptions {
  /** The types that an `Any` may hold, and the extensions to read. The well-known types need not be in it. */
  readonly registry?: Registry | undefined;
  /**
   * What happens to a field, an extension or an enum's name that the schema does not have. The default is `'refuse'`.
   * With `'ignore'` they are dropped, which lets an older program read a newer file.
   */
  readonly unknownKeys?: 'refuse' | 'ignore' | undefined;
}

/** Gives a fault that has only a path its line and column. */
function placed(fault: ProtobufError, view: MessageView, text: string, settings: ReadSettings): ProtobufError {
  const trail = new Trail(fault.path);
  const reader = new Reader(text, settings, trail);
  try {
    reader.message(view);
  } catch {
    // The fault is met again, unless it is one that only the whole message shows.
  }
  const place = reader.scanner.placeOf(trail.found);
  return new ProtobufError(fault.code, fault.reason, { ...place, path: fault.path, cause: fault.cause });
}

function read(schema: Schema, text: string, settings: ReadSettings): unknown {
  const view = viewOfSchema(schema);
  const trail = new Trail();
  try {
    const reader = new Reader(text, settings, trail);
    const isAbsent = reader.scanner.next === undefined && isOptional(schema);
    return fromPlain(schema, isAbsent ? undefined : reader.message(view), settings.unknownCases);
  } catch (error) {
    const fault = located(under(error, trail.steps));
    throw fault instanceof ProtobufError && fault.line === undefined ? placed(fault, view, text, settings) : fault;
  }
}

/** Reads protobuf's text format, and refuses it if an enum or a union has no case that the schema knows. */
export function fromProtoText<S extends Schema>(
  schema: S,
  text: string | Uint8Array | ArrayBuffer,
  options: FromProtoTextOptions & { readonly unknownCases: 'refuse' },
): Infer<S>;
/**
 * Reads protobuf's text format, as in a `.txtpb` file, from a string or from the bytes of a file. The result is what
 * `fromProtobuf` gives for the same message. Fields go by their names in the `.proto` file, such as `order_id`.
 *
 * @throws ProtobufError with the `path`, the `line` and the `column` of the fault.
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb } from '@x/sval-protobuf';
 * import { fromProtoText } from '@x/sval-protobuf/text';
 *
 * const Order = pb.message({ orderId: t.u64, sizes: t.seq(t.u32) });
 * console.log(fromProtoText(Order, 'order_id: 7 sizes: [1, 2]')); // { orderId: 7n, sizes: [1, 2] }
 * ```
 */
export function fromProtoText<S extends Schema>(
  schema: S,
  text: string | Uint8Array | ArrayBuffer,
  options?: FromProtoTextOptions,
): InferProtobuf<S>;
export function fromProtoText(schema: Schema, text: unknown, options?: FromProtoTextOptions): unknown {
  const settings = readSettingsOf(options);
  const decoded = inputText(text, settings);
  try {
    return read(schema, decoded, settings);
  } catch (error) {
    throw located(error, schema);
  }
}
