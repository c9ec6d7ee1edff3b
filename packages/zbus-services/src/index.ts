export type { AbortOptions } from './completion.js';
export { ServiceError, type ServiceErrorCode } from './error.js';
