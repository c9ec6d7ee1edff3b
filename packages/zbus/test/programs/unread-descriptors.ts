// Usage: unread-descriptors.ts async|blocking BUS_ADDRESS. Ignores more descriptors than it may have open.
import { readdirSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { Connection } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';

const [mode, address] = process.argv.slice(2);
const connection = mode === 'async' ? await Connection.connect(address) : BlockingConnection.connect(address);
const call = async (member: string) =>
  (await connection.callMethod({ destination: 'org.example.Accounts', path: '/', member })).body;

function markOf(raw: () => number) {
  try {
    return basename(readlinkSync(`/proc/self/fd/${raw()}`));
  } catch (error) {
    return error.code;
  }
}

const plain = String((await call('Open'))[1]).match(/\d+/)[0];
const read = (await call('Credentials'))[0].ProcessFD.value.raw;
const [held] = await call('Credentials');
let mostOpen = 0;
for (let count = 0; count < (mode === 'async' ? 1100 : 300); count++) {
  await call('Credentials');
  if (count % 10 === 0) mostOpen = Math.max(mostOpen, readdirSync('/proc/self/fd').length);
}
const marks = { held: markOf(() => held.ProcessFD.value.raw), read: markOf(() => read), plain: markOf(() => +plain) };
console.log(JSON.stringify({ ...marks, mostOpen }));
await connection.close();
