import { Connection, type ConnectionOptions, defineInterface } from '@x/zbus';
import { type Driver, greeting, INTERFACE, PATH } from '../driver.js';

const Bench = defineInterface({
  name: INTERFACE,
  defaultPath: PATH,
  methods: { greet: { in: { name: 's', visits: 'u' }, out: 's' } },
  signals: { tick: { args: { name: 's', index: 'u' } } },
});

/** Drives @x/zbus, with its default timeout and all of its validation. */
export async function connect(address: string, options?: ConnectionOptions): Promise<Driver> {
  const connection = await Connection.connect(address, options);
  const greeter = { greet: ({ name, visits }: { name: string; visits: number }) => greeting(name, visits) };
  const addObject = (path: string) => connection.objectServer.at(path, Bench, greeter);
  return {
    async serve(service) {
      addObject(PATH);
      await connection.requestName(service);
    },
    addObject,
    addMiddleware: () => void connection.objectServer.use(async (_call, next) => next()),
    async proxy(destination) {
      const proxy = connection.proxy(Bench, { destination });
      return (name, visits) => proxy.greet({ name, visits });
    },
    async blockingProxy(destination) {
      const { BlockingConnection } = await import('@x/zbus/blocking');
      const proxy = BlockingConnection.connect(address).proxy(Bench, { destination });
      return (name, visits) => proxy.greet({ name, visits });
    },
    async listen(destination, path, onTick) {
      const ticks = await connection.proxy(Bench, { destination, path }).$signals.tick.receive();
      void (async () => {
        for await (const { name, index } of ticks) onTick(name, index);
      })();
    },
    close: () => connection.close(),
  };
}
