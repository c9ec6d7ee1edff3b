export { type EqualsOptions, equals } from './ad-hoc/equals.js';
export { type AdHocValues, v } from './ad-hoc/v.js';
export type { Token, TokenMethod } from './buffer/token.js';
export { TokenStream } from './buffer/token-stream.js';
export { ValueBuffer } from './buffer/value-buffer.js';
export { type Path, SvalError, type SvalErrorCode } from './error.js';
export type { EnumMember, Field, IntegerKind, LeafKind, SchemaNode } from './schema/node.js';
export type { RenameAll } from './schema/rename.js';
export {
  type Infer,
  type InferInput,
  isSchema,
  type Modifiers,
  type Schema,
  type SchemaValue,
  type StandardProps,
} from './schema/schema.js';
export type {
  MapInput,
  RecordInput,
  RecordOutput,
  Shape,
  TupleInput,
  TupleOutput,
  UnionInput,
  UnionOutput,
} from './schema/shape.js';
export { type Conversion, type NamingOptions, type Schemas, t } from './schema/t.js';
export { Stream, stream } from './stream/stream.js';
export { Index, type Label, Tag, tags } from './stream/tag.js';
export type { StreamOptions } from './stream/trail.js';
export { isValue, type Value } from './stream/value.js';
export { OwnedStream } from './validate/owned-stream.js';
export { type Position, Stack } from './validate/stack.js';
export { ValidatingStream } from './validate/validating-stream.js';
