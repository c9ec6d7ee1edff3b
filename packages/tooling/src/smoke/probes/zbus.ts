import { closeSync, fstatSync, openSync } from 'node:fs';
import { Connection, DBusError, defineInterface, Fd, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { startTestBus } from '@x/zbus/testing';
import { NATIVE } from '../native-features.js';
import { expectSame, type Features } from '../probe.js';

const Greeter = defineInterface({
  name: 'org.zbus.MyGreeter1',
  defaultService: 'org.zbus.MyGreeter',
  defaultPath: '/org/zbus/MyGreeter',
  methods: {
    sayHello: { in: { name: 's' }, out: 's' },
    sizeOf: { in: { file: 'h' }, out: 't' },
  },
  properties: { greeterName: { type: 's', access: 'readwrite' } },
  signals: { greeted: { args: { name: 's' } } },
});

const Daemon = defineInterface({
  name: 'org.freedesktop.DBus',
  defaultService: 'org.freedesktop.DBus',
  defaultPath: '/org/freedesktop/DBus',
  methods: { getNameOwner: { in: { name: 's' }, out: 's' } },
});

/** Serves the Greeter on one connection, and hands `use` another. */
async function withGreeter(address: string, use: (client: Connection) => Promise<void>): Promise<void> {
  const [service, client] = await Promise.all([Connection.connect(address), Connection.connect(address)]);
  try {
    const served = service.objectServer.at('/org/zbus/MyGreeter', Greeter, {
      greeterName: 'Ada',
      sayHello({ name }): string {
        if (!name) throw new DBusError('org.zbus.Error.NoName', 'who are you?');
        served.emit.greeted({ name });
        return `Hello ${name}!`;
      },
      sizeOf({ file }) {
        const { size } = fstatSync(file.raw);
        file.close();
        return size;
      },
    });
    await service.requestName('org.zbus.MyGreeter');
    await use(client);
  } finally {
    await Promise.all([client.close(), service.close()]);
  }
}

async function greet(client: Connection): Promise<void> {
  const greeter = client.proxy(Greeter);
  const greetings = await greeter.$signals.greeted.receive();
  expectSame(await greeter.sayHello({ name: 'Maria' }), 'Hello Maria!');
  expectSame((await greetings[Symbol.asyncIterator]().next()).value?.name, 'Maria');
  expectSame(await greeter.$properties.greeterName.get(), 'Ada');
  const refusal = await greeter.sayHello({ name: '' }).catch((error: unknown) => error);
  expectSame(refusal instanceof DBusError && refusal.errorName, 'org.zbus.Error.NoName');
}

const sessionBus = process.env.DBUS_SESSION_BUS_ADDRESS!;

export const features: Features = {
  '`@x/zbus`: calls, signals and properties': () => withGreeter(sessionBus, greet),

  [NATIVE.descriptors]: () =>
    withGreeter(sessionBus, async (client) => {
      const file = openSync(process.execPath, 'r');
      try {
        expectSame(await client.proxy(Greeter).sizeOf({ file: Fd.borrow(file) }), BigInt(fstatSync(file).size));
      } finally {
        closeSync(file);
      }
      // More than the socket holds, so that the transport must wait for room.
      const name = 'x'.repeat(3_000_000);
      expectSame((await client.proxy(Greeter).sayHello({ name })).length, `Hello ${name}!`.length);
    }),

  [NATIVE.blocking]() {
    const connection = BlockingConnection.connect(sessionBus);
    expectSame(connection.proxy(Daemon).getNameOwner({ name: 'org.freedesktop.DBus' }), 'org.freedesktop.DBus');
    connection.close();
    const [service, client] = BlockingConnection.pair();
    client.proxy(Peer, { path: '/' }).ping();
    for (const end of [service, client]) end.close();
  },

  async '`@x/zbus/testing`'() {
    const bus = await startTestBus();
    await withGreeter(bus.address, greet).finally(() => bus.stop());
  },
};
