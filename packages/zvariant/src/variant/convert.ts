import { quote, within, ZvariantError } from '../error.js';
import type { BasicCode, DictShape, Field, Meter, SignatureShape, TypeNode, Vardict } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { byWireValue } from '../value/choice.js';
import { addEntry, type Received, wireEntries } from '../value/dictionary.js';
import { describe } from '../value/input.js';
import { checkContent, slotsOf } from '../value/vardict.js';
import type { WrapVariant } from '../value/variants.js';
import { checkpoint, noteFd, noteFdsIn, repeatedKeyGuard, type TakenFds } from '../wire/descriptors.js';
import type { Reader } from '../wire/reader.js';
import { normalizeBasic } from './normalize.js';

interface DecodedVariant {
  readonly signature: string;
  readonly value: unknown;
}

/** Whether an error says that well-formed data is not what was asked for. */
export function isMisfit(error: unknown): error is ZvariantError {
  return error instanceof ZvariantError && error.code === 'TYPE_MISMATCH';
}

function misfit(from: TypeNode, to: TypeNode): ZvariantError {
  return new ZvariantError('TYPE_MISMATCH', `expected ${quote(to.signature)}, got ${quote(from.signature)}`);
}

/** A number as the JavaScript type of `code`, or `undefined` if that would change it. The range is not checked. */
function sameNumber(value: number | bigint, code: BasicCode): number | bigint | undefined {
  if (code === 'x' || code === 't')
    return typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value) : undefined;
  return typeof value === 'number' || BigInt(Number(value)) === value ? Number(value) : undefined;
}

function convertBasic(value: unknown, from: TypeNode, to: TypeNode): unknown {
  if (from.signature === to.signature) return value;
  const code = to.signature as BasicCode;
  const bothIn = (codes: string): boolean => [from, to].every(({ signature }) => codes.includes(signature[0]!));
  if (!bothIn('ynqiuxtd') && !bothIn('sog')) throw misfit(from, to);
  try {
    return normalizeBasic(code, typeof value === 'string' ? value : sameNumber(value as number, code));
  } catch (cause) {
    const reason = `expected ${quote(code)}, got ${describe(value)} as ${quote(from.signature)}, which does not fit`;
    throw new ZvariantError('TYPE_MISMATCH', reason, { cause });
  }
}

/** Bytes lie outside the heap and its limit. As numbers or variants they take up to 80 times as much, inside it. */
const MAX_WIDENED_BYTES = 0x1_0000;

/** Capturing a stack is most of what an error costs, so only this many errors of one conversion have one. */
const ERRORS_WITH_STACK = 16;

/** Stops errors from capturing frames, where the engine allows it, and returns how to undo it. */
function withoutStacks(): () => void {
  const limit = Reflect.get(Error, 'stackTraceLimit');
  const set = (value: unknown): unknown => typeof limit === 'number' && Reflect.set(Error, 'stackTraceLimit', value);
  set(0);
  return () => set(limit);
}

/** Turns decoded values of a signature into those of another type. */
class Converter {
  /** The errors of the optional fields that were left out. */
  readonly dropped: ZvariantError[] = [];
  /** The keys that lead to the value at hand. A throw leaves them, as adding each to an error on its way up is slow. */
  readonly path: unknown[] = [];
  /** The descriptors of the result, where somebody asks. */
  readonly taken: TakenFds | undefined;
  restoreStacks: (() => void) | undefined = undefined;
  readonly #wrap: WrapVariant;
  readonly #forgiving: boolean;
  readonly #meter: Meter = { decodedBytes: 0 };
  #widenedBytes = 0;

  constructor(wrap: WrapVariant, forgiving: boolean, notesFds: boolean) {
    this.#wrap = wrap;
    this.#forgiving = forgiving;
    this.taken = notesFds ? { takenFds: [], variantFds: [] } : undefined;
  }

  convert(value: unknown, from: TypeNode, to: TypeNode): unknown {
    const { shape } = to;
    if (from === to) return this.#keep(value);
    if (shape.kind === 'converted') return shape.fromWire(this.convert(value, from, shape.inner), this.#meter);
    if (shape.kind === 'variant') return this.#keep(from.signature === 'v' ? value : this.#wrap(from, value));
    if (from.signature === 'v') {
      const { signature, value: content } = value as DecodedVariant;
      if (!this.#forgiving) checkContent(signature, to.signature);
      return this.convert(content, parseType(signature), to);
    }
    switch (shape.kind) {
      case 'basic':
        return this.#keep(convertBasic(value, from, to));
      case 'maybe': {
        const source = from.shape;
        if (source.kind !== 'maybe') throw misfit(from, to);
        if (value === undefined) return undefined;
        const present = source.element.shape.kind === 'maybe' ? (value as unknown[])[0] : value;
        const converted = this.convert(present, source.element, shape.element);
        return shape.element.shape.kind === 'maybe' ? [converted] : converted;
      }
      case 'array': {
        if (shape.asBytes && from.signature === 'ay') return value;
        const list = isOneElement(value, from, shape.element)
          ? [this.#only(value, from, to, shape.element)]
          : this.#list(value, from, to, () => shape.element);
        return shape.asBytes ? Uint8Array.from(list as number[]) : list;
      }
      case 'struct':
      case 'entry':
        if ((value as unknown[] | undefined)?.length !== shape.members.length) throw misfit(from, to);
        return this.#list(value, from, to, (i) => shape.members[i]!, shape.keys);
      case 'union': {
        const restoreFds = this.taken && checkpoint(this.taken);
        const [number] = this.convert(value, from, parseType(to.signature)) as [number];
        restoreFds?.();
        const { name, type } = byWireValue(shape.cases.map((each) => [each.index, each]))(number);
        return { case: name, value: (this.convert(value, from, type) as unknown[])[1] };
      }
      case 'dict':
        return this.#dict(value, dictShape(value, from, to), shape);
      case 'vardict':
        return this.#vardict(value, dictShape(value, from, to), shape);
    }
  }

  /** Takes a part of the value into the result as it is. */
  #keep(value: unknown): unknown {
    if (this.taken) noteFdsIn(this.taken, value, false);
    return value;
  }

  #child(key: unknown, value: unknown, from: TypeNode, to: TypeNode): unknown {
    this.path.push(key);
    const converted = this.convert(value, from, to);
    this.path.pop();
    return converted;
  }

  /** One value as the only element of `list`. */
  #only(value: unknown, from: TypeNode, list: TypeNode, element: TypeNode): unknown {
    const depth = this.path.length;
    try {
      return this.convert(value, from, element);
    } catch (error) {
      throw isMisfit(error) && this.path.length === depth ? misfit(from, list) : error;
    }
  }

  /** The elements of an array or the members of a struct. Python sends either for the other. */
  #list(
    value: unknown,
    from: TypeNode,
    to: TypeNode,
    typeAt: (i: number) => TypeNode,
    keys?: readonly string[],
  ): unknown[] {
    const source = from.shape as SignatureShape;
    if (source.kind === 'dict' && isEmpty(value)) return [];
    if (source.kind !== 'array' && source.kind !== 'struct' && source.kind !== 'entry') throw misfit(from, to);
    if (from.signature === 'ay' && to.signature !== 'ay') {
      this.#widenedBytes += (value as Uint8Array).length;
      if (this.#widenedBytes > MAX_WIDENED_BYTES) {
        const reason = `expected ${quote(to.signature)}, got more than ${MAX_WIDENED_BYTES} bytes as "ay"`;
        throw new ZvariantError('TYPE_MISMATCH', reason);
      }
    }
    return Array.from(value as unknown[], (element, i) =>
      this.#child(keys?.[i] ?? i, element, source.kind === 'array' ? source.element : source.members[i]!, typeAt(i)),
    );
  }

  #dict(value: unknown, from: DictShape | undefined, to: DictShape): object {
    const dict = to.asObject ? {} : new Map();
    let received: Received | undefined;
    const afterEntry = this.taken && repeatedKeyGuard(this.taken);
    for (const [key, entry] of from ? wireEntries(value as object) : []) {
      const converted = this.#child(key, entry, from!.value, to.value);
      received = addEntry(dict, this.#child(key, key, from!.key, to.key), converted, received, true);
      afterEntry?.(key);
    }
    return dict;
  }

  #vardict(value: unknown, from: DictShape | undefined, to: Vardict): unknown[] {
    const slots = slotsOf(to);
    const values = slots.empty();
    const afterEntry = this.taken && repeatedKeyGuard(this.taken);
    for (const [key, entry] of from ? wireEntries(value as object) : []) {
      const label = this.#child(key, key, from!.key, parseType('s')) as string;
      const slot = slots.find(label);
      const fit = slot && this.#field(slot, entry, from!.value);
      if (fit) values[slot.position] = fit.value;
      const taken = slot !== undefined && slot.position in values;
      if (slots.keeps && !taken) slots.keep(values, label, this.#child(label, entry, from!.value, to.entry));
      afterEntry?.(label);
    }
    slots.checkComplete(values);
    return values;
  }

  /** The value of a field, or `undefined` if the field is left out. */
  #field({ key, type, optional }: Field, value: unknown, from: TypeNode): { value: unknown } | undefined {
    const { dropped, path } = this;
    const [droppedBefore, depth] = [dropped.length, path.length];
    const restoreFds = this.taken && checkpoint(this.taken);
    try {
      return { value: this.#child(key, value, from, type) };
    } catch (error) {
      if (!this.#forgiving || !optional || !isMisfit(error)) throw error;
      const place = [...path.flatMap(pathSegment), ...error.path];
      dropped.length = droppedBefore;
      dropped.push(new ZvariantError(error.code, error.reason, { path: place, cause: error.cause }));
      if (dropped.length >= ERRORS_WITH_STACK) this.restoreStacks ??= withoutStacks();
      path.length = depth;
      restoreFds?.();
      return undefined;
    }
  }
}

function pathSegment(key: unknown): (string | number)[] {
  return typeof key === 'object' ? [] : [typeof key === 'number' ? key : String(key)];
}

/** Whether a value that came for a list is one element of it, and not the list. */
function isOneElement(value: unknown, from: TypeNode, element: TypeNode): boolean {
  const source = from.shape as SignatureShape;
  if (source.kind === 'dict') return !isEmpty(value);
  if (source.kind !== 'array' && source.kind !== 'struct' && source.kind !== 'entry') return true;
  if ((value as unknown[]).length === 0) return false;
  // A part that is a variant may hold a whole element. A part that is a basic value cannot be a container.
  if (from.signature === element.signature && !from.signature.includes('v')) return true;
  const parts = source.kind === 'array' ? [source.element] : source.members;
  return element.signature.length > 1 && parts.some(({ shape }) => shape.kind === 'basic');
}

function isEmpty(dict: unknown): boolean {
  return (
    wireEntries(dict as object)
      [Symbol.iterator]()
      .next().done === true
  );
}

/** The shape of a value that is to become a dictionary, or `undefined` for an empty array, which may stand for one. */
function dictShape(value: unknown, from: TypeNode, to: TypeNode): DictShape | undefined {
  const { shape } = from;
  if (shape.kind === 'dict') return shape;
  if (shape.kind === 'array' && (value as unknown[]).length === 0) return undefined;
  throw misfit(from, to);
}

/**
 * Turns a decoded value of the signature `from` into one of `to`, as if its bytes were decoded with that. It may share
 * parts with the value. With `report`, the types may differ wherever nothing is lost, and an optional field that does
 * not fit is left out and reported. Without it, the two must have one signature. `reader` hears of the
 * descriptors in the result, as if it had decoded that.
 */
export function convert(
  value: unknown,
  from: TypeNode,
  to: TypeNode,
  wrap: WrapVariant,
  report?: (error: ZvariantError) => void,
  reader?: Reader,
): unknown {
  const converter = new Converter(wrap, report !== undefined, reader !== undefined && reader.fds.length > 0);
  const { redact = (error) => error } = to;
  let converted: unknown;
  try {
    converted = converter.convert(value, from, to);
  } catch (error) {
    throw redact(converter.path.reduceRight(within, error));
  } finally {
    converter.restoreStacks?.();
  }
  for (const error of converter.dropped) report!(redact(error) as ZvariantError);
  const { taken } = converter;
  if (taken) for (const fd of taken.takenFds) noteFd(reader!, fd, taken.variantFds.includes(fd));
  return converted;
}
