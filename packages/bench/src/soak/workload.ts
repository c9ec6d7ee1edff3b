import { setTimeout as sleep } from 'node:timers/promises';
import { type Connection, DBusError, type InterfaceProxy, StandardError, ZbusError } from '@x/zbus';
import { Child, openNull, RESTARTED, Soak, STEADY } from './service.js';

type Step = (proxy: InterfaceProxy<typeof Soak>, id: number, client: Connection) => Promise<unknown>;

function expectEqual(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`expected ${expected}, and got ${actual}`);
}

/** Each kind of operation, with its share of twenty. */
const STEPS: Readonly<Record<string, readonly [share: number, Step]>> = {
  call: [
    6,
    async (proxy, id) =>
      expectEqual(await proxy.echo({ id, text: 'é'.repeat(id % 200) }), `${id} ${'é'.repeat(id % 200)}`),
  ],
  'async call': [1, async (proxy, id) => expectEqual(await proxy.later({ id }), id)],
  'error reply': [
    1,
    (proxy, id) =>
      proxy.refuse({ id }).catch((error) => (error.message === `${id}` ? undefined : Promise.reject(error))),
  ],
  'timeout or abort': [
    1,
    (proxy, id) =>
      proxy.later({ id }, id % 3 === 0 ? { timeoutMs: 1 } : { signal: AbortSignal.timeout(1) }).catch(unlessGivenUp),
  ],
  signal: [5, (proxy, id) => proxy.ring({ id })],
  descriptor: [
    2,
    async (proxy, id) => {
      using fd = openNull();
      (await proxy.swap({ id, fd })).close();
    },
  ],
  property: [1, (proxy, id) => proxy.$properties.level.set(id).then(() => proxy.$properties.level.get())],
  object: [1, (proxy, id) => proxy.flicker({ id })],
  subscription: [
    1,
    async (proxy, id) => (await proxy.$signals.handed.receive({ path: id % 3 === 0 ? `/${id}` : proxy.$path })).close(),
  ],
  'cached proxy': [
    1,
    async ({ $destination: destination }, _, client) => {
      using proxy = client.proxy(Soak, { destination, cacheProperties: true });
      await proxy.$properties.level.get();
    },
  ],
};

const ROTA = Object.values(STEPS).flatMap(([share, step]) => new Array<Step>(share).fill(step));
const IN_FLIGHT = 32;
const GONE: readonly string[] = [StandardError.ServiceUnknown, StandardError.NoReply, StandardError.NameHasNoOwner];

function unlessGivenUp(error: Error): void {
  if (error.name !== 'TimeoutError' && !(error instanceof ZbusError && error.code === 'TIMEOUT')) throw error;
}

/** Whether `error` is what a restart of the service or of the daemon should cause. */
export function isOutage(error: unknown): boolean {
  return error instanceof DBusError
    ? GONE.includes(error.errorName)
    : error instanceof ZbusError && error.code === 'DISCONNECTED';
}

/** A client that mixes all kinds of operation, and counts how they end. */
export class Workload {
  started = 0;
  succeeded = 0;
  /** Failed because the service or the daemon was away. */
  interrupted = 0;
  signals = 0;
  mirrorChanges = 0;
  /** Whatever should not have happened. */
  readonly faults: unknown[] = [];
  private readonly client: Connection;
  private readonly heard: Uint8Array;
  private readonly proxies: readonly InterfaceProxy<typeof Soak>[];

  constructor(client: Connection, maxId: number) {
    this.client = client;
    this.proxies = [STEADY, RESTARTED].map((destination) => client.proxy(Soak, { destination, cacheProperties: true }));
    this.heard = new Uint8Array(maxId);
  }

  /** Opens what stays open throughout. */
  async subscribe(): Promise<void> {
    for (const proxy of this.proxies) {
      const rings = await proxy.$signals.rang.receive();
      void (async () => {
        for await (const { id } of rings) {
          this.signals++;
          expectEqual(this.heard[id]!++, 0);
        }
      })().catch((error) => this.faults.push(error));
      const mirror = await this.client.mirror({ destination: proxy.$destination });
      await mirror.onChange(Child, () => this.mirrorChanges++);
      await proxy.$properties.level.get();
    }
  }

  /** Runs until `total` operations have been started in all, and have ended. */
  async runTo(total: number): Promise<void> {
    const work = async (): Promise<void> => {
      while (this.started < total) await this.operate(this.started++);
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, work));
  }

  private async operate(id: number): Promise<void> {
    const proxy = this.proxies[Math.floor(id / ROTA.length) % this.proxies.length]!;
    try {
      await ROTA[id % ROTA.length]!(proxy, id, this.client);
      this.succeeded++;
    } catch (error) {
      if (isOutage(error)) this.interrupted++;
      else this.faults.push(error);
      // Or an outage would use up the operations.
      await sleep(20);
    }
  }
}
