import { SvalError } from '../error.js';
import { REDACTED } from '../format/secrets.js';
import { showAsValue } from '../stream/shown.js';
import type { Stream } from '../stream/stream.js';
import type { Label, Tag } from '../stream/tag.js';
import { expected } from './leaf.js';
import { flattenedOf } from './members.js';
import type { SchemaNode } from './node.js';
import { parse, validate } from './parse.js';
import { type Modifiers, SCHEMA_BRAND, type Schema, type SchemaValue, type StandardProps } from './schema.js';
import { holdsSensitive, isSensitive, markInUse, redactFault } from './sensitive.js';
import { streamRoot } from './stream-schema.js';

let isShown = false;

/** Data joined with its schema. Formats with a compiled path look for this class. */
export class BoundValue implements SchemaValue {
  readonly schema: Schema;
  readonly value: unknown;

  constructor(schema: Schema, value: unknown) {
    // Not in a static block, which would keep all of streaming in the bundle of a program that never streams.
    if (!isShown) showAsValue(BoundValue, ({ schema, value }) => (holdsSensitive(schema) ? REDACTED : value));
    isShown = true;
    this.schema = schema;
    this.value = value;
    // Loggers copy the properties of an object without asking for its `toJSON`.
    if (holdsSensitive(schema)) Object.defineProperty(this, 'value', { enumerable: false });
  }

  streamTo(stream: Stream): void {
    streamRoot(stream, this.schema, this.value);
  }
}

const UNMODIFIED: Modifiers = {
  index: undefined,
  label: undefined,
  flatten: false,
  tags: /* @__PURE__ */ Object.freeze([]),
  annotations: /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(null)),
};

const SECRETS = { holdsSensitive, redactFault };

class FrozenSchema<Output, Input> implements Schema<Output, Input> {
  readonly node: SchemaNode;
  readonly modifiers: Modifiers;
  readonly '~standard': StandardProps<Output, Input>;

  constructor(node: SchemaNode, modifiers: Modifiers) {
    this.node = Object.freeze(node);
    this.modifiers = Object.freeze(modifiers);
    const standard = { version: 1, vendor: 'sval', validate: (value: unknown) => validate(this as Schema, value) };
    this['~standard'] = Object.freeze(standard) as StandardProps<Output, Input>;
    Object.freeze(Object.defineProperty(this, SCHEMA_BRAND, { value: SECRETS }));
  }

  of(value: Input): SchemaValue<Input> {
    return new BoundValue(this as Schema, value) as SchemaValue<Input>;
  }

  parse(value: unknown): Output {
    return parse(this as Schema, value) as Output;
  }

  index(index: number): Schema<Output, Input> {
    if (!Number.isSafeInteger(index)) throw new SvalError('INVALID_SCHEMA', expected('an integer index', index));
    return this.#with({ index });
  }

  label(label: Label): Schema<Output, Input> {
    if (typeof label !== 'string') throw new SvalError('INVALID_SCHEMA', expected('a string label', label));
    return this.#with({ label });
  }

  tag(tag: Tag): Schema<Output, Input> {
    if (typeof tag?.name !== 'string') throw new SvalError('INVALID_SCHEMA', expected('a Tag', tag));
    return this.#with({ tags: Object.freeze([...this.modifiers.tags, tag]) });
  }

  flatten(): Schema<Output, Input> {
    flattenedOf(this);
    return this.#with({ flatten: true });
  }

  sensitive(): Schema<Output, Input> {
    return this.annotate('sval.sensitive', markInUse());
  }

  annotate(name: string, annotation: unknown): Schema<Output, Input> {
    const annotations = Object.assign(Object.create(null), this.modifiers.annotations, { [name]: annotation });
    return this.#with({ annotations: Object.freeze(annotations) });
  }

  #with(changes: Partial<Modifiers>): Schema<Output, Input> {
    return new FrozenSchema(this.node, { ...this.modifiers, ...changes });
  }
}

/** Creates a schema. This is where a node meets its static types, which the caller vouches for. */
export function createSchema<Output, Input = Output>(
  node: SchemaNode,
  modifiers?: Partial<Modifiers>,
): Schema<Output, Input> {
  const schema = new FrozenSchema<Output, Input>(node, { ...UNMODIFIED, ...modifiers });
  const { inner, element, key, otherwise } = node as { [part in 'inner' | 'element' | 'key' | 'otherwise']?: Schema };
  const content = inner ?? element ?? key ?? otherwise;
  return content && isSensitive(content) ? schema.sensitive() : schema;
}
