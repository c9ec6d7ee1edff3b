export type { CaptureKind } from './capture.js';
export type { CastTypes } from './read/cast.js';
export type { Json } from './read/json.js';
export type { SnapshotLimits } from './snapshot/limits.js';
export { ValueBag } from './value-bag.js';
export type { Visitor } from './visitor.js';
