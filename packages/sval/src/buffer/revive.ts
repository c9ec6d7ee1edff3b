import { isBytes } from '../data/classify.js';
import { SvalError } from '../error.js';
import { describeValue } from '../format/describe.js';
import { Index, Tag } from '../stream/tag.js';
import type { Token } from './token.js';

// One letter for each parameter: t(ag), l(abel), i(ndex), n(umber of entries), v(alue). A capital one is required.
const PARAMETERS: readonly (readonly [RegExp, string])[] = [
  [/^(null|(text|binary|seq|map)End|(seqValue|mapKey|mapValue)(Begin|End))$/, ''],
  [/^(bool|[ui](8|16|32|64|128)|f(32|64)|(text|binary)(FragmentComputed)?)$/, 'V'],
  [/^(text|binary|seq|map)Begin$/, 'n'],
  [/^(record|tuple|recordTuple)Begin$/, 'tlin'],
  [/^(tag|(enum|tagged)Begin|(enum|tagged|record|tuple|recordTuple)End)$/, 'tli'],
  [/^recordValue(Begin|End)$/, 'tL'],
  [/^tupleValue(Begin|End)$/, 'tI'],
  [/^recordTupleValue(Begin|End)$/, 'tLI'],
  [/^tagHint$/, 'T'],
];

const parametersByMethod = new Map<string, string>();

function parametersOf(method: unknown): string | undefined {
  if (typeof method !== 'string') return undefined;
  const parameters = parametersByMethod.get(method) ?? PARAMETERS.find(([methods]) => methods.test(method))?.[1];
  if (parameters !== undefined) parametersByMethod.set(method, parameters);
  return parameters;
}

function reviveArgument(parameter: string, argument: unknown, position: number): unknown {
  const kind = parameter.toLowerCase();
  if (argument === undefined && kind === parameter) return undefined;
  if (kind === 'v') return isBytes(argument) ? new Uint8Array(argument) : argument;
  if (kind === 'l' && typeof argument === 'string') return argument;
  if (kind === 'n' && typeof argument === 'number') return argument;
  const { name, value, isOffset } = Object(argument);
  if (kind === 't' && typeof name === 'string') return new Tag(name);
  if (kind === 'i' && Number.isSafeInteger(value)) return new Index(value, isOffset === true);
  throw new SvalError('INVALID_STRUCTURE', `${describeValue(argument)} is no argument of this token`, {
    path: [position],
  });
}

/** Copies a token from an unknown source, and gives tags and indexes back the classes that cloning took from them. */
export function revive(token: unknown, position: number): Token {
  const parameters = Array.isArray(token) ? parametersOf(token[0]) : undefined;
  if (parameters === undefined) {
    throw new SvalError('INVALID_STRUCTURE', `${describeValue(token)} is not a token`, { path: [position] });
  }
  const [method, ...args] = token as unknown[];
  return [method, ...Array.from(parameters, (each, i) => reviveArgument(each, args[i], position))] as unknown as Token;
}
