// Usage: first-call.js LIBRARY ADDRESS SERVICE
// A whole short program: imports a library, connects, makes one call, closes, and prints what that took.
import { peakMemoryOf, readClocks } from '../harness/usage.js';
import { greeting, NAME } from './driver.js';
import { loadDriver } from './load-driver.js';

const [library = '', address = '', service = ''] = process.argv.slice(2);
const driver = await loadDriver(library, address);
const reply = await (await driver.proxy(service))(NAME, 0);
if (reply !== greeting(NAME, 0)) throw new Error(`${library}: the call was answered with "${reply}"`);
await driver.close();
console.log(JSON.stringify({ cpu: readClocks().cpu, peakMemory: peakMemoryOf(process.pid) }));
