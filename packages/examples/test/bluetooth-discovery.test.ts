import { expect, test } from 'vitest';
import { startExamples } from './desktop.js';

const ADAPTER = '/org/bluez/hci0';
const WATCH = `${ADAPTER}/dev_AA_BB_CC_DD_EE_02`;

test("the mirror follows BlueZ's devices as they come, change and go", async () => {
  const { startMock, startExample } = await startExamples();
  const bluez = await startMock('bluez5', 'org.bluez');
  const adapter = () => bluez(ADAPTER, 'org.freedesktop.DBus.Properties.GetAll', 'org.bluez.Adapter1');
  await bluez('/', 'org.bluez.Mock.AddAdapter', 'hci0', 'laptop');
  await bluez('/', 'org.bluez.Mock.AddDevice', 'hci0', 'AA:BB:CC:DD:EE:01', 'Keyboard');

  const example = startExample('bluetooth-discovery');
  expect(await example.nextLine()).toBe('Scanning with laptop');
  expect(await example.nextLine()).toBe('Found Keyboard (AA:BB:CC:DD:EE:01)');
  expect(await adapter()).toContain("'Discovering': <true>");
  expect(await adapter()).toContain("{'Transport': <'le'>, 'RSSI': <int16 -90>}");

  await bluez('/', 'org.bluez.Mock.AddDevice', 'hci0', 'AA:BB:CC:DD:EE:02', 'Watch');
  expect(await example.nextLine()).toBe('Found Watch (AA:BB:CC:DD:EE:02)');
  await bluez(WATCH, 'org.freedesktop.DBus.Mock.UpdateProperties', 'org.bluez.Device1', "{'RSSI': <int16 -42>}");
  expect(await example.nextLine()).toBe('Watch is at -42 dBm');
  await bluez(ADAPTER, 'org.bluez.Adapter1.RemoveDevice', WATCH);
  expect(await example.nextLine()).toBe('Lost Watch (AA:BB:CC:DD:EE:02)');

  example.interrupt();
  expect(await example.exited).toBe(0);
  expect(await adapter()).toContain("'Discovering': <false>");
});
