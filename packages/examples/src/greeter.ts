import { Connection, DBusError, defineInterface, ZbusError } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';

const Greeter = defineInterface({
  name: 'org.zbus.MyGreeter1',
  defaultService: 'org.zbus.MyGreeter',
  defaultPath: '/org/zbus/MyGreeter',
  methods: { sayHello: { in: { name: 's' }, out: 's' } },
  properties: { greeterName: { type: 's', access: 'readwrite' } },
  signals: { greeted: { args: { name: 's' } } },
});

const bus = await startTestBus().catch((error) => {
  if (error instanceof ZbusError && error.code === 'DAEMON_MISSING') return undefined;
  throw error;
});
console.log(
  bus ? 'Started a private dbus-daemon.' : 'dbus-daemon is not installed: using an in-process peer-to-peer pair.',
);
const [service, client] = bus
  ? [await Connection.connect(bus.address), await Connection.connect(bus.address)]
  : await Connection.pair();

const served = service.objectServer.at('/org/zbus/MyGreeter', Greeter, {
  greeterName: 'Ada',
  sayHello({ name }) {
    if (!name) throw new DBusError('org.zbus.Error.NoName', 'who are you?');
    served.emit.greeted({ name });
    return `Hello ${name}!`;
  },
});
await service.requestName('org.zbus.MyGreeter');

const greeter = client.proxy(Greeter);
const greetings = await greeter.$signals.greeted.receive();
console.log(await greeter.sayHello({ name: 'Maria' }));
for await (const { name } of greetings) {
  console.log(`Signal: Greeted(${name})`);
  break;
}

const before = await greeter.$properties.greeterName.get();
const changes = await greeter.$properties.greeterName.changes();
await greeter.$properties.greeterName.set('Grace');
for await (const after of changes) {
  console.log(`Property: GreeterName changed from ${before} to ${after}`);
  break;
}

await client.close();
await service.close();
await bus?.stop();
