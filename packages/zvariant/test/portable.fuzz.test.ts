import { SvalError } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, ProtobufError, streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromBytes, signatureOf, toBytes, Variant, ZvariantError, z } from '@x/zvariant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { descriptorSet } from '../../anybuf/test/protoc.js';
import { randomFiles } from '../../sval-protobuf/test/random-files.js';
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

test("messages of random .proto files keep protoc's bytes through every format", () => {
  const { sources, types } = randomFiles(12);
  const set = fromDescriptorSet(descriptorSet(sources));
  let trips = 0;
  for (const { fullName, samples: messages } of types) {
    const portable = z.portable(set.message(fullName));
    for (const { bytes, text } of messages) {
      const value = fromProtobuf(portable, bytes);
      const isForbidden = /\\u0000/.test(toJson(portable.of(value)));
      for (const [format, roundTrip] of Object.entries(ROUND_TRIPS)) {
        if (isForbidden && ['D-Bus', 'GVariant'].includes(format)) {
          expect(() => roundTrip(portable, value)).toThrow('cannot hold a NUL');
          continue;
        }
        const again = hex(toProtobuf(portable, roundTrip(portable, value)));
        expect({ format, text, bytes: again }).toEqual({ format, text, bytes: hex(bytes) });
        trips++;
      }
    }
  }
  expect(trips).toBeGreaterThan(types.length * 8);
});

test.each([
  ['D-Bus', toBytes, fromBytes, ZvariantError],
  ['protobuf', toProtobuf, fromProtobuf, ProtobufError],
  ['JSON', (schema, value) => Buffer.from(toJson(schema.of(value))), fromJson, SvalError],
])("mutated %s is read, or refused with the format's own error", (_, write, read, Refusal) => {
  const { accepted, refused } = fuzz({
    corpus: samples.map(({ portable, value }) => write(portable, value)),
    runs: 3000,
    parse: (bytes, index) => void read(samples[index]!.portable, bytes),
    isRefusal: (error) => error instanceof Refusal,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});
