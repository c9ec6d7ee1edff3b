import { minify_sync } from 'terser';

/** A file as it is published, and the source map that leads back to the readable text. */
export interface Compacted {
  readonly code: string;
  readonly map: string;
}

// terser has no option to leave `#private` names alone, or the parentheses around a function. So a letter stands in for
// the `#` and for the space before the parenthesis, and it sees a property and a call. No position changes.
const disguise = (code: string): string =>
  code.replace(/#(?=[A-Za-z_$])|(?<==) (?=\((?:async )?function\b)/g, '\u01c2');
const reveal = (code: string): string => code.replaceAll('\u01c2(', ' (').replaceAll('\u01c2', '#');

/** None of these moves code into another function, so stack traces and the optimiser see the functions of the source. */
const SHORTER_SYNTAX = {
  defaults: false,
  arrows: true,
  comparisons: true,
  conditionals: true,
  if_return: true,
  join_vars: true,
  loops: true,
};

const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Removes spaces and comments and shortens local variables, which V8 otherwise spends a fifth of its parsing on.
 * Classes, functions and private members keep their names, as stack traces show them. So does all at the top level.
 */
export function compact(code: string, file: string): Compacted {
  const minified = minify_sync(
    { [`readable/${file}`]: disguise(code) },
    {
      ecma: 2020,
      compress: SHORTER_SYNTAX,
      keep_classnames: true,
      keep_fnames: true,
      // Lines stay short, as Node prints that of an uncaught error. V8 reads a function in parentheses only once.
      format: {
        semicolons: false,
        wrap_iife: true,
        preserve_annotations: true,
        keep_quoted_props: true,
        comments: false,
      },
      sourceMap: { url: `${file}.map` },
    },
  );
  const map = JSON.parse(reveal(minified.map as string));
  return {
    // One character outside ASCII would double the memory that V8 keeps the file in.
    code: reveal(minified.code!).replace(/[\u0080-\uffff]/g, escaped),
    map: JSON.stringify({ ...map, sourcesContent: [code] }),
  };
}
