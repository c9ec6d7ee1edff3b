import { within, ZvariantError } from '../error.js';
import { asFd } from '../fd.js';
import { assertObjectPath } from '../object-path.js';
import { redacting } from '../schema/sensitive.js';
import type { BasicCode, Field, TypeNode, Vardict } from '../type/node.js';
import { checkSignatureValue, MAX_GVARIANT_DEPTH } from '../type/parse.js';
import { asCase, byName } from '../value/choice.js';
import { addEntry, isObjectInput, type Received, takesObject, wireEntries } from '../value/dictionary.js';
import { asBoolean, asList, asString, asTuple, isBytes } from '../value/input.js';
import { slotsOf } from '../value/vardict.js';
import { contentOf, contentType, type WrapVariant } from '../value/variants.js';
import { NUMBERS } from '../wire/numbers.js';
import { releaseWriter, takeWriter } from '../wire/scratch.js';
import { checkText } from '../wire/writer.js';

function normalizeNumber(code: keyof typeof NUMBERS, value: unknown): unknown {
  // The codec has the range checks and their messages.
  const writer = takeWriter();
  try {
    NUMBERS[code].write(writer, value);
  } finally {
    releaseWriter(writer);
  }
  if (code === 'x' || code === 't') return BigInt(value as number);
  return code === 'd' ? value : value || 0;
}

/** Checks an input of a basic type, and gives it as it would be decoded. */
export function normalizeBasic(code: BasicCode, value: unknown): unknown {
  switch (code) {
    case 'b':
      return asBoolean(value);
    case 's':
      return checkText(asString(value));
    case 'o':
      assertObjectPath(value);
      return value;
    case 'g':
      return checkSignatureValue(asString(value));
    case 'h':
      return asFd(value);
    default:
      return normalizeNumber(code, value);
  }
}

/** Checks an input of `root` as encoding would, and gives a copy of it as its signature decodes. */
export function normalize(input: unknown, root: TypeNode, wrap: WrapVariant): unknown {
  function child(key: unknown, value: unknown, type: TypeNode, depth: number): unknown {
    try {
      return walk(value, type, depth + 1);
    } catch (error) {
      throw within(error, key);
    }
  }

  function field({ key, type, wrapped }: Field, value: unknown, depth: number): unknown {
    const plain = child(key, value, type, depth + 1);
    return wrapped ? wrap(type, plain) : plain;
  }

  function vardict(values: readonly unknown[], shape: Vardict, depth: number): object {
    const slots = slotsOf(shape);
    const dict = {};
    let received: Received | undefined;
    const add = (label: unknown, value: unknown): void => {
      received = addEntry(dict, normalizeBasic('s', label), value, received, true);
    };
    for (const slot of slots.all) {
      const value = values[slot.position];
      if (value !== undefined || !slot.optional) add(slot.label, field(slot, value, depth));
    }
    if (slots.keeps) slots.eachKept(values, (label, value) => add(label, walk(value, shape.entry, depth + 2)));
    return dict;
  }

  /** Walks a value whose type is not a part of another. */
  function whole(value: unknown, type: TypeNode, depth: number): unknown {
    return (type.redact ? redacting(type.redact, walk) : walk)(value, type, depth);
  }

  function walk(value: unknown, { shape }: TypeNode, depth: number): unknown {
    switch (shape.kind) {
      case 'basic':
        return normalizeBasic(shape.code, value);
      case 'variant': {
        const type = contentType(value);
        if (depth >= MAX_GVARIANT_DEPTH) {
          throw new ZvariantError('LIMIT', `a value nests deeper than ${MAX_GVARIANT_DEPTH} levels`);
        }
        return wrap(type, whole(contentOf(value), type, depth + 1));
      }
      case 'maybe':
        if (value === undefined) return undefined;
        if (shape.element.shape.kind === 'maybe') return [walk(asTuple(value, 1)[0], shape.element, depth + 1)];
        return boxedIfMaybe(walk(value, shape.element, depth + 1), shape.element);
      case 'array': {
        if (shape.asBytes && isBytes(value)) return new Uint8Array(value);
        const list = Array.from(asList(value), (element, i) => child(i, element, shape.element, depth));
        return shape.element.signature === 'y' ? Uint8Array.from(list as number[]) : list;
      }
      case 'dict': {
        isObjectInput(value, takesObject(shape.key));
        const dict = 'sog'.includes(shape.key.signature) ? {} : new Map();
        let received: Received | undefined;
        for (const [key, entry] of wireEntries(value as object)) {
          const plainKey = child(key, key, shape.key, depth);
          received = addEntry(dict, plainKey, child(key, entry, shape.value, depth + 1), received, true);
        }
        return dict;
      }
      case 'struct':
      case 'entry': {
        const tuple = asTuple(value, shape.members.length);
        return shape.members.map((member, i) => child(shape.keys?.[i] ?? i, tuple[i], member, depth));
      }
      case 'vardict':
        return vardict(value as readonly unknown[], shape, depth);
      case 'union': {
        const chosen = asCase(value);
        const { index, type } = byName(shape.cases.map((each) => [each.name, each]))(chosen.case);
        return walk([index, chosen.value], type, depth);
      }
      case 'converted':
        return walk(shape.toWire(value, depth, 'dbus'), shape.inner, depth);
    }
  }

  return whole(input, root, 0);
}

/** The signature `mmT` boxes a present value, even where a schema has hidden the inner maybe behind a conversion. */
function boxedIfMaybe(value: unknown, element: TypeNode): unknown {
  return element.signature.startsWith('m') ? [value] : value;
}
