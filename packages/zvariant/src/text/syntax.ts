import { quote, ZvariantError, type ZvariantErrorCode } from '../error.js';
import type { TypeNode } from '../type/node.js';
import { MAX_GVARIANT_DEPTH, parseType } from '../type/parse.js';
import { listCost } from '../wire/memory.js';
import type { Charge } from './meter.js';

/** A value in GLib's text format, before its type is known. */
export interface Syntax {
  /** `maybe` is `nothing` or `just x`. `entry` is `{k, v}`, and also each `k: v` of a `dict`. */
  readonly kind: 'boolean' | 'number' | 'string' | 'bytes' | 'maybe' | 'variant' | 'array' | 'tuple' | 'dict' | 'entry';
  /** The index of its first token in the text. */
  readonly at: number;
  /** That token, which is the whole of a literal. */
  readonly token: string;
  readonly children: readonly Syntax[];
  /** The type that `@as` or a keyword such as `uint32` gave it. */
  readonly declared: TypeNode | undefined;
}

/** The words that give the type of the value after them. */
const TYPE_KEYWORDS: Readonly<Record<string, string>> = {
  boolean: 'b',
  byte: 'y',
  int16: 'n',
  uint16: 'q',
  int32: 'i',
  uint32: 'u',
  int64: 'x',
  uint64: 't',
  handle: 'h',
  double: 'd',
  string: 's',
  objectpath: 'o',
  signature: 'g',
};

const SPACE = /[ \t\n\f\r]*/y;
/** A number, the start of a string, a word, or any one character. */
const TOKEN = /[-+.\d][-+.\dA-Za-z]*|b?['"]|[A-Za-z][\dA-Za-z]*|./suy;
const NO_CHILDREN: readonly Syntax[] = [];
/** A node with its token, and the guess at its type. */
const NODE_COST = 160;
/** The tree of a declared type, for each character of it. */
const TYPE_COST = 160;

/** The error for the text at index `at`. */
export function textError(reason: string, at: number, code: ZvariantErrorCode = 'INVALID_DATA'): ZvariantError {
  return new ZvariantError(code, reason, { offset: at });
}

/** Runs a check of a signature, path, string or number, and blames the text at index `at` if it fails. */
export function checkedAt<T>(at: number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof ZvariantError ? textError(error.reason, at) : error;
  }
}

class Parser {
  readonly #text: string;
  readonly #charge: Charge;
  /** The next token and its index. It is empty at the end of the text. */
  #token = '';
  #at = 0;

  constructor(text: string, charge: Charge) {
    this.#text = text;
    this.#charge = charge;
    // A file that was saved on Windows may start with a byte-order mark.
    if (text[0] === '\ufeff') this.#at = 1;
    this.#advance();
  }

  whole(): Syntax {
    const value = this.#value(0);
    if (this.#token !== '') throw this.#unexpected('the end of the text');
    return value;
  }

  #value(depth: number): Syntax {
    if (depth > MAX_GVARIANT_DEPTH)
      throw textError(`a value nests deeper than ${MAX_GVARIANT_DEPTH} levels`, this.#at, 'LIMIT');
    const declared = this.#declaration();
    // As in GLib, the outermost declaration decides.
    while (this.#declaration() !== undefined);
    const [token, at] = [this.#token, this.#at];
    const kind = kindOf(token);
    if (kind === undefined) throw this.#unexpected('a value');
    const hasChildren = token === 'just' || '<[({'.includes(token);
    this.#charge(NODE_COST + (hasChildren ? listCost(false) : 0) + TYPE_COST * (declared?.signature.length ?? 0), at);
    this.#advance();
    const value = { kind, at, token, children: NO_CHILDREN, declared };
    if (token === 'just') value.children = [this.#value(depth + 1)];
    else if (kind === 'variant') value.children = [this.#closedBy('>', this.#value(depth + 1))];
    else if (kind === 'array') value.children = this.#list(']', () => this.#value(depth + 1));
    else if (kind === 'tuple') value.children = this.#tuple(depth + 1);
    else if (kind === 'dict') return { ...value, ...this.#braces(depth + 1) };
    return value;
  }

  #declaration(): TypeNode | undefined {
    const token = this.#token;
    if (token[0] !== '@' && !Object.hasOwn(TYPE_KEYWORDS, token)) return undefined;
    const type = checkedAt(this.#at, () => parseType(token[0] === '@' ? token.slice(1) : TYPE_KEYWORDS[token]!));
    this.#advance();
    return type;
  }

  #list(close: string, item: () => Syntax): Syntax[] {
    return this.#take(close) ? [] : this.#rest([item()], close, item);
  }

  #rest(items: Syntax[], close: string, item: () => Syntax): Syntax[] {
    while (!this.#take(close)) {
      if (!this.#take(',')) throw this.#unexpected(`"," or "${close}"`);
      items.push(item());
    }
    return items;
  }

  #tuple(depth: number): Syntax[] {
    if (this.#take(')')) return [];
    const first = this.#value(depth);
    if (!this.#take(',')) throw this.#unexpected('"," after the first member of a tuple, as in (1,)');
    return [first, ...this.#list(')', () => this.#value(depth))];
  }

  /** What follows `{`: a dictionary, or one entry. */
  #braces(depth: number): Pick<Syntax, 'kind' | 'children'> {
    if (this.#take('}')) return { kind: 'dict', children: NO_CHILDREN };
    const first = this.#value(depth);
    if (this.#take(',')) return { kind: 'entry', children: [first, this.#closedBy('}', this.#value(depth))] };
    const entry = (key = this.#value(depth)): Syntax => {
      this.#charge(NODE_COST, key.at);
      const children = [this.#closedBy(':', key), this.#value(depth)];
      return { kind: 'entry', at: key.at, token: key.token, children, declared: undefined };
    };
    return { kind: 'dict', children: this.#rest([entry(first)], '}', entry) };
  }

  #closedBy(token: string, value: Syntax): Syntax {
    if (!this.#take(token)) throw this.#unexpected(`"${token}"`);
    return value;
  }

  #take(token: string): boolean {
    if (this.#token !== token) return false;
    this.#advance();
    return true;
  }

  #advance(): void {
    const text = this.#text;
    SPACE.lastIndex = this.#at + this.#token.length;
    SPACE.test(text);
    const at = SPACE.lastIndex;
    TOKEN.lastIndex = at;
    const start = TOKEN.exec(text)?.[0] ?? '';
    let end = at + start.length;
    if (start === '@') end = endOfType(text, end);
    else if (start.endsWith("'") || start.endsWith('"')) end = endOfString(text, at, end);
    this.#at = at;
    this.#token = text.slice(at, end);
  }

  #unexpected(wanted: string): ZvariantError {
    return textError(`expected ${wanted}, got ${this.#token ? quote(this.#token) : 'the end of the text'}`, this.#at);
  }
}

const KIND_BY_TOKEN: Readonly<Record<string, Syntax['kind']>> = {
  true: 'boolean',
  false: 'boolean',
  inf: 'number',
  nan: 'number',
  just: 'maybe',
  nothing: 'maybe',
  '<': 'variant',
  '[': 'array',
  '(': 'tuple',
  '{': 'dict',
};

function kindOf(token: string): Syntax['kind'] | undefined {
  if (/^[-+.\d]/.test(token)) return 'number';
  if (/^b?['"]/.test(token)) return token[0] === 'b' ? 'bytes' : 'string';
  return Object.hasOwn(KIND_BY_TOKEN, token) ? KIND_BY_TOKEN[token] : undefined;
}

/** The index after the quote that closes the string whose contents start at `from`. */
function endOfString(text: string, at: number, from: number): number {
  for (let i = from; i < text.length; i++) {
    if (text[i] === text[from - 1]) return i + 1;
    if (text[i] === '\\') i++;
  }
  throw textError('a string has no closing quote', at);
}

/** The index after the type that follows `@`. It ends at a space or a separator, or at a bracket that it did not open. */
function endOfType(text: string, from: number): number {
  let end = from;
  for (let open = 0; end < text.length && !' \t\n\f\r,:>]'.includes(text[end]!); end++) {
    if ('({'.includes(text[end]!)) open++;
    else if (')}'.includes(text[end]!) && open-- === 0) break;
  }
  return end;
}

/** Parses the one value that `text` holds. */
export function parseSyntax(text: string, charge: Charge): Syntax {
  return new Parser(text, charge).whole();
}
