// Offers a battery level over Bluetooth Low Energy, and advertises it. Type a percentage to change it; Ctrl-D ends it.
import { createInterface } from 'node:readline';
import { Connection } from '@x/zbus';
import {
  GattCharacteristic,
  GattDescriptor,
  GattManager,
  GattService,
  LEAdvertisement,
  LEAdvertisingManager,
} from '@x/zbus-services/bluez';

const [BATTERY_SERVICE, BATTERY_LEVEL, USER_DESCRIPTION] = ['180f', '2a19', '2901'];
const APPLICATION = '/org/example/battery';
const ADVERTISEMENT = '/org/example/advertisement';

await using connection = await Connection.system();
const { objectServer } = connection;

// BlueZ reads the whole application through its ObjectManager, once, when it is registered.
objectServer.manage(APPLICATION);
const service = objectServer.at(`${APPLICATION}/service0`, GattService, { uuid: BATTERY_SERVICE, primary: true });

let percent = 100;
let notifying = false;
const level = objectServer.at(`${service.path}/level`, GattCharacteristic, {
  uuid: BATTERY_LEVEL,
  service: service.path,
  flags: ['read', 'notify'],
  value: { get: () => [percent] },
  readValue: () => [percent],
  startNotify() {
    notifying = true;
  },
  stopNotify() {
    notifying = false;
  },
});

objectServer.at(`${level.path}/description`, GattDescriptor, {
  uuid: USER_DESCRIPTION,
  characteristic: level.path,
  flags: ['read'],
  // A value that is longer than a packet is read in parts.
  readValue: ({ options }) => new TextEncoder().encode('Charge').subarray(options.offset),
});

objectServer.at(ADVERTISEMENT, LEAdvertisement, {
  type: 'peripheral',
  serviceUuids: [BATTERY_SERVICE],
  localName: 'Example battery',
  release() {},
});

await using bluez = await connection.mirror({ destination: 'org.bluez' });
const adapter = bluez.all(GattManager)[0];
if (adapter === undefined) throw new Error('No Bluetooth adapter supports Low Energy');
await adapter.proxy.registerApplication({ application: APPLICATION, options: {} });
await connection
  .proxy(LEAdvertisingManager, { path: adapter.path })
  .registerAdvertisement({ advertisement: ADVERTISEMENT, options: {} });
console.log('Advertising');

for await (const line of createInterface(process.stdin)) {
  if (!/^(100|\d\d?)$/.test(line)) {
    console.log('Type a number from 0 to 100');
    continue;
  }
  percent = Number(line);
  // BlueZ turns a change of Value into a notification. With `immediate`, each value of a burst is sent.
  if (notifying) level.changed('value', { immediate: true });
}
