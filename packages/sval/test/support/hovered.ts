import { type Infer, type InferInput, t } from '../../src/index.js';

const Item = t.record({
  id: t.u64,
  shape: t.union({ dot: t.tuple([t.u8]), box: t.record({ side: t.f64 }) }),
  note: t.option(t.text),
});

export type Output = Infer<typeof Item>;
export type Input = InferInput<typeof Item>;
