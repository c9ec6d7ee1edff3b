let allowed = true;

/**
 * Runs `source` as the body of a function that sees `scope`, or gives `undefined` where code generation is forbidden.
 * It is only for schemas that the program declared, never for a type from the wire. Names enter as JSON literals.
 */
export function generate<T>(source: string, scope: Readonly<Record<string, unknown>>): T | undefined {
  if (!allowed) return undefined;
  try {
    return new Function(...Object.keys(scope), `'use strict';${source}`)(...Object.values(scope));
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    // A content security policy would report every further try.
    allowed = false;
    return undefined;
  }
}
