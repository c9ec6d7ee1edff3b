import { Fd, Variant } from '@x/zvariant';
import fc from 'fast-check';
import type { GlibNode } from './peers.js';

/** One value, as we decode it and as GLib is told to build it. */
export interface Sample {
  signature: string;
  value: unknown;
  node: GlibNode;
}

interface Type {
  signature: string;
  samples: fc.Arbitrary<Sample>;
}

/** The descriptor table of every sample. Each number is its index, which is all that GLib sees. */
export const FDS = [0, 1, 2].map((n) => Fd.borrow(n));

function typeOf<T>(signature: string, from: fc.Arbitrary<T>, make: (drawn: T) => [unknown, GlibNode[1]]): Type {
  const samples = from.map(make).map(([value, content]): Sample => ({ signature, value, node: [signature, content] }));
  return { signature, samples };
}

const scalar = (signature: string, from: fc.Arbitrary<unknown>) =>
  typeOf(signature, from, (value) => [value, typeof value === 'boolean' ? value : String(value)]);

function doubleBits(value: number) {
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return bits.toString('hex');
}

// Characters that every Unicode version since 6 classes alike, because printing depends on that.
const unit = fc.constantFrom(...'abcXYZ09 _\'"\\\n\t\x07\x01\x7féߊࠀ€\ufeff\u200b\uffff😀\u{10ffff}');
const TEXT = fc.oneof(fc.string(), fc.string({ unit }), fc.string({ unit, minLength: 60, maxLength: 130 }));
const PATH = fc.array(fc.stringMatching(/^\w{1,8}$/), { maxLength: 4 }).map((parts) => `/${parts.join('/')}`);

const KEYS = [
  scalar('y', fc.integer({ min: 0, max: 255 })),
  scalar('b', fc.boolean()),
  scalar('n', fc.integer({ min: -(2 ** 15), max: 2 ** 15 - 1 })),
  scalar('q', fc.integer({ min: 0, max: 2 ** 16 - 1 })),
  scalar('i', fc.integer()),
  scalar('u', fc.integer({ min: 0, max: 2 ** 32 - 1 })),
  scalar('x', fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  scalar('t', fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })),
  typeOf('d', fc.oneof(fc.double(), fc.integer(), fc.float()), (value) => [value, doubleBits(value)]),
  typeOf('h', fc.constantFrom(...FDS), (fd) => [fd, String(fd.raw)]),
  scalar('s', TEXT),
  scalar('o', PATH),
  scalar('g', fc.constantFrom('', 'i', 'a{sv}', '(ii)as', 'aay')),
];

const values = (children: Sample[]) => children.map(({ value }) => value);
const nodes = (children: Sample[]) => children.map(({ node }) => node);

const arrayOf = (element: Type) =>
  typeOf(`a${element.signature}`, fc.array(element.samples, { maxLength: 4 }), (children) => [
    element.signature === 'y' ? Uint8Array.from(values(children) as number[]) : values(children),
    nodes(children),
  ]);

const structOf = (members: Type[], [open, close] = '()') =>
  typeOf(
    open + members.map(({ signature }) => signature).join('') + close,
    fc.tuple(...members.map(({ samples }) => samples)),
    (children) => [values(children), nodes(children)],
  );

function dictOf([key, value]: [Type, Type]) {
  const entry = structOf([key, value], '{}');
  const keyOf = (sample: Sample) => (sample.value as unknown[])[0];
  const entries = fc.array(
    entry.samples.filter((sample) => !Object.is(keyOf(sample), -0)),
    { maxLength: 4 },
  );
  return typeOf(`a${entry.signature}`, entries, (drawn) => {
    const byKey = drawn.map((sample) => [keyOf(sample), sample] as const);
    // An object puts integer-like keys first, and GLib must be given the same order.
    const asObject = 'sog'.includes(key.signature);
    const children: Sample[] = asObject ? Object.values(Object.fromEntries(byKey)) : [...new Map(byKey).values()];
    const pairs = values(children) as [string, unknown][];
    return [asObject ? Object.fromEntries(pairs) : new Map(pairs), nodes(children)];
  });
}

const maybeOf = (inner: Type) =>
  typeOf(`m${inner.signature}`, fc.array(inner.samples, { maxLength: 1 }), (children) => [
    children[0] && inner.signature.startsWith('m') ? values(children) : children[0]?.value,
    nodes(children),
  ]);

function types(gvariant: boolean, depth: number): fc.Arbitrary<Type> {
  const key = fc.constantFrom(...KEYS);
  if (depth === 0) return key;
  const inner = types(gvariant, depth - 1);
  const anyValue = inner.chain(({ samples }) => samples);
  const variant = typeOf('v', anyValue, ({ signature, value, node }) => [new Variant(signature, value), [node]]);
  const common = [
    key,
    fc.constant(variant),
    inner.filter(({ signature }) => !signature.startsWith('{')).map(arrayOf),
    fc.array(inner, { minLength: gvariant ? 0 : 1, maxLength: 4 }).map((members) => structOf(members)),
    fc.tuple(key, inner).map(dictOf),
  ];
  const extra = [inner.map(maybeOf), fc.tuple(key, inner).map((members) => structOf(members, '{}'))];
  return fc.oneof(...common, ...(gvariant ? extra : []));
}

/** Random values of random types that the format can carry, the same on every run. */
export function samplesOf(format: 'dbus' | 'gvariant', count: number, seed = 1): Sample[] {
  const any = types(format === 'gvariant', 4).chain(({ samples }) => samples);
  return fc.sample(any, { seed, numRuns: count });
}
