export { shortestF32 } from '../stream/float.js';
export { brandClass, hasBrand } from './brand.js';
export { describeValue } from './describe.js';
export { generate } from './generate.js';
export { defaultMaxDecodedBytes } from './heap-limit.js';
export { normalizeNumber } from './number.js';
export { type Fault, holdsSensitive, REDACTED, redactFault } from './secrets.js';
