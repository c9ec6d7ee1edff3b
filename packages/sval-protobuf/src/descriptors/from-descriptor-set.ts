import { ProtobufError } from '@x/anybuf';
import type { Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { type FromProtobufOptions, fromProtobuf } from '../decode/from-protobuf.js';
import { getExtension } from '../extension/access.js';
import type { Extension } from '../extension/define-extension.js';
import { defineService, type GrpcMethod } from '../grpc/define-service.js';
import type { UnknownEnum } from '../infer.js';
import type { MessageSchema } from '../message/infer.js';
import { flagOf } from '../reflect/options.js';
import { type CustomOptions, indexOptions } from './custom-options.js';
import type { ProtoFile } from './declarations.js';
import { type FileDescriptor, FileDescriptorSet } from './descriptor-proto.js';
import { malformed } from './malformed.js';
import { resolveFiles } from './resolve.js';
import { Schemas } from './schemas.js';

/** A message whose fields are known only at run time. */
export type DynamicMessage = { [key: string]: unknown };

/** The values that {@link fromDescriptorSet} chooses, and the limits on its bytes. Well-known types keep their form. */
export interface DescriptorSetOptions extends Omit<FromProtobufOptions, 'unknownCases'> {
  /** What a 64-bit integer is, `'bigint'` by default. With `'number'`, a value that a number cannot hold is refused. */
  readonly int64?: 'bigint' | 'string' | 'number' | undefined;
  /** Makes the key of each field and `oneof` its name as written, and not the name in camelCase. */
  readonly keepCase?: boolean | undefined;
}

/**
 * The types of some `.proto` files. Each lookup takes a full name, and throws a `ProtobufError` if there is none. The
 * set is also a `registry` for ProtoJSON and the text format.
 */
export interface DescriptorSet {
  /** The `pb.message` of a name such as `shop.v1.Order`, the same one on every call. `T` is not checked. */
  message<T = DynamicMessage>(name: string): MessageSchema<T>;
  /** The schema of an enum. */
  enum(name: string): Schema<string | UnknownEnum>;
  /** An extension, such as `shop.v1.gift_note`, for `getExtension` and `setExtension`. `T` is not checked. */
  extension<T = unknown>(name: string): Extension<DynamicMessage, T>;
  /**
   * The value of a custom option, as in `option('shop.v1.Orders.Get', 'google.api.http')`. It is `undefined` if the
   * option is not set, unless the option is repeated or has a default. `T` is not checked.
   *
   * @param owner The path of a file, or the full name of anything in it. A value is named as `shop.v1.Status.OPEN`.
   */
  option<T = unknown>(owner: string, name: string): T | undefined;
  /** A service, as `defineService` gives it. */
  service(
    name: string,
  ): Readonly<Record<string, GrpcMethod<MessageSchema<DynamicMessage>, MessageSchema<DynamicMessage>>>>;
  /** What the files declare, for a program that lists their types or generates code. */
  readonly files: readonly ProtoFile[];
}

/** Sets can be joined by joining their bytes, and then share the files that both import. */
function distinctFiles(files: readonly FileDescriptor[]): FileDescriptor[] {
  // Tools differ in whether they write these, and in which of the custom options they keep.
  const ignored = ['sourceCodeInfo', 'jsonName', '$unknown'];
  const contentOf = (file: FileDescriptor): string =>
    JSON.stringify(file, (key, value) => (ignored.includes(key) ? undefined : value));
  const byName = new Map<string, { file: FileDescriptor; content?: string }>();
  for (const file of files) {
    const first = byName.get(file.name);
    if (first === undefined) byName.set(file.name, { file });
    else {
      first.content ??= contentOf(first.file);
      if (first.content !== contentOf(file)) malformed(file.name, 'two different files have this name');
    }
  }
  return Array.from(byName.values(), ({ file }) => file);
}

const shown = (name: unknown): string => (typeof name === 'string' ? JSON.stringify(name) : describeValue(name));

function decodeFiles(bytes: Uint8Array, limits: FromProtobufOptions | undefined): FileDescriptor[] {
  try {
    return fromProtobuf(FileDescriptorSet, bytes, limits).file;
  } catch (error) {
    if (!(error instanceof ProtobufError)) throw error;
    const { code, reason, path, offset } = error;
    throw new ProtobufError(code, `the descriptor set cannot be read: ${reason}`, { path, offset, cause: error });
  }
}

/**
 * Builds schemas at run time from what `protoc --include_imports --descriptor_set_out` or `buf build -o` writes. They
 * are those that `protoc-gen-sval` would declare. proto2, proto3 and the editions 2023 to 2026 are supported.
 *
 * @throws ProtobufError if the set is malformed, or lacks a type that it uses.
 * @example
 * ```ts
 * import { readFileSync } from 'node:fs';
 * import { toProtobuf } from '@x/sval-protobuf';
 * import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
 *
 * const Order = fromDescriptorSet(readFileSync('shop.binpb')).message('shop.v1.Order');
 * console.log(toProtobuf(Order, { id: 7n }));
 * ```
 */
export function fromDescriptorSet(bytes: Uint8Array, options?: DescriptorSetOptions): DescriptorSet {
  const int64 = options?.int64 ?? 'bigint';
  if (!['bigint', 'string', 'number'].includes(int64)) {
    throw new ProtobufError('INVALID_ARGUMENT', `int64 is 'bigint', 'string' or 'number', not ${describeValue(int64)}`);
  }
  const descriptors = distinctFiles(decodeFiles(bytes, options));
  const files = resolveFiles(descriptors, { int64, keepCase: flagOf(options ?? {}, 'keepCase') });
  // Only `option` needs the descriptors again, and their comments are most of their weight.
  for (const { sourceCodeInfo } of descriptors) sourceCodeInfo.location = [];
  let customOptions: Map<string, CustomOptions> | undefined;
  const byName = new Map(
    files.flatMap((file) => [...file.extensions, ...file.declarations].map((each) => [each.fullName, each] as const)),
  );
  const schemas = new Schemas();

  function find<K extends 'enum' | 'message' | 'service' | 'extension'>(
    kind: K,
    name: string,
  ): Extract<ProtoFile['declarations' | 'extensions'][number], { kind: K }> {
    const found = typeof name === 'string' ? byName.get(name.replace(/^\./, '')) : undefined;
    if (found?.kind === kind) return found as never;
    const similar = [...byName.values()].find(
      (each) => each.kind === kind && each.fullName.endsWith(`.${String(name)}`),
    );
    const mend = similar ? `. Give the full name, such as ${similar.fullName}` : '';
    throw new ProtobufError('INVALID_ARGUMENT', `the descriptor set has no ${kind} ${shown(name)}${mend}`);
  }

  return {
    message: (name) => schemas.of(find('message', name)) as never,
    enum: (name) => schemas.of(find('enum', name)) as never,
    extension: (name) => schemas.extension(find('extension', name)) as never,
    option(owner, name) {
      const declared = find('extension', name);
      customOptions ??= indexOptions(descriptors);
      const found = typeof owner === 'string' ? customOptions.get(owner.replace(/^\./, '')) : undefined;
      if (found?.extendee === declared.extendee.fullName)
        return getExtension(found, schemas.extension(declared)) as never;
      const reason = found
        ? `${declared.fullName} extends ${declared.extendee.fullName}, and the options of ${owner} are ${found.extendee}`
        : `the descriptor set has no file or full name ${shown(owner)}`;
      throw new ProtobufError('INVALID_ARGUMENT', reason);
    },
    service(name) {
      const { fullName, methods } = find('service', name);
      const declared = methods.map((method) => [
        method.key,
        { ...method, request: schemas.of(method.request), response: schemas.of(method.response) },
      ]);
      return defineService(fullName, Object.fromEntries(declared)) as never;
    },
    files,
  };
}
