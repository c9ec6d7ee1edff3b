import dbus from 'dbus-next';
import { type Driver, greeting, INTERFACE, PATH } from '../driver.js';

class Bench extends dbus.interface.Interface {
  Greet(name: string, visits: number): string {
    return greeting(name, visits);
  }
}
Bench.configureMembers({ methods: { Greet: { inSignature: 'su', outSignature: 's' } } });

/** Drives dbus-next, with its defaults. */
export async function connect(busAddress: string): Promise<Driver> {
  const bus = dbus.sessionBus({ busAddress });
  const find = async (service: string, path: string) =>
    (await bus.getProxyObject(service, path)).getInterface(INTERFACE);
  return {
    async serve(service) {
      bus.export(PATH, new Bench(INTERFACE));
      await bus.requestName(service, 0);
    },
    async proxy(service) {
      const proxy = await find(service, PATH);
      return (name, visits) => proxy.Greet!(name, visits);
    },
    async listen(service, path, onTick) {
      const proxy = await find(service, path);
      proxy.on('Tick', onTick);
      // `on` does not tell when its match rule is in place, but the bus takes messages in order.
      await proxy.Greet!('', 0);
    },
    close: async () => bus.disconnect(),
  };
}
