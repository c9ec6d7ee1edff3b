import { quote, ZvariantError } from '../error.js';
import { type BasicCode, isBasic, type SignatureShape, TypeNode } from './node.js';

/** How deeply GVariant containers nest, as in GLib. */
export const MAX_GVARIANT_DEPTH = 128;
/** GVariant sets no limit, but a type inside a variant comes from the wire, and each character costs a codec. */
export const MAX_TYPE_LENGTH = 16_384;
/** The cache starts again once its signatures add up to this many characters. */
const MAX_CACHED_CHARACTERS = 8192;

/** The types of one signature. */
export interface TypeList {
  readonly types: readonly TypeNode[];
  /** Why D-Bus cannot carry this signature, if it cannot. */
  readonly dbusProblem: string | undefined;
  /** The compiled D-Bus codecs, which belong to that format's compiler. */
  dbus: unknown;
}

const leaves: (TypeNode | undefined)[] = [];
const cache = new Map<string, TypeList>();
let cachedCharacters = 0;

/** The type that one character spells, or `undefined` if it spells none by itself. */
export function leafType(charCode: number): TypeNode | undefined {
  const known = leaves[charCode];
  if (known) return known;
  const code = String.fromCharCode(charCode);
  if (!'ybnqiuxtdhsogv'.includes(code)) return undefined;
  leaves[charCode] = new TypeNode(code === 'v' ? { kind: 'variant' } : { kind: 'basic', code: code as BasicCode });
  return leaves[charCode];
}

/** Reads GVariant's grammar, which contains that of D-Bus, and notes the first thing that D-Bus forbids. */
class Parser {
  readonly #text: string;
  #at = 0;
  #dbusProblem: string | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  list(): TypeList {
    const { length } = this.#text;
    if (length > MAX_TYPE_LENGTH) this.#fail(`it is longer than ${MAX_TYPE_LENGTH} characters`);
    if (length > 255) this.#dbusProblem = 'it is longer than 255 characters';
    const types: TypeNode[] = [];
    while (this.#at < length) types.push(this.#type(0, 0, 0));
    return { types, dbusProblem: this.#dbusProblem, dbus: undefined };
  }

  #type(depth: number, arrays: number, structs: number): TypeNode {
    if (depth > MAX_GVARIANT_DEPTH) this.#fail(`containers nest deeper than ${MAX_GVARIANT_DEPTH}`);
    const start = this.#at++;
    if (start >= this.#text.length) this.#fail('it ends inside a container');
    const leaf = leafType(this.#text.charCodeAt(start));
    if (leaf) return leaf;
    const shape = this.#container(this.#text[start]!, depth + 1, arrays, structs);
    return new TypeNode(shape, this.#text.slice(start, this.#at));
  }

  #container(code: string, depth: number, arrays: number, structs: number): SignatureShape {
    switch (code) {
      case 'a': {
        if (arrays === 32) this.#dbusProblem ??= 'arrays nest deeper than 32';
        if (!this.#take('{')) {
          const element = this.#type(depth, arrays + 1, structs);
          return { kind: 'array', element, asBytes: element.signature === 'y' };
        }
        const [key, value] = this.#entry(depth + 1, arrays + 1, structs);
        return { kind: 'dict', key, value, asObject: 'sog'.includes(key.signature) };
      }
      case '(': {
        if (structs === 32) this.#dbusProblem ??= 'structs nest deeper than 32';
        const members: TypeNode[] = [];
        while (!this.#take(')')) members.push(this.#type(depth, arrays, structs + 1));
        if (members.length === 0)
          this.#dbusProblem ??= 'only GVariant has an empty struct. Give it a member, or wrap the schema in z.portable';
        return { kind: 'struct', members };
      }
      case 'm':
        this.#dbusProblem ??=
          'only GVariant has maybe types. Use z.optional, an optional field of z.dict, or z.portable';
        return { kind: 'maybe', element: this.#type(depth, arrays, structs) };
      case '{':
        this.#dbusProblem ??= 'only GVariant has a dict entry outside an array. Use a struct, or z.portable';
        return { kind: 'entry', members: this.#entry(depth, arrays, structs) };
      default:
        return this.#fail(`${quote(code)} at index ${this.#at - 1} does not start a type`);
    }
  }

  #entry(depth: number, arrays: number, structs: number): [TypeNode, TypeNode] {
    const key = this.#type(depth, arrays, structs);
    if (!isBasic(key)) this.#fail(`a dictionary key must be a basic type, not ${quote(key.signature)}`);
    const value = this.#text[this.#at] === '}' ? undefined : this.#type(depth, arrays, structs);
    if (!value || !this.#take('}')) this.#fail('a dict entry holds one key and one value, and ends with }');
    return [key, value];
  }

  #take(char: string): boolean {
    if (this.#text[this.#at] !== char) return false;
    this.#at++;
    return true;
  }

  #fail(rule: string): never {
    throw new ZvariantError('INVALID_SIGNATURE', `${quote(this.#text)} is not a signature: ${rule}`);
  }
}

/** Parses zero or more complete types of either format. */
export function parseTypes(signature: string): TypeList {
  let list = cache.get(signature);
  if (list) return list;
  if (typeof signature !== 'string') {
    throw new ZvariantError('INVALID_SIGNATURE', `a signature is a string, not ${typeof signature}`);
  }
  list = new Parser(signature).list();
  cachedCharacters += signature.length;
  if (cachedCharacters > MAX_CACHED_CHARACTERS) {
    cache.clear();
    cachedCharacters = signature.length;
  }
  cache.set(signature, list);
  return list;
}

/** Parses zero or more complete types that D-Bus can carry. */
export function parseDbusTypes(signature: string): TypeList {
  const list = parseTypes(signature);
  if (list.dbusProblem === undefined) return list;
  throw new ZvariantError('UNSUPPORTED_TYPE', `D-Bus cannot carry ${quote(signature)}: ${list.dbusProblem}.`);
}

/** Parses exactly one complete type of either format. */
export function parseType(signature: string): TypeNode {
  const leaf = signature.length === 1 ? leafType(signature.charCodeAt(0)) : undefined;
  if (leaf) return leaf;
  const { types } = parseTypes(signature);
  if (types.length === 1) return types[0]!;
  const mend = types.length > 1 ? `. For a struct, write ${quote(`(${signature})`)}.` : '';
  throw new ZvariantError('INVALID_SIGNATURE', `${quote(signature)} holds ${types.length} types, not one${mend}`);
}

/** Checks a value of the type `g` as GLib does, which takes the empty struct and lone dict entries, but no maybe. */
export function checkSignatureValue(signature: string): string {
  parseTypes(signature);
  if (!signature.includes('m')) return signature;
  const reason = `a value of type g cannot name a maybe type, as ${quote(signature)} does`;
  throw new ZvariantError('INVALID_SIGNATURE', reason);
}

/** Whether `value` is a D-Bus signature: zero or more complete types, within the specification's limits. */
export function isSignature(value: unknown): boolean {
  try {
    return parseTypes(value as string).dbusProblem === undefined;
  } catch {
    return false;
  }
}

/** Throws a `ZvariantError` that names the broken rule, unless `value` is a D-Bus signature. */
export function assertSignature(value: unknown): asserts value is string {
  parseDbusTypes(value as string);
}
