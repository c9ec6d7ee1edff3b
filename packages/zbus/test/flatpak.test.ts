import { Connection, DBus } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { describe, expect, it } from 'vitest';
import { privateBus, take } from './support/connections.js';
import { startFlatpakProxy } from './support/flatpak-proxy.js';
import { Greeter, SERVICE, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

describe.each(['dbus-daemon', 'dbus-broker'])('behind xdg-dbus-proxy, on %s', (daemon) => {
  async function sandbox() {
    const setup = await privateBus('native', { daemon });
    return { ...setup, address: await startFlatpakProxy(setup.bus.address) };
  }

  it('gives each call that is made in serve() its own reply', async () => {
    const { address, connect } = await sandbox();
    await connect({ serve: serveGreeter, names: [SERVICE] });
    const names = ['a', 'b', 'c'];
    let calls: Promise<string>[] = [];
    const serve = (connection: Connection) => {
      calls = names.map((name) => connection.proxy(Greeter).sayHello({ name }));
    };
    untilTestEnds(await Connection.connect(address, { serve }));
    expect(await Promise.all(calls)).toEqual(['Hello a!', 'Hello b!', 'Hello c!']);
  });

  it('serves the host, and comes back with its name and subscriptions when the bus restarts', async () => {
    const { address, bus, connect } = await sandbox();
    const options = { serve: serveGreeter, names: [SERVICE], reconnect: true };
    const service = untilTestEnds(await Connection.connect(address, options));
    const [states, greetings] = [await service.stateChanges(), await service.proxy(Greeter).$signals.greeted.receive()];
    await bus.restart();
    expect(await take(states, 2)).toEqual(['reconnecting', 'connected']);
    expect(await (await connect()).proxy(Greeter).sayHello({ name: 'host' })).toBe('Hello host!');
    expect(await take(greetings, 1)).toMatchObject([{ name: 'host' }]);
  });

  it('connects a blocking connection', async () => {
    const connection = untilTestEnds(BlockingConnection.connect((await sandbox()).address, { names: [SERVICE] }));
    expect(connection.proxy(DBus).getNameOwner({ name: SERVICE })).toBe(connection.uniqueName);
  });
});
