// Started by the bus. `retire` begins a graceful shutdown, and is answered once another instance has the name.
import { Connection, DBus } from '@x/zbus';
import { Instance } from '../support/instance.js';

const connection = await Connection.connect(process.env.DBUS_STARTER_ADDRESS);
connection.objectServer.at(Instance.defaultPath, Instance, {
  pid: () => process.pid,
  async retire() {
    const args = { name: Instance.defaultService };
    const owners = await connection.proxy(DBus).$signals.nameOwnerChanged.receive({ args });
    void connection.gracefulShutdown();
    for await (const { newOwner } of owners) if (newOwner !== '') break;
    return process.pid;
  },
});
await connection.requestName(Instance.defaultService);
