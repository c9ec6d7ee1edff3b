import { t } from '@x/sval';
import { fromProtobuf, pb, streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/sval-protobuf`'() {
    const Point = t.record({ x: pb.sint32, name: t.text, path: pb.packed(t.u32).index(4) });
    const point = { x: -1, name: 'café', path: [3, 270] };
    const expected = '08011205636166c3a92203038e02';
    expectSame(toProtobuf(Point, point), expected);
    expectSame(streamToProtobuf(Point.of(point)).toBytes(), expected);
    expectSame(JSON.stringify(fromProtobuf(Point, toProtobuf(Point, point))), JSON.stringify(point));
  },
};
