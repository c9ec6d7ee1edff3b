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
export { type EmbeddedFile, reflectionPackage, toDescriptorSet } from './embedded-file.js';
export {
  type DescriptorSet,
  type DescriptorSetOptions,
  type DynamicMessage,
  fromDescriptorSet,
} from './from-descriptor-set.js';
