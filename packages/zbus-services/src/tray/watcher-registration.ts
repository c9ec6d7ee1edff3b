import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection, InterfaceProxy, Registration } from '@x/zbus';
import { hasCode, isAbsent, isNotServed } from '../call-errors.js';
import { StatusNotifierWatcher } from './status-notifier.js';

const FIRST_RETRY_MS = 50;
const SLOWEST_RETRY_MS = 5000;

/** Keeps an item registered with whichever watcher is running. */
export class WatcherRegistration {
  /** Whether the watcher that is running has accepted the item. */
  accepted = false;
  readonly #watcher: InterfaceProxy<typeof StatusNotifierWatcher>;
  /** Aborts when the present watcher goes. */
  #attempts: AbortController | undefined;
  #isClosed = false;
  #watching: Promise<Registration | undefined> | undefined;

  constructor(connection: Connection) {
    this.#watcher = connection.proxy(StatusNotifierWatcher);
  }

  /** Waits for the first attempt, and rejects if that is refused. A later refusal goes to the connection's `onError`. */
  start(service: string): Promise<void> {
    return new Promise((resolve, reject) => {
      let isStarting = true;
      const started = (): void => {
        isStarting = false;
        resolve();
      };
      const ownerChanged = async (owner: string | undefined): Promise<void> => {
        if (this.#isClosed) return;
        this.#reset();
        try {
          if (owner !== undefined) await this.#register(service, started);
          started();
        } catch (error) {
          if (isStarting) reject(error);
          // The end of the connection is no refusal.
          else if (!hasCode(error, 'CLOSED') && !hasCode(error, 'DISCONNECTED')) throw error;
        }
      };
      this.#watching = this.#watcher
        .$onOwnerChange(ownerChanged, { initial: true })
        .catch((error) => void reject(error));
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#reset();
    await (await this.#watching)?.close();
  }

  #reset(): void {
    this.accepted = false;
    this.#attempts?.abort();
  }

  /** A watcher may own its name long before its object answers, so this tries until it answers or goes. */
  async #register(service: string, onMiss: () => void): Promise<void> {
    this.#attempts = new AbortController();
    const { signal } = this.#attempts;
    for (let delayMs = FIRST_RETRY_MS; !signal.aborted; delayMs = Math.min(delayMs * 2, SLOWEST_RETRY_MS)) {
      try {
        await this.#watcher.registerStatusNotifierItem({ service }, { noAutoStart: true, signal });
        this.accepted = !signal.aborted;
        return;
      } catch (error) {
        if (signal.aborted) return;
        if (!(isNotServed(error) || isAbsent(error) || hasCode(error, 'TIMEOUT'))) throw error;
      }
      onMiss();
      await sleep(delayMs, undefined, { signal, ref: false }).catch(() => {});
    }
  }
}
