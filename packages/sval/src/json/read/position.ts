import { type Path, SvalError, type SvalErrorCode } from '../../error.js';

/** Creates an error about the character of `text` at `offset`. A line ends with LF, CRLF or CR. */
export function errorAt(
  text: string,
  offset: number,
  code: SvalErrorCode,
  reason: string,
  options: { readonly path?: Path; readonly cause?: unknown } = {},
): SvalError {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < offset; i++) {
    if (text[i] !== '\n' && (text[i] !== '\r' || text[i + 1] === '\n')) continue;
    line++;
    lineStart = i + 1;
  }
  return new SvalError(code, reason, { ...options, line, column: offset - lineStart + 1 });
}
