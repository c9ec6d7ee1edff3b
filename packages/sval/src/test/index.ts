export { toTokens } from './to-tokens.js';
