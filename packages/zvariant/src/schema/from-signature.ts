import { type Schema, t } from '@x/sval';
import { ZvariantError } from '../error.js';
import { asFd, type Fd } from '../fd.js';
import { assertObjectPath } from '../object-path.js';
import { type BasicCode, type SignatureShape, SVAL_KINDS, type TypeNode } from '../type/node.js';
import { assertSignature, parseType } from '../type/parse.js';
import type { WireType } from '../type/resolve.js';
import { setOwn } from '../value/dictionary.js';
import { isBytes } from '../value/input.js';
import { contentType } from '../value/variants.js';
import { normalize } from '../variant/normalize.js';
import { Variant, wrapVariant } from '../variant/variant.js';
import { annotated } from './annotation.js';

function checkedText(assert: (value: unknown) => void): Schema<string> {
  const check = (value: string): string => {
    assert(value);
    return value;
  };
  return t.custom(t.text, { encode: check, decode: check });
}

function unreadable(reason: string): () => never {
  return () => {
    throw new ZvariantError('UNSUPPORTED_TYPE', `only D-Bus and GVariant can be decoded to ${reason}`);
  };
}

/** Checks the input of `v`, and wraps a bare string or boolean. A clone may be anybody's data, so all of it is checked. */
export function asVariant(value: unknown): Variant {
  const { signature } = contentType(value);
  if (typeof value !== 'object') return new Variant(signature, value);
  return value instanceof Variant ? value : (normalize(value, parseType('v'), wrapVariant) as Variant);
}

function asLeaf(schema: Schema, signature: string): Schema {
  return annotated(schema, { kind: 'leaf', signature });
}

function basicSchema(code: BasicCode): Schema {
  if (code === 'o') return checkedText(assertObjectPath);
  if (code === 'g') return checkedText(assertSignature);
  if (code !== 'h') return t[SVAL_KINDS[code]];
  // A number from a peer must never become a handle on one of this process's own files.
  const encode = (fd: Fd): number => asFd(fd).handle ?? fd.raw;
  return asLeaf(t.custom(t.i32, { encode, decode: unreadable('an Fd'), parse: asFd }), 'h');
}

/** A map with text keys that decodes to a plain object. */
export function objectSchema(key: Schema, value: Schema): Schema {
  return t.custom(t.map(key, value), {
    encode: (dict) => dict as ReadonlyMap<unknown, unknown>,
    decode(map): unknown {
      const object = {};
      for (const [name, entry] of map) setOwn(object, name as string, entry);
      return object;
    },
  });
}

/** The sval schema that has the JavaScript values of a signature. */
function schemaOf(type: TypeNode): Schema {
  const shape = type.shape as SignatureShape;
  switch (shape.kind) {
    case 'basic':
      return basicSchema(shape.code);
    case 'variant':
      return asLeaf(
        t.custom(t.any, { encode: asVariant, decode: unreadable('a Variant without z.portable'), parse: asVariant }),
        'v',
      );
    case 'maybe': {
      const inner = schemaOf(shape.element);
      return t.option<unknown, unknown>(shape.element.shape.kind === 'maybe' ? t.tuple([inner]) : inner);
    }
    case 'array':
      if (!shape.asBytes) return t.seq(schemaOf(shape.element));
      return t.custom(t.binary, {
        encode: (bytes) => (isBytes(bytes) ? bytes : (normalize(bytes, type, wrapVariant) as Uint8Array)),
        decode: (bytes): unknown => bytes,
      });
    case 'dict':
      return (shape.asObject ? objectSchema : t.map)(schemaOf(shape.key), schemaOf(shape.value));
    default:
      return t.tuple(shape.members.map(schemaOf));
  }
}

/** A signature as a schema. D-Bus and GVariant use the signature itself, and other formats what it is made of. */
export function fromSignature<O, I = O>(signature: string): Schema<O, I> {
  if (typeof signature !== 'string') assertSignature(signature);
  return asLeaf(schemaOf(parseType(signature)), signature) as Schema<O, I>;
}

/** A schema as it is, or a signature as a schema. */
export function asSchema(type: WireType): Schema {
  return typeof type === 'string' ? fromSignature(type) : type;
}
