import { t } from '@x/sval';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/zvariant`'() {
    const hints = toBytes('a{sv}', { a: new Variant('y', 1) });
    expectSame(hints, '0a0000000000000001000000610001790001');
    expectSame(fromBytes('a{sv}', hints).a?.value, 1);
    const Entry = t.record({ id: t.u16, name: t.text });
    expectSame(toBytes(Entry, { id: 42, name: 'é' }), '2a00000002000000c3a900');
    expectSame(toBytes(Entry, { id: 42, name: 'é' }, { format: 'gvariant' }), '2a00c3a900');
    const Disk = z.dict({ path: z.byteString }, { unknownKeys: 'keep' });
    const text = "{'path': <b'/mnt'>, 'size': <uint64 7>}";
    const disk = Variant.parse(text).as(Disk);
    expectSame(disk.path, '/mnt');
    expectSame(String(new Variant(Disk, disk)), text);
    const long = 'café '.repeat(100);
    expectSame(fromBytes(Entry, toBytes(Entry, { id: 1, name: long })).name, long);
  },
};
