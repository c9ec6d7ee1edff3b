import type { Client } from '../driver/client.js';
import { isDisconnection } from '../link/link.js';
import { ignore, type Operation } from '../link/operation.js';

/** Fetches a value that a signal has invalidated: one call at a time, and never over something newer. */
export class Refresher<T> {
  private readonly client: Client;
  private readonly destination: string;
  private readonly fetch: Operation<T>;
  private readonly deliver: (value: T) => void;
  private fetching = false;
  /** Whether a fetch is wanted that has not started yet. */
  private stale = false;
  /** Whether the answer on its way is still of use. */
  private wanted = false;

  constructor(client: Client, destination: string | undefined, fetch: Operation<T>, deliver: (value: T) => void) {
    this.client = client;
    this.destination = destination ?? '';
    this.fetch = fetch;
    this.deliver = deliver;
  }

  /** The value has changed to something unknown. */
  invalidate(): void {
    this.stale = true;
    if (this.fetching) return;
    this.fetching = true;
    this.client.background.run(this.destination, (done) => this.start(done));
  }

  /** The value has come another way, or is no longer wanted. */
  cancel(): void {
    this.stale = this.wanted = false;
  }

  private start(done: () => void): void {
    this.wanted = this.stale;
    this.stale = false;
    const finish = (use: () => void): void => {
      if (this.wanted) use();
      this.fetching = false;
      done();
      if (this.stale) this.invalidate();
    };
    if (!this.wanted) finish(ignore);
    else {
      this.fetch(
        (value) => finish(() => this.deliver(value)),
        (error) => finish(() => isDisconnection(error) || this.client.link.report(error)),
      );
    }
  }
}
