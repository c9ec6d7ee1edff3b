// Usage: unread-descriptors.ts async|blocking BUS_ADDRESS. Ignores more descriptors than it may have open.
import { readdirSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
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
const openCount = () => readdirSync('/proc/self/fd').length;
const before = openCount();
let mostOpen = 0;
for (let count = 0; count < 300; count++) {
  await call('Credentials');
  if (count % 10 === 0) mostOpen = Math.max(mostOpen, openCount());
}
const marks = { held: markOf(() => held.ProcessFD.value.raw), read: markOf(() => read), plain: markOf(() => +plain) };
if (mode === 'async') {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  for (let round = 0; round < 100 && openCount() > before; round++) {
    collect();
    await setImmediate();
  }
}
console.log(JSON.stringify({ ...marks, mostOpen, leftOpen: openCount() - before }));
await connection.close();
