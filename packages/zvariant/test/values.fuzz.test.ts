import { t } from '@x/sval';
import { assertSignature, fromBytes, isSignature, signatureOf, toBytes, Variant, ZvariantError, z } from '@x/zvariant';
import { codecOf, Reader } from '@x/zvariant/wire';
import { expect, test } from 'vitest';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';
import { attempt, FORMATS, GVARIANT, hex } from './support/bytes.js';
import { glib, libdbusAccepts } from './support/peers.js';
import { FDS, samplesOf } from './support/samples.js';

const isRefusal = (error: unknown) => error instanceof ZvariantError;

function corpusOf(format: 'dbus' | 'gvariant', endian: 'little' | 'big' = 'little') {
  const samples = samplesOf(format, 400, 2);
  const corpus = samples.map(({ signature, value }) => toBytes(signature, value, { format, endian, fds: FDS }));
  return { signatures: samples.map(({ signature }) => signature), corpus };
}

function skipsWhole(signature: string, bytes: Uint8Array) {
  const reader = new Reader();
  reader.reset(bytes, new DataView(bytes.buffer), 0, 0, bytes.length, true, []);
  return !attempt(() => codecOf(signature).skip(reader)) && reader.offset === bytes.length;
}

/** The cases on which we and a peer differ. Both must have accepted some and refused some. */
function differences<T>(cases: T[], ours: (boolean | undefined)[], theirs: boolean[]) {
  expect(new Set(theirs).size).toBe(2);
  return cases.flatMap((each, i) => (ours[i] === undefined || ours[i] === theirs[i] ? [] : [{ each, ours: ours[i] }]));
}

/** Whether decoding succeeds. The peers know nothing of the descriptor table, so an index outside it settles nothing. */
function decodes(signature: string, input: Uint8Array, format: 'dbus' | 'gvariant') {
  const error = attempt(() => fromBytes(signature, input, { format, fds: FDS }));
  return error?.code === 'BAD_FD' ? undefined : !error;
}

test.each([
  ['dbus', 'little'],
  ['dbus', 'big'],
  ['gvariant', 'little'],
  ['gvariant', 'big'],
] as const)('mutated %s, %s-endian, is refused or decodes to a value that encodes again', (format, endian) => {
  const { signatures, corpus } = corpusOf(format, endian);
  const options = { format, endian, fds: FDS };
  const parse = (input: Uint8Array, index: number) => {
    const signature = signatures[index]!;
    const value = fromBytes(signature, input, options);
    if (attempt(() => toBytes(signature, value, options))) throw new Error('a decoded value does not encode');
  };
  const { accepted, refused } = fuzz({ corpus, runs: 8000, parse, isRefusal });
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});

test.each(FORMATS)('a mutated $format variant that decodes encodes to the same bytes', ({ format }) => {
  const variants = samplesOf(format, 400, 2).map(({ signature, value }) => new Variant(signature, value));
  const corpus = variants.map((variant) => toBytes('v', variant, { format, fds: FDS }));
  const parse = (input: Uint8Array) => {
    const variant = fromBytes('v', input, { format });
    const again = hex(toBytes('v', variant, { format }));
    // An engine may turn a signalling NaN into a quiet one.
    if (again !== hex(input) && !String(variant).includes('nan')) throw new Error(`it came back as ${again}`);
  };
  expect(fuzz({ corpus, runs: 8000, parse, isRefusal }).accepted).toBeGreaterThan(200);
});

test('mutated D-Bus values are accepted exactly when libdbus accepts them', () => {
  const { signatures, corpus } = corpusOf('dbus');
  const inputs = [...mutants(corpus, 10_000)].map(({ input, index }) => [signatures[index]!, input] as const);
  const cases = inputs.map(([signature, input]): [string, string] => [signature, hex(input)]);
  const theirs = libdbusAccepts(cases);
  expect(
    differences(
      cases,
      inputs.map(([signature, input]) => skipsWhole(signature, input)),
      theirs,
    ),
  ).toEqual([]);
  expect(
    differences(
      cases,
      inputs.map(([signature, input]) => decodes(signature, input, 'dbus')),
      theirs,
    ),
  ).toEqual([]);
});

test('mutated GVariant values are accepted exactly when they are normal form to GLib', () => {
  const { signatures, corpus } = corpusOf('gvariant');
  const inputs = [...mutants(corpus, 10_000)].map(({ input, index }) => [signatures[index]!, input] as const);
  const cases = inputs.map(([signature, input]): [string, string] => [signature, hex(input)]);
  const ours = inputs.map(([signature, input]) => decodes(signature, input, GVARIANT.format));
  expect(differences(cases, ours, glib.isNormal(cases))).toEqual([]);
});

test('mutated signatures are accepted exactly when libdbus and GLib accept them', () => {
  const corpus = [...corpusOf('dbus').signatures, ...corpusOf('gvariant').signatures].map((text) => Buffer.from(text));
  const texts = [...mutants(corpus, 10_000)].map(({ input }) => Buffer.from(input).toString('latin1'));

  // libdbus counts only array codes in a row towards the limit of 32, and the specification counts all that nest.
  const nestsTooDeeply = (text: string) => attempt(() => assertSignature(text))?.reason.includes('arrays nest deeper');
  const short = texts.filter((text) => text.length < 256 && !nestsTooDeeply(text));
  const asValue = (text: string) => hex(Buffer.from(`${String.fromCharCode(text.length)}${text}\0`, 'latin1'));
  expect(differences(short, short.map(isSignature), libdbusAccepts(short.map((text) => ['g', asValue(text)])))).toEqual(
    [],
  );

  // GLib's type strings also have wildcards, which no value has as its type.
  const definite = texts.filter((text) => !/[*?r\0]/.test(text));
  const ours = definite.map((text) => !attempt(() => signatureOf(text)));
  expect(differences(definite, ours, glib.isType(definite))).toEqual([]);
});

test.each(FORMATS)('mutated $format read by a schema is refused or decodes', (options) => {
  const schema = t.record({
    mode: z.enum(['on', 'off'], { repr: 's' }),
    shape: t.union({ point: t.tuple([t.i8, t.char]), named: t.record({ x: t.i16, name: t.text }) }),
    owner: z.optional(z.objectPath),
    access: z.flags(['read', 'write'], { repr: 'y' }),
    hints: z.dict({ level: t.f32, extra: t.option(z.variant), tags: t.option(t.map(t.u8, t.text)) }),
  });
  const corpus = [new Variant('as', ['a']), undefined].map((extra) =>
    toBytes(
      schema,
      {
        mode: 'on',
        shape: { case: 'point', value: [-1, 'é'] },
        owner: '/a',
        access: ['write'],
        hints: { level: 0.5, extra, tags: new Map([[1, 'one']]) },
      },
      options,
    ),
  );
  const { accepted, refused } = fuzz({
    corpus,
    runs: 4000,
    parse: (input) => fromBytes(schema, input, options),
    isRefusal,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});
