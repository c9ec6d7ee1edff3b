import { ProtobufError } from '@x/anybuf';
import { type Schema, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { type FromProtobufOptions, fromProtobuf } from '../decode/from-protobuf.js';
import { defineExtension, type Extension } from '../extension/define-extension.js';
import { defineService, type GrpcMethod } from '../grpc/define-service.js';
import type { UnknownEnum } from '../infer.js';
import type { MessageSchema } from '../message/infer.js';
import { pb } from '../pb.js';
import type { ProtoEnum, ProtoExtension, ProtoField, ProtoFile, ProtoMessage, ProtoOneof } from './declarations.js';
import { type FileDescriptor, FileDescriptorSet } from './descriptor-proto.js';
import { malformed } from './malformed.js';
import { resolveFiles } from './resolve.js';
import { SCALAR_SCHEMAS } from './scalars.js';

/** A message whose fields are known only at run time. */
export type DynamicMessage = { [key: string]: unknown };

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
  /** A service, as `defineService` gives it. */
  service(
    name: string,
  ): Readonly<Record<string, GrpcMethod<MessageSchema<DynamicMessage>, MessageSchema<DynamicMessage>>>>;
  /** What the files declare, for a program that lists their types or generates code. */
  readonly files: readonly ProtoFile[];
}

/** Builds the schema of each declaration once, when it is first needed. */
class Schemas {
  readonly #built = new Map<ProtoEnum | ProtoMessage, Schema>();
  readonly #extensions = new Map<ProtoExtension, Extension>();

  extension(declared: ProtoExtension): Extension {
    if (!this.#extensions.has(declared)) {
      const { extendee, fullName, field } = declared;
      const options = { messageSet: extendee.isMessageSet };
      const schema = this.#field(field).index(field.number);
      this.#extensions.set(declared, defineExtension(this.of(extendee) as never, fullName, schema, options));
    }
    return this.#extensions.get(declared)!;
  }

  of(type: ProtoEnum | ProtoMessage): Schema {
    if (!this.#built.has(type)) this.#built.set(type, this.#build(type));
    return this.#built.get(type)!;
  }

  #build(type: ProtoEnum | ProtoMessage): Schema {
    const name = type.fullName;
    if (type.kind === 'message') return pb.message(this.#shape(type.members), { name, reserved: type.reservedNames });
    return pb.enum(Object.fromEntries(type.values.map((value) => [value.name, value.number])), {
      name,
      closed: type.isClosed,
    });
  }

  #shape(members: readonly (ProtoField | ProtoOneof)[], isOneof = false): Record<string, Schema> {
    const schemaOf = (member: ProtoField | ProtoOneof): Schema => {
      if (member.kind === 'oneof') return t.union(this.#shape(member.fields, true)).flatten();
      const field = isOneof ? this.#value(member) : this.#field(member);
      return pb.named(field, member.name, member.jsonName).index(member.number);
    };
    return Object.fromEntries(members.map((member) => [member.key, schemaOf(member)]));
  }

  #value({ type, isGroup }: ProtoField): Schema {
    if (typeof type === 'string') return SCALAR_SCHEMAS[type];
    const schema = type.kind === 'enum' ? this.of(type) : t.lazy(() => this.of(type));
    return isGroup ? pb.group(schema) : schema;
  }

  #field(field: ProtoField): Schema {
    const value = this.#value(field);
    switch (field.label) {
      case 'implicit':
        return value;
      case 'optional':
        return field.default === undefined ? t.option(value) : pb.default(value, field.default);
      case 'required':
        return pb.required(value);
      case 'repeated':
        return t.seq(value);
      case 'expanded':
        return pb.expanded(value);
      case 'map':
        return t.map(SCALAR_SCHEMAS[field.mapKey!], value);
    }
  }
}

/** Sets can be joined by joining their bytes, and then share the files that both import. */
function distinctFiles(files: readonly FileDescriptor[]): FileDescriptor[] {
  // Tools differ in whether they write these two.
  const contentOf = (file: FileDescriptor): string =>
    JSON.stringify(file, (key, value) => (key === 'sourceCodeInfo' || key === 'jsonName' ? undefined : value));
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
 * @param limits The limits on `bytes`, as for any message.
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
export function fromDescriptorSet(
  bytes: Uint8Array,
  limits?: Omit<FromProtobufOptions, 'unknownCases'>,
): DescriptorSet {
  const files = resolveFiles(distinctFiles(decodeFiles(bytes, limits)));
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
    const shown = typeof name === 'string' ? JSON.stringify(name) : describeValue(name);
    const mend = similar ? `. Give the full name, such as ${similar.fullName}` : '';
    throw new ProtobufError('INVALID_ARGUMENT', `the descriptor set has no ${kind} ${shown}${mend}`);
  }

  return {
    message: (name) => schemas.of(find('message', name)) as never,
    enum: (name) => schemas.of(find('enum', name)) as never,
    extension: (name) => schemas.extension(find('extension', name)) as never,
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
