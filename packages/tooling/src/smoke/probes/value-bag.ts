import { ValueBag } from '@x/value-bag';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/value-bag`'() {
    expectSame(ValueBag.captureDisplay(42).toU64(), 42n);
    expectSame(JSON.stringify(ValueBag.from({ list: [1, 2n] })), '{"list":[1,2]}');
    expectSame(JSON.stringify(ValueBag.from(new URLSearchParams('a=1'))), '{"a":"1"}');
    expectSame(String(ValueBag.from('hi 😀'.slice(0, 4))), 'hi \uFFFD');
  },
};
