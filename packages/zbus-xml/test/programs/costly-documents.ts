// Reads documents within the default limits that are made to cost memory, and prints the outcome of each.
import { parseIntrospection } from '@x/zbus-xml';

const filled = (piece: string, size: number) => piece.repeat(size / piece.length);
const methods = (write: (name: string) => string) =>
  `<node><interface name="a.b">${['A', 'B', 'C', 'D'].map(write).join('')}</interface></node>`;
const commented = (piece: string, size: number) =>
  methods((name) => `<!-- ${name}: ${filled(piece, size / 4)} --><method name="${name}"/>`);

const KINDS: Record<string, (size: number) => string> = {
  elements: (size) => `<node>${filled('<node>abcdefg</node>', size)}</node>`,
  references: (size) => commented('@a ', size),
  hyphens: (size) => commented('-a', size),
  tabs: (size) => methods((name) => `<method name="${name}" x:y="${filled('a\t', size / 4)}"/>`),
  lineBreaks: (size) => methods(() => `${filled('\r', size / 4)}<a:b/>`),
};

function outcome(xml: string) {
  try {
    parseIntrospection(xml);
    return 'read';
  } catch (error) {
    return error.message.includes('(maxDecodedBytes)') ? 'refused' : error.message;
  }
}

const outcomes = Object.entries(KINDS).map(([name, make]) => [
  name,
  [400_000, 7_900_000].map((size) => outcome(make(size))),
]);
console.log(JSON.stringify(Object.fromEntries(outcomes)));
