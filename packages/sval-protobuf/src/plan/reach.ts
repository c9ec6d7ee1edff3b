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
    const start = identityOf(root);
    if (known.has(start)) return known.get(start)!;
    const plans = [root];
    const parentsOf = new Map<object, object[]>([[start, []]]);
    const weights: [identity: object, weight: number][] = [];
    // The iterator also reaches the plans that are added on the way.
    for (const plan of plans) {
      const identity = identityOf(plan);
      weights.push([identity, Number(weigh(plan) ?? 0)]);
      for (const inside of childrenOf(plan)) {
        const child = identityOf(inside);
        if (known.has(child)) weights.push([identity, known.get(child)!]);
        else if (parentsOf.has(child)) parentsOf.get(child)!.push(identity);
        else {
          parentsOf.set(child, [identity]);
          plans.push(inside);
        }
      }
    }
    // From the heaviest down, each weight goes to all that lead to it and have none yet.
    for (const [identity, weight] of weights.sort((a, b) => b[1] - a[1])) {
      const waiting = [identity];
      for (const next of waiting) {
        if (known.has(next)) continue;
        known.set(next, weight);
        for (const parent of parentsOf.get(next)!) waiting.push(parent);
      }
    }
    return known.get(start)!;
  };
}
