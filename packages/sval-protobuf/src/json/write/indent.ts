import { JsonScanner } from '@x/sval/json';

/** Lays out JSON that has no white space as `JSON.stringify` would. Parsing it first would reorder keys and lose `-0`. */
export function indented(json: string, unit: string): string {
  const input = new JsonScanner(json, 0);
  let text = '';
  let copied = 0;
  let lineStart = '\n';
  const insert = (at: number, space: string): void => {
    text += json.slice(copied, at) + space;
    copied = at;
  };
  while (input.offset < json.length) {
    const character = json[input.offset];
    if (character === '"') {
      input.string();
      continue;
    }
    const after = ++input.offset;
    if (character === ':') insert(after, ' ');
    else if (character === ',') insert(after, lineStart);
    else if (character === '}' || character === ']') {
      lineStart = lineStart.slice(0, -unit.length);
      insert(after - 1, lineStart);
    } else if (character === '{' || character === '[') {
      if (json[after] === '}' || json[after] === ']') input.offset++;
      else {
        lineStart += unit;
        insert(after, lineStart);
      }
    }
  }
  return text + json.slice(copied);
}
