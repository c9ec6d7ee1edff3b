import type { ProtoField, ProtoNamed } from '@x/sval-protobuf/descriptors';

/** Any text as a string literal. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (found) => {
      if (found.length === 2) return found === '\\"' ? '"' : found;
      return found === "'" ? "\\'" : `\\u${found.charCodeAt(0).toString(16)}`;
    });
  return `'${escaped}'`;
}

/** An identifier as the key of an object literal. Only a computed key makes `__proto__` an ordinary property. */
export function propertyKey(key: string): string {
  return key === '__proto__' ? `[${quote(key)}]` : key;
}

/** A declared default as an expression. `bytesClass` gives the name of `Uint8Array`. */
export function literal(value: NonNullable<ProtoField['default']>, bytesClass: () => string): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'object') return `new ${bytesClass()}([${value.join(', ')}])`;
  return Object.is(value, -0) ? '-0' : `${value}`;
}

/** Lines one level further in. */
export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** The lines of a TSDoc comment. The text can neither end the comment nor start a tag or a compiler directive. */
export function docComment({ comment, isDeprecated }: ProtoNamed): string[] {
  const text = comment.replace(/\*\//g, '*\\/').replace(/(?<![\w\\])@/g, '\\@');
  const lines = text === '' ? [] : text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.trimEnd());
  if (isDeprecated) lines.push(...(lines.length > 0 ? [''] : []), '@deprecated');
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}
