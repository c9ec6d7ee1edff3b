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
  if (form === 'union') return () => ({ case: undefined, value: undefined });
  const makers = members.map(({ plan }) => defaultMaker(plan));
  if (form === 'tuple') return () => makers.map((make) => make());
  if (form !== 'record') return makers[0] ?? (() => undefined);
  const setters = members.map(({ key, plan }) => (carrierOf(plan).kind === 'option' ? undefined : property(key).set));
  return () => {
    const record = {};
    for (let at = 0; at < setters.length; at++) setters[at]?.(record, makers[at]!());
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
