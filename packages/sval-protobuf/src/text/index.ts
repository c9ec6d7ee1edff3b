export { type FromProtoTextOptions, fromProtoText } from './from-proto-text.js';
export { type ToProtoTextOptions, toProtoText } from './to-proto-text.js';
