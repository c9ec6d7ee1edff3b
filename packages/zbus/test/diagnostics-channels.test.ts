import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Connection, type Message } from '@x/zbus';
import { expect, it, onTestFinished } from 'vitest';
import { Greeter, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

it('publishes messages, errors and states on diagnostics channels', async () => {
  const [service, client] = (await Connection.pair({ onError() {} })).map(untilTestEnds) as [Connection, Connection];
  const log: string[] = [];
  for (const name of ['message:sent', 'message:received', 'error', 'state']) {
    const listener = (event: unknown) => {
      const { connection, message, error, state } = event as {
        connection: unknown;
        message?: Message;
        error?: Error;
        state?: string;
      };
      if (connection === client) log.push(`${name} ${message?.body ?? state ?? error?.message}`);
    };
    subscribe(`zbus:${name}`, listener);
    onTestFinished(() => void unsubscribe(`zbus:${name}`, listener));
  }
  serveGreeter(service);
  await client.proxy(Greeter).$signals.greeted.on(() => Promise.reject(new Error('no')));
  await client.proxy(Greeter).sayHello({ name: 'x' });
  await client.close();
  expect(log).toEqual([
    'message:sent x',
    'message:received x',
    'message:received Hello x!',
    'error a listener threw: no',
    'state closed',
  ]);
});
