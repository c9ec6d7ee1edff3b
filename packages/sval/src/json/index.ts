export { type FromJsonOptions, fromJson } from './from-json.js';
export { type JsonSink, JsonStream, type JsonStreamOptions } from './json-stream.js';
export { textOf as decodeText } from './read/encoding.js';
export { integerOf as parseInteger } from './read/leaves.js';
export { JsonScanner } from './read/scanner.js';
export { toJson, writeJson } from './to-json.js';
export { type JsonValidator, jsonValidator } from './validator.js';
