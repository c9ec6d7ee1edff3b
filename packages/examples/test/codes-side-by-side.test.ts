// Causes each fault of the table "Codes side by side" in docs/errors.md, in each of its formats.
import { readFileSync } from 'node:fs';
import { t } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { fromProtoText } from '@x/sval-protobuf/text';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { expect, test } from 'vitest';

const Small = t.record({ n: t.i8 });
const Choice = t.record({ n: t.enum(['A']) });
const Nested = t.record({ inner: t.record({ inner: Small }) });
const nested = { inner: { inner: { n: 1 } } };
const ByRecord = t.map(Small, t.text);

const FAULTS = {
  'A value to write does not fit its type.': [
    () => toBytes(Small, { n: 300 }),
    () => toJson(Small.of({ n: 300 })),
    () => toProtobuf(Small, { n: 300 }),
  ],
  'The format has no form for a type.': [
    () => toBytes(ByRecord, new Map()),
    () => toJson(ByRecord.of(new Map([[{ n: 1 }, 'a']]))),
    () => toProtobuf(t.record({ names: pb.packed(t.text as never) }), { names: [] }),
  ],
  'Text has a syntax error.': [
    () => Variant.parse('[1;'),
    () => fromJson(Small, '{;'),
    () => fromProtoText(Small, 'n: 1 }'),
  ],
  'The input ends too early.': [
    () => fromBytes(Small, Uint8Array.of(1)),
    () => fromJson(Small, '{"n":'),
    () => fromProtobuf(Small, Uint8Array.of(8)),
  ],
  'A number in the input is out of range.': [
    () => fromBytes(Small, toBytes('(n)', [300])),
    () => fromJson(Small, '{"n":300}'),
    () => fromProtobuf(Small, toProtobuf(t.record({ n: t.i32 }), { n: 300 })),
  ],
  'An unknown enum value is refused.': [
    () => fromBytes(Choice, toBytes('(u)', [7])),
    () => fromJson(Choice, '{"n":"B"}'),
    () => fromProtobuf(Choice, Uint8Array.of(8, 7), { unknownCases: 'refuse' }),
  ],
  'An unknown key is refused.': [
    () => fromBytes(z.dict({}, { unknownKeys: 'refuse' }), toBytes('a{sv}', { other: true })),
    () => fromJson(Small, '{"n":1,"other":true}', { unknownKeys: 'refuse' }),
    () => fromProtoText(Small, 'other: true'),
  ],
  'The input nests too deeply.': [
    () => Variant.parse(`${'<'.repeat(200)}1${'>'.repeat(200)}`),
    () => fromJson(Nested, JSON.stringify(nested), { maxDepth: 1 }),
    () => fromProtobuf(Nested, toProtobuf(Nested, nested), { maxDepth: 1 }),
  ],
  'The input or its value is too large.': [
    () => fromBytes('aas', toBytes('aas', [[], []]), { maxDecodedBytes: 1 }),
    () => fromJson(Small, '{"n":1}', { maxBytes: 1 }),
    () => fromProtobuf(Small, Uint8Array.of(8, 1), { maxBytes: 1 }),
  ],
};

function outcomeOf(fault: () => unknown) {
  try {
    return `returned ${fault()}`;
  } catch (error) {
    const { name, code } = error as Error & { code: string };
    return `${name} ${code}`;
  }
}

test('each format gives the code that the manual lists for a fault', () => {
  const page = readFileSync(new URL('../../../docs/errors.md', import.meta.url), 'utf8');
  const [head, , ...rows] = page
    .slice(page.indexOf('| the fault'))
    .split('\n\n')[0]!
    .split('\n')
    .map((row) => row.split('|').slice(1, -1));
  const quoted = (cell: string) => cell.split('`')[1];
  const classes = head!.slice(1).map(quoted);
  const listed = rows.map(([fault, ...codes]) => [
    fault!.trim(),
    codes.map((code, i) => `${classes[i]} ${quoted(code)}`),
  ]);

  const caused = Object.entries(FAULTS).map(([fault, causes]) => [fault, causes.map(outcomeOf)]);
  expect(Object.fromEntries(caused)).toEqual(Object.fromEntries(listed));
});
