export { ServiceError, type ServiceErrorCode } from './error.js';
export type { AbortOptions } from './options.js';
