import { type Connection, defineInterface, type HandlerCall } from '@x/zbus';
import type { BlockingHandlerCall } from '@x/zbus/blocking';
import { fakeCall, serveFake } from '@x/zbus/testing';
import { expectTypeOf, it } from 'vitest';

declare const connection: Connection;
const Lamp = defineInterface({
  name: 'a.Lamp',
  methods: { dim: { in: { by: 'u' }, out: 'u' }, reset: {} },
  properties: { level: { type: 'u' }, label: { type: 's', access: 'readwrite' } },
  signals: { dimmed: { args: { to: 'u' } } },
});

it('types a fake from its definition', async () => {
  const fake = await serveFake(connection, Lamp, {
    level: 1,
    dim({ by }, call) {
      expectTypeOf(call).toEqualTypeOf<HandlerCall<typeof Lamp>>();
      return this.level - by;
    },
  });
  for (const call of fake.calls) {
    if (call.member === 'dim') expectTypeOf(call.args).toEqualTypeOf<{ by: number }>();
    if (call.member === 'label') expectTypeOf(call.args).toEqualTypeOf<{ value: string }>();
  }
  // @ts-expect-error: the key is misspelt
  await serveFake(connection, Lamp, { levle: 1 });
  // @ts-expect-error: the result is a number
  await serveFake(connection, Lamp, { dim: () => 'low' });
  // @ts-expect-error: the level is a number
  fake.set({ level: 'low' });
});

it('makes a call that a handler of either kind of connection takes', () => {
  expectTypeOf(fakeCall(Lamp)).toExtend<HandlerCall<typeof Lamp>>();
  expectTypeOf(fakeCall(Lamp, { mode: 'blocking' })).toExtend<BlockingHandlerCall<typeof Lamp>>();
  expectTypeOf(fakeCall(Lamp).emitted[0]!.args.to).toEqualTypeOf<number>();
});
