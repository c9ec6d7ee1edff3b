// Holds a logind lock that delays sleep until the work is saved, and takes it again on waking. Ctrl-C ends it.
import { Connection } from '@x/zbus';
import { Manager } from '@x/zbus-services/logind';

const connection = await Connection.system();
process.once('SIGINT', () => connection.close());
const login = connection.proxy(Manager);
const sleeps = await login.$signals.prepareForSleep.receive();

// The lock is a descriptor: it holds for as long as that is open.
const request = { what: ['sleep'], who: 'Editor', why: 'Saving documents', mode: 'delay' } as const;
let lock = await login.inhibit(request);
console.log('Holding the lock');

for await (const { start } of sleeps) {
  if (start) {
    console.log('Saving documents before sleep');
    lock.close();
  } else if (lock.closed) {
    lock = await login.inhibit(request);
    console.log('Holding the lock again');
  }
}
lock.close();
