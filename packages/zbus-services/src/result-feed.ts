import type { Connection, Registration } from '@x/zbus';

/** Subscribes to a signal, and calls `finish` for each operation that ends, also those of other callers. */
export type Subscribe<Id, Result> = (finish: (id: Id, result: Result) => void) => Promise<Registration>;

type Listener<Result> = (result: Result) => void;

/** One operation's use of a feed. Disposing of the last one unsubscribes. */
export interface ResultReader<Id, Result> extends AsyncDisposable {
  /** Resolves once the bus routes the signal. */
  readonly ready: Promise<unknown>;
  /** Gives `listener` the results for `id`: those that have come since the reader was opened, and then the later ones. */
  follow(id: Id, listener: Listener<Result>): void;
}

/** Decodes a signal once, however many operations wait for it, and finds the operation by its id. */
class ResultFeed<Id, Result> {
  readonly #subscribed: Promise<Registration>;
  readonly #onClose: () => void;
  readonly #listeners = new Map<Id, Set<Listener<Result>>>();
  /** The readers that do not know their id yet, oldest first. A signal may overtake the reply that names it. */
  readonly #unnamed = new Set<{ readonly since: number }>();
  /** The results that may be for one of them, with the id that had a result last at the end. */
  readonly #early = new Map<Id, { readonly number: number; readonly result: Result }[]>();
  #received = 0;
  #readers = 0;

  constructor(subscribe: Subscribe<Id, Result>, onClose: () => void) {
    this.#onClose = onClose;
    this.#subscribed = subscribe((id, result) => this.#deliver(id, result));
  }

  open(): ResultReader<Id, Result> {
    const reader = { since: this.#received };
    let unfollow = (): void => this.#forget(reader);
    this.#unnamed.add(reader);
    this.#readers++;
    return {
      ready: this.#subscribed,
      follow: (id, listener) => {
        for (const { number, result } of this.#early.get(id) ?? []) if (number > reader.since) listener(result);
        this.#forget(reader);
        const listeners = this.#listeners.get(id) ?? new Set();
        this.#listeners.set(id, listeners.add(listener));
        unfollow = () => void (listeners.delete(listener) && listeners.size === 0 && this.#listeners.delete(id));
      },
      [Symbol.asyncDispose]: async () => {
        unfollow();
        if (--this.#readers > 0) return;
        this.#onClose();
        // A failure to subscribe has reached each reader through `ready`.
        await (await this.#subscribed.catch(() => undefined))?.close();
      },
    };
  }

  #deliver(id: Id, result: Result): void {
    for (const listener of this.#listeners.get(id) ?? []) listener(result);
    if (this.#unnamed.size === 0) return;
    const results = this.#early.get(id) ?? [];
    results.push({ number: ++this.#received, result });
    this.#early.delete(id);
    this.#early.set(id, results);
  }

  /** Stops keeping results for a reader, and drops those that came before every other reader. */
  #forget(reader: { readonly since: number }): void {
    this.#unnamed.delete(reader);
    const [oldest] = this.#unnamed;
    for (const [id, results] of this.#early) {
      if (oldest !== undefined && results.at(-1)!.number > oldest.since) break;
      this.#early.delete(id);
    }
  }
}

const feeds = /* @__PURE__ */ new WeakMap<Connection, Map<unknown, unknown>>();

/** Opens a reader. Those of one connection that name the same `topic` share the subscription of the first. */
export function readResults<Id, Result>(
  connection: Connection,
  topic: unknown,
  subscribe: Subscribe<Id, Result>,
): ResultReader<Id, Result> {
  const topics = feeds.get(connection) ?? new Map();
  feeds.set(connection, topics);
  const feed: ResultFeed<Id, Result> = topics.get(topic) ?? new ResultFeed(subscribe, () => topics.delete(topic));
  topics.set(topic, feed);
  return feed.open();
}
