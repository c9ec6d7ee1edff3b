import type { Contender } from '../../harness/suite.js';

const STATES = ['active', 'inactive', 'failed'] as const;

const units = Array.from({ length: 500 }, (_, id) => ({
  name: `worker-${id}.service`,
  description: `Background worker number ${id}`,
  state: STATES[id % 3]!,
  path: `/org/freedesktop/systemd1/unit/worker_2d${id}_2eservice`,
  job: id,
  started: 1_700_000_000_000_000n + BigInt(id),
  limits: { weight: id % 100, enabled: id % 2 === 0, ...(id % 4 ? {} : { slice: 'system.slice' }) },
}));

/** Records with an enum and a dictionary in each, described by a schema or by the same signature. */
export async function unitList(by: 'schema' | 'signature'): Promise<Contender> {
  const { t } = await import('@x/sval');
  const { toBytes, fromBytes, signatureOf, Variant, z } = await import('@x/zvariant');
  const schema = t.seq(
    t.record({
      name: t.text,
      description: t.text,
      state: z.enum(STATES, { repr: 's' }),
      path: z.objectPath,
      job: t.u32,
      started: t.u64,
      limits: z.dict({ weight: t.u32, enabled: t.bool, slice: t.option(t.text) }, { renameAll: 'PascalCase' }),
    }),
  );
  const signature = signatureOf(schema);
  const encoded = toBytes(schema, units);
  const type = by === 'schema' ? schema : signature;
  const value = fromBytes(type, encoded);
  const other = t.record({ x: t.f64, tags: t.seq(t.text), extra: z.variant });
  return {
    tasks: {
      encode: { run: () => toBytes(type, value) },
      decode: { run: () => fromBytes(type, encoded), canonical: (result: unknown) => toBytes(type, result) },
    },
    warmUp() {
      const bytes = toBytes(other, { x: 0.5, tags: ['a'], extra: new Variant('(ii)', [1, 2]) });
      return [fromBytes(other, bytes), toBytes('(dasv)', fromBytes('(dasv)', bytes))];
    },
  };
}
