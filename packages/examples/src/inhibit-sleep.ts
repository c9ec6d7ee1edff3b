// Holds a logind lock that delays sleep until the work is saved, and takes it again on waking. Ctrl-C ends it.
import { Connection, defineInterface, z } from '@x/zbus';

const Login = defineInterface({
  name: 'org.freedesktop.login1.Manager',
  defaultService: 'org.freedesktop.login1',
  defaultPath: '/org/freedesktop/login1',
  methods: {
    inhibit: { in: { what: 's', who: 's', why: 's', mode: z.enum(['block', 'delay'], { repr: 's' }) }, out: 'h' },
  },
  signals: { prepareForSleep: { args: { start: 'b' } } },
});

const connection = await Connection.system();
process.once('SIGINT', () => connection.close());
const login = connection.proxy(Login);
const sleeps = await login.$signals.prepareForSleep.receive();

// The lock is a descriptor: it holds for as long as that is open.
const request = { what: 'sleep', who: 'Editor', why: 'Saving documents', mode: 'delay' } as const;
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
