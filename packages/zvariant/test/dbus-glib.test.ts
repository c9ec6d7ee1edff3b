import { fromBytes, readValue, sizeOf, toBytes } from '@x/zvariant';
import { codecsOf, Reader, Writer } from '@x/zvariant/wire';
import { describe, expect, test } from 'vitest';
import { hex, unhex } from './support/bytes.js';
import { type GlibNode, glib } from './support/peers.js';
import { FDS, samplesOf } from './support/samples.js';

// Each body starts with 0 to 7 bytes, so that the value lies at every position.
const samples = samplesOf('dbus', 1500).map((sample, i) => ({ ...sample, position: i % 8 }));
const bodies = glib.dbus(samples.map(({ node, position }) => [...Array<GlibNode>(position).fill(['y', '0']), node]));

describe.each(['little', 'big'] as const)('random values beside Gio.DBusMessage.to_blob, %s-endian', (endian) => {
  const cases = samples.map((sample, i) => ({
    ...sample,
    bytes: unhex(bodies[i]![endian]).subarray(sample.position),
    options: { endian, position: sample.position, fds: FDS },
  }));

  test('encode to the same bytes', () => {
    for (const { signature, value, bytes, options } of cases) {
      expect(hex(toBytes(signature, value, options)), signature).toBe(hex(bytes));
    }
  });

  test('measure the same size', () => {
    for (const { signature, value, bytes, options } of cases) {
      expect(sizeOf(signature, value, options), signature).toBe(bytes.length);
    }
  });

  test("decode from GLib's bytes, and encode back to them", () => {
    for (const { signature, value, bytes, options } of cases) {
      const decoded = fromBytes(signature, bytes, options);
      expect(decoded, signature).toStrictEqual(value);
      expect(hex(toBytes(signature, decoded, options)), signature).toBe(hex(bytes));
    }
  });

  test('report the bytes read when more follow', () => {
    for (const { signature, bytes, options } of cases) {
      expect(readValue(signature, Buffer.concat([bytes, unhex('ffff')]), options).bytesRead).toBe(bytes.length);
    }
  });

  test('go back to back through one dirty writer, and are skipped whole', () => {
    const writer = new Writer(1);
    const reader = new Reader();
    writer.littleEndian = endian === 'little';
    writer.fds = [...FDS];
    for (const [i, { signature, value, position }] of cases.entries()) {
      if (i % 5 === 0) writer.offset = 0;
      writer.bytes.fill(0xee, writer.offset);
      writer.origin = writer.offset;
      const codecs = codecsOf('y'.repeat(position) + signature);
      for (const [n, codec] of codecs.entries()) codec.write(writer, n < position ? 0 : value);
      expect(hex(writer.bytes.subarray(writer.origin, writer.offset)), signature).toBe(bodies[i]![endian]);

      reader.reset(writer.bytes, writer.view, writer.origin, writer.origin, writer.offset, writer.littleEndian, []);
      for (const codec of codecs) codec.skip(reader);
      expect(reader.offset, signature).toBe(writer.offset);
    }
  });
});
