// Reads short texts that stand for far larger values, and prints the outcome of each.
import { t } from '@x/sval';
import { fromJson } from '@x/sval/json';
import { fromProtobuf, toProtobuf } from '@x/sval-protobuf';
import { isSignature, unescapePathElement, Variant, z } from '@x/zvariant';

const SIZE = 8_000_000;
const filled = (piece: string, size = SIZE) => piece.repeat(size / piece.length);
const list = (element: string, size = SIZE) => `[${filled(`${element},`, size)}${element}]`;
const maybes = (count: number) => `[${'just '.repeat(120)}1${',1'.repeat(count)}]`;
const kept = JSON.stringify({ $unknown: { a: maybes(2000) } });

const cases: Record<string, () => unknown> = {
  impliedJusts: () => Variant.parse(maybes(50_000)),
  declaredMaybes: () => Variant.parse(list('1', 100_000), `a${'m'.repeat(120)}i`),
  shortLists: () => Variant.parse(list('[0]')),
  numbers: () => Variant.parse(list('0')),
  longTuple: () => Variant.parse(`(${filled('0,')}0)`),
  byteStrings: () => Variant.parse(list("b''")),
  entries: () => Variant.parse(`{${filled('1:1,')}1:1}`),
  declarations: () => Variant.parse(list(`<@m(${'ai'.repeat(5000)}) nothing>`)),
  keptInJson: () => fromJson(t.seq(z.dict({}, { unknownKeys: 'keep' })), list(kept, 1_000_000)),
  variantsInJson: () => fromJson(z.portable('av'), list('{"signature":"aay","value":[[],[],[],[],[],[],[],[]]}')),
  bytesInJson: () => fromJson(z.portable('v'), `{"signature":"aay","value":${list('[]', 3_000_000)}}`),
  keptInProtobuf() {
    const texts = new Map(Array.from({ length: 40 }, (_, i) => [`k${i}`, maybes(5000)]));
    const bytes = toProtobuf(t.record({ texts: t.map(t.text, t.text) }), { texts });
    return fromProtobuf(z.dict({}, { unknownKeys: 'keep' }), bytes);
  },
  escapes: () => Variant.parse(`'${filled('a\\n')}'`).as('s').length,
  wideBytes: () => Variant.parse(`b'${filled('€')}'`).as('ay').length,
  pathElement: () => unescapePathElement(filled('_61')).length,
  signature: () => isSignature(filled('(')),
};

const outcomes: Record<string, unknown> = {};
for (const [name, run] of Object.entries(cases)) {
  try {
    const result = run();
    outcomes[name] = typeof result === 'object' ? 'read' : result;
  } catch (error) {
    outcomes[name] = error.message.includes('maxDecodedBytes') ? 'refused' : error.message;
  }
}
console.log(JSON.stringify(outcomes));
