export { type FromJsonOptions, fromJson } from './from-json.js';
export { type JsonSink, JsonStream, type JsonStreamOptions } from './json-stream.js';
export { toJson, writeJson } from './to-json.js';
export { type JsonValidator, jsonValidator } from './validator.js';
