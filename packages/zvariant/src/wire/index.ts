export type { Codec } from '../dbus/codec.js';
export { codecOf, codecsOf } from '../dbus/compile.js';
export { deferredFd } from '../fd.js';
export * from '../index.js';
export { nativeSchemas } from '../schema/z.js';
export { coerce, createVariant, isVariant } from '../variant/variant.js';
export { memoryLimitFor } from './memory.js';
export { Reader } from './reader.js';
export { Writer } from './writer.js';
