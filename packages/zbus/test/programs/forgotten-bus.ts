// Usage: forgotten-bus.ts exit|SIGKILL. Starts a test bus and ends without stopping it.
import { writeSync } from 'node:fs';
import { startTestBus } from '@x/zbus/testing';

const { address, pid } = await startTestBus();
writeSync(1, JSON.stringify({ address, pid }));
if (process.argv[2] === 'SIGKILL') process.kill(process.pid, 'SIGKILL');
