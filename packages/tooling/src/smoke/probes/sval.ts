import { t } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson } from '@x/sval/json';
import { expectSame, type Features } from '../probe.js';

export const features: Features = {
  '`@x/sval`'() {
    const Work = t.record({ id: t.u64, description: t.text }, { name: 'Work' });
    const work = Work.of({ id: 2n ** 63n, description: 'café' });
    expectSame(toJson(work), '{"id":9223372036854775808,"description":"café"}');
    expectSame(toJson(Work.of(fromJson(Work, new TextEncoder().encode(toJson(work))))), toJson(work));
    expectSame(JSON.stringify(work), '{"id":"9223372036854775808","description":"café"}');
    expectSame(toDebug(work), 'Work { id: 9223372036854775808, description: "café" }');
  },
};
