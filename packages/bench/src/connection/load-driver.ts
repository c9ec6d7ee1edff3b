import { type Driver, type DriverModule, WITH_BATCH_READS } from './driver.js';

const modules: Readonly<Record<string, () => Promise<DriverModule>>> = {
  ours: () => import('./drivers/zbus.js'),
  [WITH_BATCH_READS]: async () => {
    const { connect } = await import('./drivers/zbus.js');
    return { connect: (address) => connect(address, { batchReads: true }) };
  },
  'dbus-native': () => import('./drivers/dbus-native.js'),
  'dbus-next': () => import('./drivers/dbus-next.js'),
};

/** Imports one library, and connects it to a bus. */
export async function loadDriver(library: string, address: string): Promise<Driver> {
  const load = modules[library];
  if (!load) throw new Error(`"${library}" is not one of the libraries ${Object.keys(modules).join(', ')}`);
  return (await load()).connect(address);
}
