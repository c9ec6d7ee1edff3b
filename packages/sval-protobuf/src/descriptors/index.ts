export type {
  ProtoDeclaration,
  ProtoEnum,
  ProtoEnumValue,
  ProtoExtension,
  ProtoField,
  ProtoFile,
  ProtoMessage,
  ProtoMethod,
  ProtoNamed,
  ProtoOneof,
  ProtoService,
} from './declarations.js';
export { type DescriptorSet, type DynamicMessage, fromDescriptorSet } from './from-descriptor-set.js';
