import { t } from '@x/sval';
import { fromProtobuf, pb, streamToProtobuf, toDelimited, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { defineService } from '@x/sval-protobuf/grpc';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { packAny, Timestamp, timestampFromDate } from '@x/sval-protobuf/well-known';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/sval-protobuf`'() {
    const Point = t.record({ x: pb.sint32, name: t.text, path: pb.packed(t.u32).index(4) });
    const point = { x: -1, name: 'café', path: [3, 270] };
    const expected = '08011205636166c3a92203038e02';
    expectSame(toProtobuf(Point, point), expected);
    expectSame(streamToProtobuf(Point.of(point)).toBytes(), expected);
    expectSame(JSON.stringify(fromProtobuf(Point, toProtobuf(Point, point))), JSON.stringify(point));
    expectSame(toDelimited(Point, point), `0e${expected}`);
    expectSame(toProtobuf(Point, fromProtoText(Point, 'x: -1 name: "caf\\303\\251" path: [3, 0x10e]')), expected);
    expectSame(toProtoText(Point, point, { indent: 0 }), 'x: -1 name: "café" path: 3 path: 270');

    // message M { uint32 id = 1; }, in a proto3 file.
    const hex = '0a1c0a0161220f0a014d120a0a02696418012001280d620670726f746f33';
    const M = fromDescriptorSet(Uint8Array.from(hex.match(/../g)!, (byte) => Number.parseInt(byte, 16))).message('M');
    expectSame(toProtobuf(M, fromProtobuf(M, Uint8Array.of(0x10, 1, 0x08, 0))), '1001');
    expectSame(defineService('S', { get: { request: M, response: M } }).get.requestSerialize({ id: 7 }), '0807');
    expectSame(packAny(Timestamp, timestampFromDate(new Date(1000))).value, '0801');
  },
};
