import type { Message } from '@x/zbus';
import { expect, test } from 'vitest';
import { startExamples } from './desktop.js';

const ADAPTER = '/org/bluez/hci0';
const LEVEL = '/org/example/battery/service0/level';

test('GLib reads the application and its advertisement as BlueZ would, and gets its notifications', async () => {
  const { startMock, startExample, connect, call } = await startExamples();
  const bluez = await startMock('bluez5', 'org.bluez');
  await bluez('/', 'org.bluez.Mock.AddAdapter', 'hci0', 'laptop');
  // The template has neither manager.
  for (const [name, method] of [
    ['org.bluez.GattManager1', 'RegisterApplication'],
    ['org.bluez.LEAdvertisingManager1', 'RegisterAdvertisement'],
  ] as const) {
    await bluez(ADAPTER, 'org.freedesktop.DBus.Mock.AddMethod', name, method, 'oa{sv}', '', '');
    await bluez(ADAPTER, 'org.freedesktop.DBus.Mock.AddProperty', name, 'Mocked', '<true>');
  }
  const registrations = await (await connect()).becomeMonitor([{ type: 'method_call', path: ADAPTER }]);

  const example = startExample('gatt-server');
  expect(await example.nextLine()).toBe('Advertising');
  const nextCall = async (): Promise<Message> => {
    const message = (await registrations.next()).value!;
    return message.type === 'method_call' ? message : nextCall();
  };
  const [application, advertisement] = [await nextCall(), await nextCall()];
  const ask = (path: unknown, method: string, ...args: string[]) =>
    call(application.sender!, String(path), method, ...args);

  // Optional members must be absent: BlueZ would call AcquireNotify if it saw NotifyAcquired.
  expect(await ask(application.body[0], 'org.freedesktop.DBus.ObjectManager.GetManagedObjects')).toContain(
    "'org.bluez.GattCharacteristic1': {'UUID': <'2a19'>, 'Service': <objectpath '/org/example/battery/service0'>, " +
      "'Flags': <['read', 'notify']>, 'Value': <[byte 0x64]>}",
  );
  expect(await ask(advertisement.body[0], 'org.freedesktop.DBus.Properties.GetAll', 'org.bluez.LEAdvertisement1')).toBe(
    "({'Type': <'peripheral'>, 'ServiceUUIDs': <['180f']>, 'LocalName': <'Example battery'>},)",
  );
  expect(await ask(`${LEVEL}/description`, 'org.bluez.GattDescriptor1.ReadValue', "{'offset': <uint16 4>}")).toBe(
    '([byte 0x67, 0x65],)',
  );

  const changes = await (await connect()).messages({ member: 'PropertiesChanged', path: LEVEL });
  await ask(LEVEL, 'org.bluez.GattCharacteristic1.StartNotify');
  // The lines of one write are read in one tick, and each must be notified.
  example.stdin.write('38\n39\n40\n41\n42\n');
  for (const byte of ['26', '27', '28', '29', '2a']) {
    const [, { Value }] = (await changes.next()).value!.bodyAs('sa{sv}as');
    expect(String(Value)).toBe(`[byte 0x${byte}]`);
  }
  expect(await ask(LEVEL, 'org.bluez.GattCharacteristic1.ReadValue', '{}')).toBe('([byte 0x2a],)');

  example.stdin.end();
  expect(await example.exited).toBe(0);
});
