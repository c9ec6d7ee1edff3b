import { quote, ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import type { BasicCode, DictShape, SignatureShape, TypeNode } from '../type/node.js';
import { addEntry, type Received } from '../value/dictionary.js';
import { describe } from '../value/input.js';
import type { WrapVariant } from '../value/variants.js';
import { normalizeBasic } from '../variant/normalize.js';
import { ELEMENT_COST, ENTRY_COST, MAP_OR_BYTES_COST, OBJECT_COST, tupleCost } from '../wire/memory.js';
import { inferType } from './infer.js';
import { bytesOf, doubleOf, integerOf, stringOf } from './literal.js';
import { meter } from './meter.js';
import { checkedAt, parseSyntax, type Syntax, textError } from './syntax.js';

function mismatch({ kind, at, token, children }: Syntax, signature: string): ZvariantError {
  const names: Partial<Record<Syntax['kind'], string>> = {
    array: 'an array',
    dict: 'a dictionary',
    entry: 'a dict entry',
    tuple: `a tuple of ${children.length}`,
    variant: 'a variant',
  };
  return textError(
    `expected a value of type ${quote(signature)}, got ${names[kind] ?? quote(token)}`,
    at,
    'TYPE_MISMATCH',
  );
}

function basicOf(value: Syntax, code: BasicCode): unknown {
  const kind = code === 'b' ? 'boolean' : 'sog'.includes(code) ? 'string' : 'number';
  if (value.kind !== kind) throw mismatch(value, code);
  if (code === 'b') return value.token === 'true';
  if (code === 'd') return doubleOf(value);
  const literal = kind === 'string' ? stringOf(value) : integerOf(value);
  const input = 'sogxt'.includes(code) ? literal : Number(literal);
  return checkedAt(value.at, () => (code === 'h' ? Fd.unattached(input as number) : normalizeBasic(code, input)));
}

/** The memory of one value, without its children. The `just` that a type implies has no text, but can have an array. */
function costOf({ token, children }: Syntax, shape: SignatureShape): number {
  if (shape.kind === 'basic') return ELEMENT_COST + token.length;
  if (shape.kind === 'maybe') return shape.element.shape.kind === 'maybe' ? tupleCost(1) : 0;
  const isTable = shape.kind === 'dict' || (shape.kind === 'array' && shape.asBytes);
  return tupleCost(children.length) + (isTable ? MAP_OR_BYTES_COST : 0);
}

/** Reads a value in GLib's text format as a `Variant` of the signature `root`, or of the type that GLib would infer. */
export function parseText(
  text: string,
  root: TypeNode | undefined,
  wrap: WrapVariant,
  maxDecodedBytes: number | undefined,
): unknown {
  if (typeof text !== 'string') throw new ZvariantError('INVALID_ARGUMENT', `expected a string, got ${describe(text)}`);

  const charge = meter(maxDecodedBytes);

  function variantOf(value: Syntax, type = inferType(value)): unknown {
    charge(OBJECT_COST + type.signature.length, value.at);
    return wrap(type, build(value, type));
  }

  function dictOf(entries: readonly Syntax[], shape: DictShape): object {
    const dict = shape.asObject ? {} : new Map();
    let received: Received | undefined;
    for (const entry of entries) {
      if (entry.kind !== 'entry') throw mismatch(entry, `{${shape.key.signature}${shape.value.signature}}`);
      charge(ENTRY_COST, entry.at);
      const [key, value] = entry.children as [Syntax, Syntax];
      received = addEntry(dict, build(key, shape.key), build(value, shape.value), received, true);
    }
    return dict;
  }

  // As in GLib, a declaration inside the text only serves inference. The type that is asked for decides.
  function build(value: Syntax, type: TypeNode): unknown {
    const shape = type.shape as SignatureShape;
    const { kind, children } = value;
    charge(costOf(value, shape), value.at);
    switch (shape.kind) {
      case 'basic':
        return basicOf(value, shape.code);
      case 'maybe': {
        const present = kind === 'maybe' ? children[0] : value;
        if (present === undefined) return undefined;
        const inner = build(present, shape.element);
        return shape.element.shape.kind === 'maybe' ? [inner] : inner;
      }
      case 'variant':
        if (kind === 'variant') return variantOf(children[0]!);
        break;
      case 'array': {
        if (kind === 'bytes' && shape.asBytes) return bytesOf(value);
        if (kind !== 'array') break;
        const list = children.map((child) => build(child, shape.element));
        return shape.asBytes ? Uint8Array.from(list as number[]) : list;
      }
      case 'dict':
        if (kind === 'dict' || kind === 'array') return dictOf(children, shape);
        break;
      default:
        if (kind === (shape.kind === 'entry' ? 'entry' : 'tuple') && children.length === shape.members.length) {
          return children.map((child, i) => build(child, shape.members[i]!));
        }
    }
    throw mismatch(value, type.signature);
  }

  return variantOf(parseSyntax(text, charge), root);
}
