export { type BagShape, shapeOf } from './shape.js';
