// Usage: node-peer.js LIBRARY ADDRESS
// One library as client, server and signal receiver. sd-bus-peer.c answers those requests that time calls and signals.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { answer } from '../harness/answer.js';
import { liveHeap, readClocks } from '../harness/usage.js';
import { type Greet, greeting, NAME, PATH } from './driver.js';
import { loadDriver } from './load-driver.js';

const [library = '', address = ''] = process.argv.slice(2);
const driver = await loadDriver(library, address);

const REPLIES = [greeting(NAME, 0), greeting(NAME, 1)];
const proxies = new Map<string, Greet<PromiseLike<string>>>();
let blockingProxy: Greet<string> | undefined;
let objects = 0;
let received = 0;
let awaited = { count: 0, resolve() {} };

function check(reply: string, visits: number): void {
  if (reply !== REPLIES[visits % 2]) throw new Error(`${library}: call ${visits} was answered with "${reply}"`);
}

function onTick(name: string, index: number): void {
  if (name !== NAME || index !== received) throw new Error(`${library}: signal ${received} is (${name}, ${index})`);
  if (++received === awaited.count) awaited.resolve();
}

function onStrayTick(): never {
  throw new Error(`${library}: a signal reached a subscription on another path`);
}

await answer({
  clocks: readClocks,
  serve: (service) => driver.serve(service),
  addMiddleware: () => driver.addMiddleware!(),
  liveHeap,
  async addObjects(count) {
    for (let left = Number(count); left > 0; left--) await driver.addObject!(`${PATH}/${objects++}`);
  },
  async serveHttp() {
    const server = (await import('node:http')).createServer((_request, response) => response.end(NAME));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  },
  async call(service, count, inFlight) {
    const greet = proxies.get(service) ?? (await driver.proxy(service));
    proxies.set(service, greet);
    let remaining = Number(count);
    async function callInTurn(): Promise<void> {
      while (remaining > 0) {
        const visits = remaining--;
        check(await greet(NAME, visits), visits);
      }
    }
    await Promise.all(Array.from({ length: Number(inFlight) }, callInTurn));
  },
  async callBlocking(service, count) {
    blockingProxy ??= await driver.blockingProxy!(service);
    for (let visits = Number(count); visits > 0; visits--) check(blockingProxy(NAME, visits), visits);
  },
  listen: (service) => driver.listen(service, PATH, onTick),
  async listenElsewhere(service, count) {
    for (let index = 0; index < Number(count); index++) await driver.listen(service, `${PATH}/${index}`, onStrayTick);
  },
  emit: (count) => driver.emit!(NAME, Number(count)),
  async awaitSignals(count) {
    if (received < Number(count)) {
      await new Promise<void>((resolve) => {
        awaited = { count: Number(count), resolve };
      });
    }
    received = 0;
  },
});
