// Looks for Bluetooth devices through a live mirror of BlueZ's objects. Ctrl-C ends it.
import { Connection } from '@x/zbus';
import { Adapter, Device } from '@x/zbus-services/bluez';

await using connection = await Connection.system();
const bluez = await connection.mirror({ destination: 'org.bluez' });
const adapter = bluez.all(Adapter).find(({ properties }) => properties.powered);
if (adapter === undefined) throw new Error('No Bluetooth adapter is powered on');

const devices = await bluez.changes(Device, { initial: true });
process.once('SIGINT', () => devices.close());
await adapter.proxy.setDiscoveryFilter({ filter: { transport: 'le', rssi: -90 } });
await adapter.proxy.startDiscovery();
console.log(`Scanning with ${adapter.properties.alias}`);

for await (const { type, changed, properties } of devices) {
  const { address, alias, rssi } = properties;
  if (type !== 'changed') console.log(`${type === 'added' ? 'Found' : 'Lost'} ${alias} (${address})`);
  else if (changed.includes('rssi') && rssi !== undefined) console.log(`${alias} is at ${rssi} dBm`);
}
await adapter.proxy.stopDiscovery();
