export { type ReadLimits, WireReader } from './reader.js';
export { defaultOf, type ScalarInput, type ScalarType, type ScalarValues, wireTypeOf } from './scalar.js';
export { makeTag, WireType } from './tag.js';
export { WireWriter, type WireWriterOptions } from './writer.js';
