export const LINE_WIDTH = 120;

/** Makes text from a document safe on one line: no line break, terminal control or change of writing direction. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]+/gu, ' ');
}

/** Text must not end the comment, nor pass for a tag such as `@internal` or a directive such as `@ts-expect-error`. */
function escaped(line: string): string {
  return oneLine(line.replaceAll('\t', '  '))
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\w`\\])@/g, '\\@')
    .trimEnd();
}

/** Breaks a line at spaces. What follows the first line of a list item is indented under its text. */
function wrapped(line: string, width: number): string[] {
  if (line.length <= width) return [line];
  const lead = /^ {0,40}(?:[-*] )?/.exec(line)![0];
  const lines: string[] = [];
  let current = '';
  for (const word of line.slice(lead.length).split(' ')) {
    if (current !== '' && lead.length + current.length + 1 + word.length > width) {
      lines.push(current);
      current = '';
    }
    current += current === '' ? word : ` ${word}`;
  }
  lines.push(current);
  return lines.map((text, index) => (index === 0 ? lead : ' '.repeat(lead.length)) + text);
}

/** The block tags of a comment, each with its Markdown. One that is `undefined` is left out. */
export type Tags = Readonly<Record<string, string | undefined>>;

/** The lines of a TSDoc comment, or none if there is nothing to say. */
export function docComment(indent: string, markdown: string | undefined, tags: Tags = {}): string[] {
  const linesOf = (text: string): string[] => text.split('\n').map(escaped);
  const body = markdown ? linesOf(markdown) : [];
  const tagged = Object.entries(tags).flatMap(([tag, text]) =>
    text === undefined ? [] : linesOf(text).map((line, index) => (index === 0 ? `@${tag} ${line}`.trimEnd() : line)),
  );
  const lines = body.concat(body.length > 0 && tagged.length > 0 ? [''] : [], tagged);
  if (lines.length === 0) return [];
  const single = `${indent}/** ${lines[0]} */`;
  if (lines.length === 1 && single.length <= LINE_WIDTH) return [single];
  let fenced = false;
  const filled = lines.flatMap((line) => {
    if (line.startsWith('```')) fenced = !fenced;
    return fenced ? [line] : wrapped(line, LINE_WIDTH - indent.length - 3);
  });
  return [`${indent}/**`, ...filled.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}
