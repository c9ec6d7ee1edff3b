export { ProtobufError, type ProtobufErrorCode } from '@x/anybuf';
export { makeTag, type ReadLimits, WireReader, WireType, WireWriter, type WireWriterOptions } from '@x/anybuf/wire';
export { type FromProtobufOptions, fromProtobuf } from './decode/from-protobuf.js';
export { readDelimited, toDelimited } from './delimited.js';
export { toProtobuf, writeProtobuf } from './encode/to-protobuf.js';
export { getExtension, getExtensions, setExtension } from './extension/access.js';
export {
  defineExtension,
  type Extension,
  type ExtensionOptions,
  type ExtensionValue,
} from './extension/define-extension.js';
export type { InferProtobuf, UnknownCase, UnknownEnum, UnknownFields } from './infer.js';
export { int64AsNumber, int64AsString } from './int64.js';
export type { EnumOptions } from './message/enum.js';
export type { MessageInit, MessageInput, MessageOutput, MessageSchema } from './message/infer.js';
export type { MessageOptions } from './message/message.js';
export { type ProtobufSchemas, pb } from './pb.js';
export type { Registry } from './reflect/registry.js';
export { ProtoBuf } from './stream/proto-buf.js';
export { ProtoBufStream } from './stream/proto-buf-stream.js';
export { streamToProtobuf } from './stream/stream-to-protobuf.js';
export { protobufTags } from './tags.js';
