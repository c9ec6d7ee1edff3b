export { type GenerateOptions, generateSource } from './generate.js';
