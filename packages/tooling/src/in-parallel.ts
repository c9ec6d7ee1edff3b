import { availableParallelism } from 'node:os';
import pMap from 'p-map';

// A declaration build holds a few hundred megabytes, so more than four at once would not be faster everywhere.
const concurrency = Math.min(availableParallelism(), 4);

/** Does some work for each item, about one for each core at a time, and gives the results in order. */
export function inParallel<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  return pMap(items, work, { concurrency });
}
