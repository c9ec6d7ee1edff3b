// What the README says about the types of other libraries and ours, at the versions that the benchmark installs.
import { create, type DescMessage } from '@bufbuild/protobuf';
import { t } from '@x/sval';
import { fromProtobuf, pb } from '@x/sval-protobuf';
import { type Connection, defineInterface } from '@x/zbus';
import type { DBusInterface } from 'dbus-native';
import type { ClientInterface } from 'dbus-next';
import type { Type } from 'protobufjs';
import { expectTypeOf, test } from 'vitest';

declare const bytes: Uint8Array;

test('our proxy is typed by its definition, and those of dbus-native and dbus-next take any call', () => {
  const Counter = defineInterface({ name: 'org.example.Counter', methods: { add: { in: { amount: 'u' }, out: 'u' } } });
  const ours = ({} as Connection).proxy(Counter, { destination: 'org.example.Counter', path: '/' });
  expectTypeOf(ours.add({ amount: 1 })).resolves.toEqualTypeOf<number>();
  expectTypeOf(ours).not.toHaveProperty('misspelt');

  expectTypeOf(({} as DBusInterface).Misspelt('text')).toBeAny();
  expectTypeOf(({} as ClientInterface).Misspelt!('text')).toBeAny();
});

test('our message is typed by its schema, and those of protobufjs and protobuf-es are not without generated code', () => {
  const Item = pb.message({ id: t.u32 });
  expectTypeOf(fromProtobuf(Item, bytes).id).toEqualTypeOf<number>();

  expectTypeOf(({} as Type).decode(bytes).id).toBeAny();
  expectTypeOf(create({} as DescMessage)).not.toHaveProperty('id');
});
