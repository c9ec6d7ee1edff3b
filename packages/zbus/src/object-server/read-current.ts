import { type Flow, start } from '../flow/task.js';
import type { Announcer } from './announcer.js';
import type { Binding } from './binding.js';
import { dropValue, type Reading, readAll, type ValuesByBinding } from './properties.js';

/** A round waits only for new objects and for getters that beat the last round, so more are hardly ever needed. */
const MAX_ROUNDS = 4;

/**
 * Reads the interfaces that `list` gives, for a reply that must not be older than a signal before it. While a getter is
 * awaited, properties may be signalled and objects may come and go. A further round then reads what is new.
 */
export function* readCurrent(
  reading: Reading,
  announcer: Announcer,
  list: () => readonly Binding[],
): Flow<ValuesByBinding> {
  let bindings = list();
  let read = start(readAll(reading, bindings));
  for (let round = 1; !read.settled && round < MAX_ROUNDS; round++) {
    const signalled = yield* announcer.signalledDuring(read, bindings);
    const earlier = read.result();
    bindings = list();
    read = start(readAll(reading, bindings, (binding) => signalled.get(binding), earlier));
    for (const binding of bindings) earlier.delete(binding);
    for (const gone of earlier.values()) for (const name of gone.keys()) dropValue(gone, name);
  }
  return yield* read;
}
