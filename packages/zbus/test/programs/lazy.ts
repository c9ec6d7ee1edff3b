// Usage: lazy.ts ADDRESS TRANSPORT. It never uses its connection, and must exit by itself.
import { Connection, type TransportChoice } from '@x/zbus';
import { Greeter, SERVICE, serveGreeter } from '../support/greeter.js';

const [address, transport] = process.argv.slice(2) as [string, TransportChoice];
const connection = Connection.lazy(address, { transport, names: [SERVICE], reconnect: true });
connection.objectServer.manage('/');
serveGreeter(connection).served.changed('count');
connection.proxy(Greeter, { cacheProperties: true }).$properties.count.cached;
console.log(JSON.stringify(connection.state));
