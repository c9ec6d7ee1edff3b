// Usage: traced.ts async|blocking BUS_ADDRESS. Makes one call that is answered and one that is refused.
import { hasSubscribers } from 'node:diagnostics_channel';
import { Connection } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { Greeter, PATH, SERVICE } from '../support/greeter.js';

const [mode, address] = process.argv.slice(2);
const connection = mode === 'async' ? await Connection.connect(address) : BlockingConnection.connect(address);
await connection.proxy(Greeter).sayHello({ name: 'hunter2\n%s' });
try {
  await connection.callMethod({ destination: SERVICE, path: PATH, interface: Greeter.name, member: 'Missing' });
} catch {}
await connection.close();
console.log(JSON.stringify({ isObserved: hasSubscribers('zbus:message:sent') }));
