import { t } from '@x/sval';
import { fromProtobuf, pb } from '@x/sval-protobuf';
import { fromProtoJson } from '@x/sval-protobuf/json';
import { fromProtoText } from '@x/sval-protobuf/text';
import { z } from '@x/zvariant';
import { expect, test } from 'vitest';

const Unit = pb.message({ id: t.u32, path: z.objectPath });

test.each([
  ['bytes', () => fromProtobuf(Unit, Uint8Array.of(0x08, 0x01))],
  ['ProtoJSON', () => fromProtoJson(Unit, '{"id":1}')],
  ['text', () => fromProtoText(Unit, 'id: 1')],
])("a message's z.objectPath that is missing from %s is absent, as no path is empty", (_, read) => {
  expect(read()).toStrictEqual({ id: 1 });
});
