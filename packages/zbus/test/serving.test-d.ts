import {
  type Connection,
  type Credentials,
  defineInterface,
  type HandlerArguments,
  type HandlerCall,
  type Implementation,
} from '@x/zbus';
import type { BlockingConnection, BlockingImplementation } from '@x/zbus/blocking';
import { expectTypeOf, it } from 'vitest';

declare const connection: Connection;
declare const blocking: BlockingConnection;

const Counter = defineInterface({
  name: 'a.Counter',
  methods: { add: { in: { amount: 'i' }, out: 'i' } },
  properties: { total: { type: 'i' } },
  signals: { reached: { args: { total: 'i' } } },
});

it('types the this of an annotated literal, with fields of its own', () => {
  const plain: Implementation<typeof Counter> = {
    total: 0,
    calls: 0,
    add({ amount }) {
      expectTypeOf(this.total).toEqualTypeOf<number>();
      this.calls += 1;
      this.total += amount;
      return this.total;
    },
  };
  const typed: BlockingImplementation<typeof Counter, { calls: bigint }> = {
    total: 0,
    calls: 0n,
    add() {
      // @ts-expect-error: there is no such field
      this.cals++;
      return Number(this.calls);
    },
  };
  connection.objectServer.at('/', Counter, plain);
  blocking.objectServer.at('/', Counter, typed);
  // @ts-expect-error: a missing handler
  const _lacking: Implementation<typeof Counter> = { total: 0, ad: () => 1 };
});

it('needs no hand-written types in a class', () => {
  class Mine implements Implementation<typeof Counter> {
    total = 0;
    add({ amount }: HandlerArguments<typeof Counter, 'add'>, call: HandlerCall<typeof Counter>) {
      call.served.emit.reached({ total: amount });
      call.served.changed('total', { immediate: true });
      // @ts-expect-error: there is no such property
      call.served.changed('totl', { immediate: true });
      return amount;
    }
  }
  const mine: Implementation<typeof Counter> = new Mine();
  connection.objectServer.at('/', Counter, mine);
  connection.objectServer.subtree('/', Counter, { resolve: async () => new Mine() });
});

it('types subtrees and middleware in both modes', () => {
  const rows = connection.objectServer.subtree('/', Counter, {
    resolve: async () => ({
      total: 0,
      add({ amount }) {
        this.total += amount;
        return this.total;
      },
    }),
    children: () => new Set(['a']),
  });
  rows.at('/a').emit.reached({ total: 1 });
  // @ts-expect-error: a wrong result
  connection.objectServer.subtree('/', Counter, { resolve: () => ({ total: 0, add: () => 'x' }) });
  // @ts-expect-error: a blocking connection cannot wait
  blocking.objectServer.subtree('/', Counter, { resolve: async () => undefined });
  connection.objectServer.use((call, next) => {
    expectTypeOf(call.kind).toEqualTypeOf<'method' | 'get' | 'set'>();
    expectTypeOf(call.credentials()).toEqualTypeOf<Promise<Credentials>>();
    expectTypeOf(next()).toEqualTypeOf<Promise<unknown>>();
  });
  blocking.objectServer.use((call) => expectTypeOf(call.credentials()).toEqualTypeOf<Credentials>());
});
