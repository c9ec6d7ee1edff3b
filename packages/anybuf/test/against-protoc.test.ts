import { Anybuf, Bufany } from '@x/anybuf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex, protocEncode } from './protoc.js';
import { literal, SCALARS } from './scalars.js';

describe.each(Object.entries(SCALARS))('%s', (type, arbitrary) => {
  const Type = type[0].toUpperCase() + type.slice(1);
  const isPackable = type !== 'string' && type !== 'bytes';
  const keyType = ['float', 'double', 'bytes'].includes(type) ? 'string' : type;
  const proto = `
    message All { repeated Row rows = 1; }
    message Row {
      ${type} one = 1;
      optional ${type} present = 15;
      repeated ${type} many = 16 ${isPackable ? '[packed = false]' : ''};
      repeated ${type} packed = 2048;
      map<${keyType}, ${type}> entries = 536870911;
    }`;
  const zero = Bufany.deserialize(new Uint8Array())[type](1);
  const rows = fc.sample(
    fc.record({ one: fc.oneof(arbitrary, fc.constant(zero)), many: fc.array(arbitrary), key: SCALARS[keyType] }),
    { seed: 5, numRuns: 150 },
  );

  it('is written as protoc writes it, and read back from what protoc wrote', () => {
    const text = rows.map(({ one, many, key }) => {
      const [single, list] = [literal(one), `[${many.map(literal)}]`];
      return `rows { one: ${single} present: ${single} many: ${list} packed: ${list}
        entries { key: ${literal(key)} value: ${single} } }`;
    });
    const expected = protocEncode(proto, 'All', text.join('\n'));

    const written = rows.map(({ one, many, key }) =>
      new Anybuf()
        [`append${Type}`](1, one)
        .appendOptional(15, type, one)
        [`appendRepeated${Type}`](16, many)
        [`append${isPackable ? 'Packed' : 'Repeated'}${Type}`](2048, many)
        .appendMap(536_870_911, keyType, type, new Map([[key, one]])),
    );
    expect(hex(new Anybuf().appendRepeatedMessage(1, written).toBytes())).toBe(hex(expected));

    const read = Bufany.deserialize(expected).repeatedMessage(1);
    expect(
      read.map((row) => [
        row[type](1),
        row[type](15),
        row[`repeated${Type}`](16),
        row[`repeated${Type}`](2048),
        row.map(536_870_911, keyType, type),
      ]),
    ).toEqual(rows.map(({ one, many, key }) => [one, one, many, many, new Map([[key, one]])]));
  });
});

it('writes lengths of one to four bytes as protoc does', () => {
  const proto = 'message M { M inner = 1; repeated string texts = 2; }';
  for (const sizes of [[0], [125], [126], [39, 40, 42, 43, 63, 64, 127, 128], [16_381], [16_384], [700_000]]) {
    const texts = sizes.flatMap((size) =>
      (sizes.length > 1 || size > 16_383 ? ['a', 'é', '€'] : ['a']).map((unit) => unit.repeat(size)),
    );
    const bytes = new Anybuf().appendMessage(1, new Anybuf().appendRepeatedString(2, texts)).toBytes();
    expect(Buffer.compare(bytes, protocEncode(proto, 'M', `inner { texts: ${JSON.stringify(texts)} }`))).toBe(0);
    expect(Bufany.deserialize(bytes).message(1).repeatedString(2)).toEqual(texts);
  }
});
