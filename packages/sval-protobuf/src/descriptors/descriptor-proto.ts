import { type Schema, t } from '@x/sval';
import type { UnknownFields } from '../infer.js';
import { pb } from '../pb.js';

// The part of google/protobuf/descriptor.proto that is read here. Its enums are numbers, and comments and defaults are
// bytes because protoc does not check that they are UTF-8. Options are a `pb.message`, which keeps the custom ones.

/** A `FeatureSet`. Zero stands for a feature that is inherited. */
export interface Features {
  fieldPresence: number;
  enumType: number;
  repeatedFieldEncoding: number;
  messageEncoding: number;
}

/** What the options of all kinds of declaration have in common, and the others that matter. */
export interface Options extends UnknownFields {
  features: Features | undefined;
  deprecated: boolean;
  packed?: boolean | undefined;
  debugRedact?: boolean;
  mapEntry?: boolean;
  messageSet?: boolean;
}

export interface NamedDescriptor {
  name: string;
  options: Partial<Options>;
}

export interface FieldDescriptor extends NamedDescriptor {
  number: number;
  label: number;
  type: number;
  typeName: string;
  extendee: string;
  jsonName?: string | undefined;
  defaultValue?: Uint8Array | undefined;
  oneofIndex?: number | undefined;
  proto3Optional: boolean;
}

export interface EnumDescriptor extends NamedDescriptor {
  value: (NamedDescriptor & { number: number })[];
}

export interface MessageDescriptor extends NamedDescriptor {
  field: FieldDescriptor[];
  nestedType: MessageDescriptor[];
  enumType: EnumDescriptor[];
  extension: FieldDescriptor[];
  oneofDecl: NamedDescriptor[];
  reservedName: string[];
}

export interface MethodDescriptor extends NamedDescriptor {
  inputType: string;
  outputType: string;
  clientStreaming: boolean;
  serverStreaming: boolean;
}

export interface ServiceDescriptor extends NamedDescriptor {
  method: MethodDescriptor[];
}

export interface FileDescriptor extends NamedDescriptor {
  package: string;
  messageType: MessageDescriptor[];
  enumType: EnumDescriptor[];
  service: ServiceDescriptor[];
  extension: FieldDescriptor[];
  sourceCodeInfo: {
    location: { path: number[]; leadingComments?: Uint8Array | undefined; trailingComments?: Uint8Array | undefined }[];
  };
  syntax: string;
  edition: number;
}

const name = t.text.index(1);
const features = t.record({
  fieldPresence: t.i32.index(1),
  enumType: t.i32.index(2),
  repeatedFieldEncoding: t.i32.index(3),
  messageEncoding: t.i32.index(5),
});

const Field = t.record({
  name,
  extendee: t.text.index(2),
  number: t.i32.index(3),
  label: t.i32.index(4),
  type: t.i32.index(5),
  typeName: t.text.index(6),
  defaultValue: t.option(t.binary).index(7),
  options: pb
    .message({
      packed: t.option(t.bool).index(2),
      deprecated: t.bool.index(3),
      debugRedact: t.bool.index(16),
      features: features.index(21),
    })
    .index(8),
  oneofIndex: t.option(t.i32).index(9),
  jsonName: t.option(t.text).index(10),
  proto3Optional: t.bool.index(17),
});

const Enum = t.record({
  name,
  value: t
    .seq(t.record({ name, number: t.i32.index(2), options: pb.message({ deprecated: t.bool.index(1) }).index(3) }))
    .index(2),
  options: pb.message({ deprecated: t.bool.index(3), features: features.index(7) }).index(3),
});

const Message: Schema<MessageDescriptor, never> = t.record({
  name,
  field: t.seq(Field).index(2),
  nestedType: t.seq(t.lazy(() => Message)).index(3),
  enumType: t.seq(Enum).index(4),
  extension: t.seq(Field).index(6),
  options: pb
    .message({
      messageSet: t.bool.index(1),
      deprecated: t.bool.index(3),
      mapEntry: t.bool.index(7),
      features: features.index(12),
    })
    .index(7),
  oneofDecl: t.seq(t.record({ name, options: pb.message({ features: features.index(1) }).index(2) })).index(8),
  reservedName: t.seq(t.text).index(10),
});

const Method = t.record({
  name,
  inputType: t.text.index(2),
  outputType: t.text.index(3),
  options: pb.message({ deprecated: t.bool.index(33) }).index(4),
  clientStreaming: t.bool.index(5),
  serverStreaming: t.bool.index(6),
});

const Service = t.record({
  name,
  method: t.seq(Method).index(2),
  options: pb.message({ deprecated: t.bool.index(33) }).index(3),
});

const Location = t.record({
  path: t.seq(t.i32).index(1),
  leadingComments: t.option(t.binary).index(3),
  trailingComments: t.option(t.binary).index(4),
});

const File = t.record({
  name,
  package: t.text.index(2),
  messageType: t.seq(Message).index(4),
  enumType: t.seq(Enum).index(5),
  service: t.seq(Service).index(6),
  extension: t.seq(Field).index(7),
  options: pb.message({ features: features.index(50) }).index(8),
  sourceCodeInfo: t.record({ location: t.seq(Location) }).index(9),
  syntax: t.text.index(12),
  edition: t.i32.index(14),
});

export const FileDescriptorSet: Schema<{ file: FileDescriptor[] }, never> = t.record({ file: t.seq(File) });
