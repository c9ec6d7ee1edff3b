import { isWordCharacter, type Scanner } from './scanner.js';
import { eachLiteral, isQuote } from './strings.js';

// The punctuation around fields and values, which is the same whether they are read or passed over.

/** Whether a message is next. */
export const opensMessage = ({ next }: Scanner): boolean => next === '{' || next === '<';

/** Calls `readField` for each field up to the mark that closes a message, or up to the end of the text. */
export function eachField(scanner: Scanner, close: string | undefined, readField: () => void): void {
  while (close === undefined ? scanner.next !== undefined : !scanner.take(close)) {
    if (scanner.next === '.' || !(scanner.next === '[' || isWordCharacter(scanner.text, scanner.offset)))
      throw scanner.unexpected(`the name of a field${close ? ` or ${close}` : ''}`);
    readField();
    if (!scanner.take(',')) scanner.take(';');
  }
}

/** Enters a message, with `room` levels left, and returns the mark that closes it. */
export function openMessage(scanner: Scanner, room: number): string {
  if (!opensMessage(scanner)) throw scanner.unexpected('a message in braces', scanner.offset, 'INVALID_VALUE');
  if (room <= 0) throw scanner.error('TOO_DEEP', 'messages nest deeper than maxDepth');
  const close = scanner.next === '{' ? '}' : '>';
  scanner.moveTo(scanner.offset + 1);
  return close;
}

/** Calls `readValue` for the one value of a field, or for each in a list. */
export function eachValue(scanner: Scanner, readValue: () => void): void {
  if (!scanner.take('[')) readValue();
  else if (!scanner.take(']')) {
    do readValue();
    while (scanner.take(','));
    if (!scanner.take(']')) throw scanner.unexpected('a comma or ]');
  }
}

/** Reads the name of a field, with its brackets if it has any. An unknown field is printed with a number for a name. */
export function readFieldName(scanner: Scanner): string {
  return scanner.next === '[' ? `[${scanner.bracketed()}]` : (scanner.name() ?? scanner.number()!);
}

/** Passes over what follows the name of a field whose type is not known. */
export function skipField(scanner: Scanner, room: number): void {
  const hasColon = scanner.take(':');
  eachValue(scanner, () => {
    if (opensMessage(scanner)) {
      eachField(scanner, openMessage(scanner, room), () => {
        readFieldName(scanner);
        skipField(scanner, room - 1);
      });
    } else if (!hasColon) throw scanner.unexpected('a colon or a message');
    else if (isQuote(scanner.next)) eachLiteral(scanner);
    else {
      scanner.take('-');
      if ((scanner.name() ?? scanner.number()) === undefined) throw scanner.unexpected('a value');
    }
  });
}
