import { fromProtobuf, streamToProtobuf, toProtobuf, WireReader, WireWriter } from '@x/sval-protobuf';
import { expect } from 'vitest';
import { bodyReader } from '../src/decode/closures.js';
import { reviverOf } from '../src/decode/revive.js';
import { fieldWriter } from '../src/encode/closures.js';
import { INLINE } from '../src/field-number.js';
import { planSchema } from '../src/plan/plan-schema.js';
import { finishUnknown } from '../src/unknown-fields.js';

export { descriptorSet, hex, protoc, protocDecode, protocEncode, thrownBy, unhex } from '../../anybuf/test/protoc.js';

/** Encodes with generated code, with closures and as a stream, and checks that all three agree. */
export function encode(schema, value) {
  const bytes = toProtobuf(schema, value);
  const writer = new WireWriter();
  fieldWriter(planSchema(schema), INLINE)(writer, value, 512);
  for (const other of [writer.toBytes(), streamToProtobuf(schema.of(value)).toBytes()]) {
    if (Buffer.compare(other, bytes) !== 0) expect(other).toEqual(bytes);
  }
  return bytes;
}

/** Decodes with generated code and with closures, and checks that both agree. */
export function decode(schema, bytes) {
  const value = fromProtobuf(schema, bytes);
  const plan = planSchema(schema);
  if (plan.kind === 'message') {
    const read = bodyReader(plan.message)(new WireReader(bytes), undefined);
    finishUnknown();
    expect(reviverOf(plan, 'keep')(read)).toEqual(value);
  }
  return value;
}
