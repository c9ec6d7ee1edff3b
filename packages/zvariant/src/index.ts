export { ZvariantError, type ZvariantErrorCode } from './error.js';
export { Fd } from './fd.js';
export { assertObjectPath, isObjectPath } from './object-path.js';
export type { Decoded, DecodedBody, Encodable, EncodableBody } from './type/infer.js';
export { assertSignature, isSignature } from './type/parse.js';
export { signatureOf, type WireType } from './type/resolve.js';
export { Variant } from './variant/variant.js';
