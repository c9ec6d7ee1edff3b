// Run by text-limits.test.ts in a process of its own, with a small heap. Prints the outcome of each case as JSON.
import { t } from '@x/sval';
import { pb, toProtobuf } from '@x/sval-protobuf';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { Any } from '@x/sval-protobuf/well-known';
import { printOutcomes } from './print-outcomes.js';

const MIB = 2 ** 20;
const Node = pb.message(
  {
    next: t.lazy(() => Node),
    all: t.seq(t.lazy(() => Node)),
    text: t.text,
    data: t.binary,
    wide: t.seq(t.i64),
    real: t.f64,
    map: t.map(t.u32, t.binary),
    any: Any,
  },
  { name: 'Node', reserved: ['gone'] },
);
const options = { registry: [Node] };
const fill = (piece, size) => piece.repeat(size / piece.length);
const read = (text, more) => fromProtoText(Node, text, { ...options, ...more });
const packed = (value) => ({ any: { typeUrl: 'a/Node', value } });

const cases = {
  pastTheDefaultSize: () => read(new Uint8Array(64 * MIB + 1)),
  deep: () => read(fill('next{', 8 * MIB)),
  deepAndSkipped: () => read(fill('gone{', 8 * MIB)),
  pastTheCallStack: () => read(fill('next{', 8 * MIB), { maxDepth: Infinity }),
  emptyMessages: () => read(`all:[${fill('{},', 8 * MIB)}{}]`),
  integers: () => read(`wide:[${fill('1,', 8 * MIB)}1]`),
  entries: () => read(Array.from({ length: 500_000 }, (_, key) => `map{key:${key}}`).join('')),
  longString: () => read(`text:"${fill('a', 32 * MIB)}"`).text.length,
  escapes: () => read(`data:"${fill('\\n', 8 * MIB)}"`).data.length,
  literals: () => read(`text:${fill('"ab"', 8 * MIB)}`).text.length,
  comments: () => read(`${fill('#\n', 8 * MIB)}real:1`).real,
  longInteger: () => read(`wide:${fill('9', 16 * MIB)}`),
  longZeros: () => Number(read(`wide:${fill('0', 16 * MIB)}7`).wide[0]),
  longFloat: () => read(`real:1.${fill('0', 16 * MIB)}`).real,
  longName: () => read(`${fill('a', 16 * MIB)}:1`),
  longSnakeName: () => read(`${fill('a_', 32 * MIB)}:1`),
  keptStrings: () =>
    Array.from({ length: 80 }, () => read(`text:"a string of some length"#${fill('.', 4 * MIB)}`)).length,
  longBrackets: () => read(`[${fill('a ', 16 * MIB)}]:1`),
  writtenBytes: () => toProtoText(Node, { data: new Uint8Array(8 * MIB) }).length,
  writtenEscapes: () => toProtoText(Node, { text: fill('\n', 4 * MIB) }).length,
  // Its messages would not fit the heap, so the Any is written as bytes.
  writtenAny: () => toProtoText(Node, packed(Buffer.alloc(4 * MIB, '1200', 'hex')), options).slice(0, 16),
  // Each level would fit on its own.
  writtenLevels() {
    const all = Buffer.alloc(150_000, '1200', 'hex');
    let value = {};
    for (let depth = 0; depth < 12; depth++) value = packed(Buffer.concat([all, toProtobuf(Node, value)]));
    return toProtoText(Node, value, options).includes('type_url');
  },
  writtenChain() {
    let value = {};
    for (let depth = 0; depth < 2000; depth++) value = packed(toProtobuf(Node, value));
    return toProtoText(Node, value, options).includes('type_url');
  },
};

printOutcomes(cases);
