import { Connection, type ConnectionOptions, Peer, Stats, type Subscription } from '@x/zbus';
import { startTestBus, type TestBusOptions } from '@x/zbus/testing';
import { expect, onTestFinished } from 'vitest';
import { Greeter, SERVICE, serveGreeter } from './greeter.js';
import { untilTestEnds } from './sandbox.js';

export const TRANSPORTS = ['native', 'net'] as const;

/** Starts a bus for one test. The test fails if it leaves a reported error in `errors`. */
export async function privateBus(transport: ConnectionOptions['transport'] = 'native', options?: TestBusOptions) {
  const bus = untilTestEnds(await startTestBus(options));
  const errors: Error[] = [];
  onTestFinished(() => expect(errors).toEqual([]));
  const connect = async (more?: ConnectionOptions) =>
    untilTestEnds(
      await Connection.connect(bus.address, { transport, onError: (error) => errors.push(error), ...more }),
    );
  return { bus, errors, connect };
}

/** A bus with the Greeter on it, and a client. */
export async function greeterBus(transport?: ConnectionOptions['transport'], options?: TestBusOptions) {
  const setup = await privateBus(transport, options);
  const service = await setup.connect();
  const greeting = serveGreeter(service);
  await service.requestName(SERVICE);
  const client = await setup.connect();
  return { ...setup, ...greeting, service, client, greeter: client.proxy(Greeter) };
}

/** Resolves once `to` has handled all that `from` sent before: a bus keeps each sender's messages in order. */
export const settled = (from: Connection, to: Connection) => from.proxy(Peer, { destination: to.uniqueName }).ping();

/** The match rules that the daemon holds for a connection. */
export const rulesOf = async (connection: Connection) =>
  (await connection.proxy(Stats).getAllMatchRules())[connection.uniqueName!] ?? [];

/** The next `count` items of a stream. */
export async function take<T>(stream: Subscription<T>, count: number) {
  const items: T[] = [];
  while (items.length < count) {
    const { done, value } = await stream.next();
    if (done) throw new Error(`the stream ended after ${items.length} items`);
    items.push(value);
  }
  return items;
}

/** All that a stream gives until it ends. */
export async function rest<T>(stream: AsyncIterable<T>) {
  const items: T[] = [];
  for await (const item of stream) items.push(item);
  return items;
}

/** A promise, and the function that resolves it. */
export function latch<T = void>() {
  let open!: (value: T) => void;
  const opened = new Promise<T>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Matches an error reply with one of the standard names. */
export const standard = (name: string) => ({ name: 'DBusError', errorName: `org.freedesktop.DBus.Error.${name}` });
