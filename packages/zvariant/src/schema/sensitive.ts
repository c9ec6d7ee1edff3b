import type { Schema } from '@x/sval';
import { holdsSensitive, redactFault } from '@x/sval/format';
import { ZvariantError } from '../error.js';
import { type Redact, TypeNode } from '../type/node.js';

/** Whether a schema is sensitive as a whole. */
export const isSensitive = ({ modifiers }: Schema): boolean => modifiers.annotations['sval.sensitive'] === true;

function copyWith({ shape, signature }: TypeNode, redact: Redact): TypeNode {
  // A `z.dict` reports the fields that it leaves out from the type inside its conversion.
  const isDict = shape.kind === 'converted' && shape.inner.shape.kind === 'vardict';
  return new TypeNode(isDict ? { ...shape, inner: copyWith(shape.inner, redact) } : shape, signature, redact);
}

/** `type`, with the secrets of its schema kept out of errors. `around` has the schemas that this one is a part of. */
export function withSecrets(type: TypeNode, schema: Schema, around: Iterable<Schema>): TypeNode {
  const isInSecret = [...around].some(isSensitive);
  const hidden = isInSecret ? schema.sensitive() : schema;
  if (!holdsSensitive(hidden)) return type;
  return copyWith(type, (error) => {
    if (!(error instanceof ZvariantError)) return error;
    const shown = redactFault(hidden, error);
    return shown ? new ZvariantError(error.code, shown.reason, { path: shown.path, offset: error.offset }) : error;
  });
}

/** `run`, with what it throws passed through `redact`. */
export function redacting<A extends unknown[], R>(redact: Redact, run: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    try {
      return run(...args);
    } catch (error) {
      throw redact(error);
    }
  };
}

/** The codec of `type`, in either format, with errors that hold none of its secrets. */
export function redactingCodec<C extends Record<'write' | 'read', (...args: never[]) => unknown>>(
  { redact }: TypeNode,
  codec: C,
): C {
  if (redact === undefined) return codec;
  return { ...codec, sensitive: true, write: redacting(redact, codec.write), read: redacting(redact, codec.read) };
}
