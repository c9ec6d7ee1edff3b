// Usage: first-call.js LIBRARY ADDRESS SERVICE
// A whole short program: imports a library, connects, makes one call with no proxy or introspection, and closes.
// It prints what that took. With the library "none" it does everything else.
import { peakMemoryOf, readClocks } from '../harness/usage.js';
import { greeting, INTERFACE, NAME, PATH } from './driver.js';

const [library = '', address = '', destination = ''] = process.argv.slice(2);
const call = {
  destination,
  path: PATH,
  interface: INTERFACE,
  member: 'Greet',
  signature: 'su' as const,
  body: [NAME, 0] as [string, number],
};

const programs: Readonly<Record<string, () => Promise<unknown>>> = {
  none: async () => greeting(NAME, 0),
  async ours() {
    const connection = await (await import('@x/zbus')).Connection.connect(address);
    const [reply] = (await connection.callMethod(call)).body;
    await connection.close();
    return reply;
  },
  async 'dbus-native'() {
    const bus = (await import('dbus-native')).default.sessionBus({ busAddress: address });
    const reply = await bus.invoke(call);
    await bus.close();
    return reply;
  },
  async 'dbus-next'() {
    const dbus = (await import('dbus-next')).default;
    const bus = dbus.sessionBus({ busAddress: address });
    const reply = await bus.call(new dbus.Message(call));
    bus.disconnect();
    return reply?.body[0];
  },
};

const reply = await programs[library]!();
if (reply !== greeting(NAME, 0)) throw new Error(`${library}: the call was answered with "${reply}"`);
// console.log would load node:net into the empty process too, and so hide that cost of the libraries that need it.
const report = JSON.stringify({ cpu: readClocks().cpu, peakMemory: peakMemoryOf(process.pid) });
process.getBuiltinModule('node:fs').writeSync(1, report);
