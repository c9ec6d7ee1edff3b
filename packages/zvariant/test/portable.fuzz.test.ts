import { toJson } from '@x/sval/json';
import { streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromBytes, signatureOf, toBytes, Variant, ZvariantError, z } from '@x/zvariant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { GVARIANT, hex } from './support/bytes.js';
import { ROUND_TRIPS } from './support/formats.js';
import { glib, libdbusAccepts } from './support/peers.js';
import { schemaAndValue } from './support/random-schemas.js';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const samples = fc
  .sample(schemaAndValue, { seed, numRuns: 400 * Number(process.env.FUZZ_SCALE ?? 1) })
  .map((sample) => ({ ...sample, portable: z.portable(sample.schema) }));

test.each(Object.entries(ROUND_TRIPS))('every value of a random schema comes back from %s', (_, roundTrip) => {
  for (const { source, portable, value } of samples) {
    expect({ source, value: roundTrip(portable, value) }).toEqual({ source, value });
  }
});

test('libdbus and GLib take the bytes as well-formed', () => {
  const encoded = (options?: typeof GVARIANT) =>
    samples.map(({ portable, value }): [string, string] => [
      signatureOf(portable),
      hex(toBytes(portable, value, options)),
    ]);
  expect(libdbusAccepts(encoded())).toEqual(samples.map(() => true));
  expect(glib.isNormal(encoded(GVARIANT))).toEqual(samples.map(() => true));
});

test('a variant of a portable schema gives the value back', () => {
  for (const { source, portable, value } of samples) {
    expect({ source, value: new Variant(portable, value).as(portable) }).toEqual({ source, value });
  }
});

test('streaming writes what the compiled writers do', () => {
  for (const { source, portable, value } of samples) {
    const bound = portable.of(value);
    // Any other `Value` goes through the stream.
    const streamed = { streamTo: bound.streamTo.bind(bound) };
    expect({ source, json: toJson(streamed) }).toEqual({ source, json: toJson(bound) });
    const protobuf = hex(streamToProtobuf(bound).toBytes());
    expect({ source, protobuf }).toEqual({ source, protobuf: hex(toProtobuf(portable, value)) });
  }
});

test('mutated D-Bus data is read or refused with a ZvariantError', () => {
  const { accepted, refused } = fuzz({
    corpus: samples.map(({ portable, value }) => toBytes(portable, value)),
    runs: 4000,
    parse: (bytes, index) => void fromBytes(samples[index]!.portable, bytes),
    isRefusal: (error) => error instanceof ZvariantError,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});
