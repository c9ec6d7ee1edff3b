import { availableParallelism } from 'node:os';

// A declaration build holds a few hundred megabytes, so more at once would not be faster everywhere.
const MAX_LANES = 4;

/** Does some work for each item, about one for each core at a time. */
export async function inParallel<Item>(items: readonly Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const lane = async () => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MAX_LANES) }, lane));
}
