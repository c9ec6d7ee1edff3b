import { ProtobufError } from '@x/anybuf';
import { type ReadLimits, WireReader } from '@x/anybuf/wire';
import type { Infer, Schema } from '@x/sval';
import { located } from '../error-path.js';
import type { InferProtobuf } from '../infer.js';
import { limitOf } from '../limit.js';
import { once } from '../once.js';
import { carrierOf, childrenOf, type Plan, rootMessage } from '../plan/plan.js';
import { planSchema } from '../plan/plan-schema.js';
import { greatestIn } from '../plan/reach.js';
import { finishUnknown } from '../unknown-fields.js';
import { bodyReader } from './closures.js';
import { readerOf } from './generated.js';
import { checkMemory, mostPerByte, SURELY_FITS } from './memory.js';
import { type Revive, revived, reviverOf } from './revive.js';

/** How {@link fromProtobuf} reads. */
export interface FromProtobufOptions extends ReadLimits {
  /** Another name for `maxBytes`, as `fromJson` has it. If both are given, the lower one counts. */
  readonly maxLength?: number | undefined;
  /**
   * What to do with an enum number that has no name, or a union with no known case. `keep`, the default, gives an
   * `UnknownEnum` or an `UnknownCase`. `refuse` throws, and the result is then exactly the schema's type.
   * Inside a `t.custom`, a case that its inner schema does not allow always throws.
   */
  readonly unknownCases?: 'keep' | 'refuse' | undefined;
  /**
   * How much memory the objects and arrays of the result may take, since two bytes can stand for a whole record of
   * defaults. The estimate is made before any is built, and leaves out the contents of text and bytes.
   * The default is a quarter of V8's heap limit, or 1 GiB where the runtime does not tell one.
   */
  readonly maxDecodedBytes?: number | undefined;
}

type Decode = (bytes: Uint8Array, options: FromProtobufOptions | undefined) => unknown;

const anyIn = /* @__PURE__ */ greatestIn(({ kind }) => kind === 'any');
const decoderOf = /* @__PURE__ */ once(compile);
// Messages mostly come in runs of one type, and a small one takes little longer to decode than to look up.
let lastSchema: Schema | undefined;
let lastDecode: Decode | undefined;

/** Throws if a plan leads to `t.any`. */
function refuseAny(plan: Plan, seen: Set<Plan>, path: (string | number)[]): void {
  if (plan.kind === 'any') {
    const reason = 'protobuf does not say what type a field has, so t.any cannot be decoded. Declare its type instead';
    throw new ProtobufError('UNSUPPORTED_TYPE', reason, { path });
  }
  if (seen.has(plan)) return;
  seen.add(plan);
  const named = plan.kind === 'message' && plan.message.form !== 'wrapper' ? plan.message.members : [];
  childrenOf(plan).forEach((child, index) => void refuseAny(child, seen, path.concat(named[index]?.key ?? [])));
}

function compile(schema: Schema): Decode {
  const plan = planSchema(schema);
  if (anyIn(plan) > 0) refuseAny(plan, new Set(), []);
  const isOptional = carrierOf(plan).kind === 'option';
  const message = rootMessage(plan);
  const read = readerOf(message);
  const safeLength = Math.floor(SURELY_FITS / mostPerByte(plan));
  const keeping = reviverOf(plan, 'keep');
  let refusing: Revive | undefined;
  return (bytes, options) => {
    const reader = new WireReader(bytes, options);
    if (bytes.length > safeLength || options?.maxDecodedBytes !== undefined) checkMemory(message, bytes, options);
    let revive = keeping;
    if (options?.unknownCases === 'refuse') revive = refusing ??= reviverOf(plan, 'refuse');
    if (isOptional && reader.done) return revive(undefined);
    let value: unknown;
    try {
      // Nothing encloses the root, and nothing is read after it, so any mark serves.
      value = read(reader, 0);
    } catch (error) {
      // The closures meet the same fault, and say where it is.
      bodyReader(message)(reader.seek(0), undefined);
      throw error;
    } finally {
      finishUnknown();
    }
    return revived(revive, value, options?.maxDecodedBytes);
  };
}

/** Refuses the options that the reader does not check itself. */
export function checkOptions(options: FromProtobufOptions): void {
  const choice = options?.unknownCases;
  if (choice !== undefined && choice !== 'keep' && choice !== 'refuse') {
    throw new ProtobufError('INVALID_ARGUMENT', `unknownCases is 'keep' or 'refuse', not ${String(choice)}`);
  }
  limitOf('maxDecodedBytes', options?.maxDecodedBytes, 0);
  limitOf('maxLength', options?.maxLength, 0);
}

/** Holds the input to `maxLength`, which takes the place of the default of `maxBytes`. */
function withMaxLength(bytes: Uint8Array, options: FromProtobufOptions, maxLength: number): FromProtobufOptions {
  if (!(bytes?.length > maxLength)) return { ...options, maxBytes: options.maxBytes ?? maxLength };
  const reason = `the message has ${bytes.length} bytes, and maxLength is ${maxLength}`;
  throw new ProtobufError('TOO_LARGE', reason, { offset: maxLength });
}

/**
 * Decodes a protobuf message, and refuses it if an enum or a union has no case that the schema knows.
 *
 * @throws ProtobufError with the path, and the offset where the input is faulty.
 */
export function fromProtobuf<S extends Schema>(
  schema: S,
  bytes: Uint8Array,
  options: FromProtobufOptions & { readonly unknownCases: 'refuse' },
): Infer<S>;
/**
 * Decodes a protobuf message, with a decoder that is compiled once for each schema. A missing field has its default,
 * the last of several scalars counts, and several occurrences of a message merge. A `pb.message` keeps unknown fields,
 * and a `t.record` skips them. A known number with another wire type is an unknown field, and numbers may come packed
 * or not, whatever the schema says. The result shares no memory with `bytes`.
 *
 * @throws ProtobufError with the path, and the offset where the input is faulty.
 */
export function fromProtobuf<S extends Schema>(
  schema: S,
  bytes: Uint8Array,
  options?: FromProtobufOptions,
): InferProtobuf<S>;
export function fromProtobuf(schema: Schema, bytes: Uint8Array, options?: FromProtobufOptions): unknown {
  if (options !== undefined) checkOptions(options);
  const limits = options?.maxLength === undefined ? options : withMaxLength(bytes, options, options.maxLength);
  try {
    if (schema !== lastSchema || lastDecode === undefined) {
      lastDecode = decoderOf(schema);
      lastSchema = schema;
    }
    return lastDecode(bytes, limits);
  } catch (error) {
    throw located(error, schema);
  }
}
