import { childrenOf, type Message, type Plan } from './plan.js';

/** Many plans may stand for one message. */
const identityOf = (plan: Plan): Plan | Message => (plan.kind === 'message' ? plan.message : plan);

/**
 * Makes a function that gives the greatest weight of a plan and of all that it leads to. Each plan is weighed once,
 * however many roots lead to it, and whatever cycles it lies on.
 */
export function greatestIn(weigh: (plan: Plan) => number | boolean | undefined): (root: Plan) => number {
  const known = new WeakMap<object, number>();
  return (root) => {
    if (known.has(identityOf(root))) return known.get(identityOf(root))!;
    const reached = new Map([[identityOf(root), { plan: root, parents: [] as object[], weight: 0 }]]);
    // The iterator also reaches the plans that are added on the way.
    for (const [identity, entry] of reached) {
      entry.weight = Number(weigh(entry.plan) ?? 0);
      for (const plan of childrenOf(entry.plan)) {
        const child = identityOf(plan);
        if (known.has(child)) entry.weight = Math.max(entry.weight, known.get(child)!);
        else if (reached.has(child)) reached.get(child)!.parents.push(identity);
        else reached.set(child, { plan, parents: [identity], weight: 0 });
      }
    }
    // From the heaviest down, each weight goes to all that lead to it and have none yet.
    for (const [identity, { weight }] of [...reached].sort(([, a], [, b]) => b.weight - a.weight)) {
      const waiting: object[] = [identity];
      for (const next of waiting) {
        if (known.has(next)) continue;
        known.set(next, weight);
        for (const parent of reached.get(next as Plan)!.parents) waiting.push(parent);
      }
    }
    return known.get(identityOf(root))!;
  };
}
