import { once } from '../once.js';
import { carrierOf, type Message, type Plan } from '../plan/plan.js';
import { property } from '../property.js';

const ZEROS: Readonly<Record<string, unknown>> = { bool: false, text: '', char: '\0' };

/** The value of a scalar field that is missing. A kind that is no scalar has none. */
export function scalarZero(kind: string): unknown {
  if (kind === 'binary') return new Uint8Array(0);
  return /^[iu](64|128)/.test(kind) ? 0n : /\d/.test(kind) ? 0 : ZEROS[kind];
}

const makerOf = /* @__PURE__ */ once(createMaker);

function createMaker({ form, members }: Message): () => unknown {
  if (form === 'unit') return () => undefined;
  if (form === 'union') return () => ({ case: undefined, value: undefined });
  const fields = members.map(({ key, plan }) => ({ set: property(key).set, make: defaultMaker(plan), plan }));
  if (form === 'wrapper') return fields[0]!.make;
  if (form === 'tuple') return () => fields.map(({ make }) => make());
  const required = fields.filter(({ plan }) => carrierOf(plan).kind !== 'option');
  return () => {
    const record = {};
    for (const { set, make } of required) set(record, make());
    return record;
  };
}

/** Makes the value of a field that is missing. Each call gives a new one, since the caller may change it. */
export function defaultMaker(plan: Plan): () => unknown {
  switch (plan.kind) {
    case 'custom':
      return defaultMaker(plan.inner);
    case 'scalar': {
      const value = scalarZero(plan.leaf);
      return plan.leaf === 'binary' ? () => new Uint8Array(0) : () => value;
    }
    case 'enum':
      return () => plan.names.get(0) ?? 0;
    case 'repeated':
      return () => [];
    case 'map':
      return () => new Map();
    case 'message':
      return () => makerOf(plan.message)();
    default:
      return () => undefined;
  }
}
