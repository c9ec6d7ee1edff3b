import { lazyPattern } from '../data/lazy-pattern.js';
import { SvalError } from '../error.js';

/**
 * How keys become names on the wire. Keys may be written in camelCase, PascalCase, snake_case or kebab-case.
 * `'lowercase'` and `'UPPERCASE'` change only the case: `maxVolume` becomes `MAXVOLUME`, and `max_volume` `MAX_VOLUME`.
 */
export type RenameAll = 'lowercase' | 'UPPERCASE' | 'PascalCase' | 'camelCase' | 'snake_case' | 'kebab-case';

const wordBoundary = /* @__PURE__ */ lazyPattern(
  '[_-]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})',
  'u',
);

const words = (key: string): string[] => key.split(wordBoundary()).filter((word) => word !== '');
const capitalise = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

const RENAMERS: Readonly<Record<RenameAll, (key: string) => string>> = {
  lowercase: (key) => key.toLowerCase(),
  UPPERCASE: (key) => key.toUpperCase(),
  PascalCase: (key) => words(key).map(capitalise).join(''),
  camelCase: (key) =>
    words(key)
      .map((word, position) => (position === 0 ? word.toLowerCase() : capitalise(word)))
      .join(''),
  snake_case: (key) => words(key).join('_').toLowerCase(),
  'kebab-case': (key) => words(key).join('-').toLowerCase(),
};

/** The function that turns keys into labels. */
export function renamer(renameAll: RenameAll | undefined): (key: string) => string {
  if (renameAll === undefined) return (key) => key;
  if (Object.hasOwn(RENAMERS, renameAll)) return RENAMERS[renameAll];
  throw new SvalError('INVALID_SCHEMA', `renameAll is '${renameAll}'. Use one of ${Object.keys(RENAMERS).join(', ')}.`);
}
