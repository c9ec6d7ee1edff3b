import dbus from 'dbus-native';
import { type Driver, greeting, INTERFACE, PATH } from '../driver.js';

/** Drives dbus-native, with its defaults. */
export async function connect(busAddress: string): Promise<Driver> {
  const bus = dbus.sessionBus({ busAddress });
  const definition = dbus.defineInterface({
    name: INTERFACE,
    methods: {
      Greet: {
        in: { name: 's', visits: 'u' },
        out: { greeting: 's' },
        handler: ({ name, visits }) => greeting(name, visits),
      },
    },
    signals: { Tick: { args: { name: 's', index: 'u' } } },
  });
  return {
    async serve(service) {
      await bus.export(PATH, definition);
      await bus.ownName(service);
    },
    addObject: (path) => bus.export(path, definition),
    async proxy(service) {
      const proxy = await bus.getService(service).getInterface(PATH, INTERFACE);
      return (name, visits) => proxy.Greet(name, visits);
    },
    async listen(service, path, onTick) {
      const proxy = await bus.getService(service).getInterface(path, INTERFACE);
      await proxy.$subscribe('Tick', onTick);
    },
    async emit(name, count) {
      for (let index = 0; index < count; index++) definition.emit.Tick!(name, index);
      await bus.getId();
    },
    close: () => bus.close(),
  };
}
