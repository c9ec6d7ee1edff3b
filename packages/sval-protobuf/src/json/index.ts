export type { Json } from '../well-known/struct.js';
export { type FromProtoJsonOptions, fromProtoJson, fromProtoJsonValue } from './from-proto-json.js';
export { type ToProtoJsonOptions, toProtoJson, toProtoJsonValue } from './to-proto-json.js';
