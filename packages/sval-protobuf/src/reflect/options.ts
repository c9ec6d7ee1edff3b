import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';

// The options that ProtoJSON and the text format have in common.

function refuse(rule: string, value: unknown): never {
  throw new ProtobufError('INVALID_ARGUMENT', `${rule}, not ${describeValue(value)}`);
}

/** An option that is off unless it is given. */
export function flagOf<Options>(options: Options, name: keyof Options & string): boolean {
  const flag = options[name] ?? false;
  return typeof flag === 'boolean' ? flag : refuse(`${name} is true or false`, flag);
}

/** The white space for one level of indentation. */
export function indentOf(indent: number | string): string {
  if (typeof indent === 'string' ? /^[ \t]*$/.test(indent) : Number.isInteger(indent) && indent >= 0 && indent <= 10) {
    return typeof indent === 'string' ? indent : ' '.repeat(indent);
  }
  return refuse('indent is a whole number from 0 to 10, or spaces and tabs', indent);
}

/** Whether a reader passes over what the schema does not have. */
export function ignoresUnknownKeys({ unknownKeys = 'refuse' }: { readonly unknownKeys?: string | undefined }): boolean {
  if (unknownKeys !== 'refuse' && unknownKeys !== 'ignore') refuse("unknownKeys is 'refuse' or 'ignore'", unknownKeys);
  return unknownKeys === 'ignore';
}
