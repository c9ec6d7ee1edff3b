import { t } from '@x/sval';
import { fromBytes, toBytes, Variant } from '@x/zvariant';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/zvariant`'() {
    const hints = toBytes('a{sv}', { a: new Variant('y', 1) });
    expectSame(hints, '0a0000000000000001000000610001790001');
    expectSame(fromBytes('a{sv}', hints).a?.value, 1);
    const Entry = t.record({ id: t.u16, name: t.text });
    expectSame(toBytes(Entry, { id: 42, name: 'é' }), '2a00000002000000c3a900');
    expectSame(toBytes(Entry, { id: 42, name: 'é' }, { format: 'gvariant' }), '2a00c3a900');
    const long = 'café '.repeat(100);
    expectSame(fromBytes(Entry, toBytes(Entry, { id: 1, name: long })).name, long);
  },
};
