import { Anybuf, Bufany } from '@x/anybuf';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/anybuf`'() {
    const bytes = new Anybuf().appendUint64(1, 150n).appendString(2, 'café').toBytes();
    expectSame(bytes, '0896011205636166c3a9');
    const long = 'café '.repeat(100);
    expectSame(Bufany.deserialize(new Anybuf().appendString(2, long).toBytes()).string(2), long);
  },
};
