import { t } from '@x/sval';
import { fromProtobuf, pb, streamToProtobuf } from '@x/sval-protobuf';
import { ValueBag } from '@x/value-bag';
import { expect, test } from 'vitest';

const bytesOf = (value: unknown) => streamToProtobuf(ValueBag.from(value)).toBytes();

test('a bag with half of an emoji reaches protobuf as U+FFFD', () => {
  expect(Buffer.from(bytesOf('hi 😀'.slice(0, 4))).toString('hex')).toBe('0a06686920efbfbd');
});

test('a wrong element of a packed field costs only that field', () => {
  const Row = t.record({ id: t.text, sizes: pb.packed(t.u8) });
  expect(fromProtobuf(t.record({ id: t.text, sizes: t.text }), bytesOf(Row.of({ id: 'a', sizes: [1, 300] })))).toEqual({
    id: 'a',
    sizes: '[Threw SvalError: sizes[1]: 300 does not fit u8]',
  });
});
