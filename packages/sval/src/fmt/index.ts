export { type DebugOptions, toDebug } from './to-debug.js';
