import type { SignatureShape, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { looksLikeDouble } from './literal.js';
import { checkedAt, type Syntax, textError } from './syntax.js';

/** What a text says about its type. */
interface Guess {
  /** The first character of the signature, or a word where several would do. */
  readonly code: string;
  readonly parts: readonly Guess[];
  /** Whether `just` may be understood in front of the value. A declared type rules that out. */
  readonly mayBeMaybe: boolean;
}

const guess = (code: string, parts: readonly Guess[] = [], mayBeMaybe = true): Guess => ({ code, parts, mayBeMaybe });
const exactly = (code: string, parts: readonly Guess[] = []): Guess => guess(code, parts, false);

const ANY: Guess = { code: 'any', parts: [], mayBeMaybe: true };
/** The types that a literal may have. The first is the default. */
const CHOICES: Readonly<Record<string, string>> = { number: 'iynquxthd', text: 'sog' };

function guessOfType(type: TypeNode): Guess {
  const shape = type.shape as SignatureShape;
  const code = type.signature[0]!;
  if (shape.kind === 'dict') return exactly('a', [exactly('{', [shape.key, shape.value].map(guessOfType))]);
  if ('element' in shape) return exactly(code, [guessOfType(shape.element)]);
  return exactly(code, 'members' in shape ? shape.members.map(guessOfType) : []);
}

/** The guess that fits the values of both, if there is one. */
function unify(a: Guess, b: Guess): Guess | undefined {
  if (a === ANY || b === ANY) return a === ANY ? b : a;
  if ((a.code === 'm') !== (b.code === 'm')) {
    const [maybe, bare] = a.code === 'm' ? [a, b] : [b, a];
    const inner = bare.mayBeMaybe ? unify(maybe.parts[0]!, bare) : undefined;
    return inner && exactly('m', [inner]);
  }
  const narrows = (wide: Guess, { code }: Guess): boolean =>
    code === wide.code || CHOICES[wide.code]?.includes(code) === true;
  const code = narrows(a, b) ? b.code : narrows(b, a) ? a.code : undefined;
  if (code === undefined || a.parts.length !== b.parts.length) return undefined;
  const parts = a.parts.map((part, i) => unify(part, b.parts[i]!));
  return parts.includes(undefined) ? undefined : guess(code, parts as Guess[], a.mayBeMaybe && b.mayBeMaybe);
}

function commonGuess(values: readonly Syntax[]): Guess {
  return values.reduce((common, value) => {
    const unified = unify(common, guessOf(value));
    if (unified !== undefined) return unified;
    const reason = 'this value has no type in common with those before it. To mix types, put each between < and >.';
    throw textError(reason, value.at, 'TYPE_MISMATCH');
  }, ANY);
}

/** The guess for the entries of one dictionary. As in GLib, all keys count, but only the first value. */
function entryGuess(entries: readonly Syntax[]): Guess {
  const [first] = entries;
  if (first === undefined) return exactly('{', [ANY, ANY]);
  const { code } = commonGuess(entries.map(({ children }) => children[0]!));
  if ('am({v'.includes(code)) throw textError('a dictionary key must be a basic type', first.at, 'TYPE_MISMATCH');
  return exactly('{', [exactly(code), guessOf(first.children[1]!)]);
}

function guessOf(value: Syntax): Guess {
  const { declared, children } = value;
  if (declared !== undefined) return guessOfType(declared);
  switch (value.kind) {
    case 'boolean':
      return guess('b');
    case 'number':
      return guess(looksLikeDouble(value.token) ? 'd' : 'number');
    case 'string':
      return guess('text');
    case 'bytes':
      return guess('a', [exactly('y')]);
    case 'variant':
      return guess('v');
    case 'maybe':
      return exactly('m', [commonGuess(children)]);
    case 'array':
      return guess('a', [commonGuess(children)]);
    case 'tuple':
      return guess('(', children.map(guessOf));
    case 'dict':
      return guess('a', [entryGuess(children)]);
    case 'entry':
      return guess('{', entryGuess([value]).parts);
  }
}

/** The type that GLib infers for a value. */
export function inferType(value: Syntax): TypeNode {
  const spell = ({ code, parts }: Guess): string => {
    if (code === ANY.code) {
      const reason =
        'an empty container or nothing does not tell its type. Declare it, as in @as [], or pass the type.';
      throw textError(reason, value.at, 'TYPE_MISMATCH');
    }
    return (CHOICES[code]?.[0] ?? code) + parts.map(spell).join('') + (code === '(' ? ')' : code === '{' ? '}' : '');
  };
  const signature = spell(guessOf(value));
  return checkedAt(value.at, () => parseType(signature));
}
