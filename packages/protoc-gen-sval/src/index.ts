export { runPlugin } from './plugin.js';
