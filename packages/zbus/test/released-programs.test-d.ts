// Programs written against the first release, in the places where a type has grown since.
import {
  type CallContext,
  type Connection,
  defineInterface,
  type Header,
  type Implementation,
  type InterfaceDefinition,
  type ObjectServer,
  type Served,
  type ServedCall,
} from '@x/zbus';
import type { BlockingCallContext, BlockingConnection, BlockingImplementation } from '@x/zbus/blocking';
import { expectTypeOf, it } from 'vitest';

const Counter = defineInterface({
  name: 'a.Counter',
  methods: { add: { in: { amount: 'i' }, out: 'i' }, reset: {} },
  properties: { total: { type: 'i' } },
});
type Counter = typeof Counter;

declare const connection: Connection;
declare const blocking: BlockingConnection;
declare const header: Header;
declare const served: Served<Counter>;
declare const counter: Implementation<Counter>;

class Mine implements Implementation<Counter> {
  total = 0;
  add({ amount }: { amount: number }, _call: CallContext) {
    return amount;
  }
  reset() {}
}

it('derives types from an Implementation', () => {
  const most: Omit<Implementation<Counter>, 'reset'> = { total: 0, add: ({ amount }) => amount };
  connection.objectServer.at('/', Counter, { ...most, reset() {} });
  // @ts-expect-error: `add` is still required
  const _lacking: Omit<BlockingImplementation<Counter>, 'reset'> = { total: 0 };
  const _instance: Omit<Implementation<Counter>, 'reset'> = new Mine();
  const _overrides: Partial<Implementation<Counter>> = { add: ({ amount }) => amount };
  const _labels: Record<keyof Implementation<Counter>, string> = { add: '', reset: '', total: '' };
  expectTypeOf<keyof Implementation<Counter, unknown>>().toEqualTypeOf<'add' | 'reset' | 'total'>();
});

it('takes a call that a unit test has built, cast or passed on', () => {
  const call: CallContext = { header, connection, server: connection.objectServer, signal: AbortSignal.abort() };
  const _blocking: BlockingCallContext = { header, connection: blocking, server: blocking.objectServer };
  new Mine().add({ amount: 1 }, call);
  counter.add({ amount: 1 }, { header } as CallContext & ServedCall<Counter>);
  const _logged = (own: CallContext & ServedCall<Counter>) => counter.add({ amount: 1 }, { ...own, header });
});

it('takes a hand-written changed', () => {
  const _annotated: Served<Counter> = { ...served, changed(..._keys: string[]) {} };
  const _single: Served<Counter> = { ...served, changed(_key: 'total') {} };
  const _inferred: Served<Counter> = { ...served, changed: (...keys) => console.log(keys) };
  expectTypeOf<Parameters<typeof served.changed>>().toEqualTypeOf<'total'[]>();
  // @ts-expect-error: there is no such option
  served.changed('total', { immediat: true });
});

it('serves through a generic function', () => {
  const serve = <D extends InterfaceDefinition>(server: ObjectServer<CallContext>, of: D, object: Implementation<D>) =>
    server.at('/', defineInterface(of), object);
  expectTypeOf(serve(connection.objectServer, Counter, new Mine())).toEqualTypeOf<Served<Counter>>();
});
