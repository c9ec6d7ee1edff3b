import { subscribe } from 'node:diagnostics_channel';
import { Connection, type ConnectionOptions, DBus, type Message, Peer, Stats, type Subscription } from '@x/zbus';
import { startTestBus, type TestBusOptions } from '@x/zbus/testing';
import { expect, onTestFinished } from 'vitest';
import { startFlatpakProxy } from './flatpak-proxy.js';
import { Greeter, SERVICE, serveGreeter } from './greeter.js';
import { untilTestEnds } from './sandbox.js';

/** The bus that {@link privateBus} starts. The projects in `vitest.config.ts` run the same tests on each. */
export const BUS = (process.env.ZBUS_TEST_BUS ?? 'dbus-daemon') as 'dbus-daemon' | 'dbus-broker' | 'xdg-dbus-proxy';

export const TRANSPORTS = BUS === 'dbus-daemon' ? (['native', 'net'] as const) : (['native'] as const);

/** Options for a test that needs what a sandbox hides, such as peers with no well-known name. */
export const UNSANDBOXED: TestBusOptions = BUS === 'dbus-broker' ? { daemon: BUS } : {};

/**
 * Starts a bus for one test. The test fails if it leaves a reported error in `errors`. Options that configure the bus
 * are dbus-daemon's, so a test that gives any, even `{}`, runs directly on that, unless they name a `daemon`.
 */
export async function privateBus(transport: ConnectionOptions['transport'] = 'native', options?: TestBusOptions) {
  const bus = untilTestEnds(await startTestBus(options ?? (BUS === 'dbus-broker' ? { daemon: BUS } : {})));
  const address = BUS === 'xdg-dbus-proxy' && !options ? await startFlatpakProxy(bus.address) : bus.address;
  const errors: Error[] = [];
  onTestFinished(() => expect(errors).toEqual([]));
  const connectTo = (to: string) => async (more?: ConnectionOptions) =>
    untilTestEnds(await Connection.connect(to, { transport, onError: (error) => errors.push(error), ...more }));
  return { bus, errors, connect: connectTo(address), connectDirectly: connectTo(bus.address) };
}

/** A bus with the Greeter on it, and a client. Where there is a proxy, only the client is behind it. */
export async function greeterBus(transport?: ConnectionOptions['transport'], options?: TestBusOptions) {
  const setup = await privateBus(transport, options);
  const service = await setup.connectDirectly();
  const greeting = serveGreeter(service);
  await service.requestName(SERVICE);
  const client = await setup.connect();
  return { ...setup, ...greeting, service, client, greeter: client.proxy(Greeter) };
}

/** Resolves once `to` has handled all that `from` sent before: a bus keeps each sender's messages in order. */
export const settled = (from: Connection, to: Connection) => from.proxy(Peer, { destination: to.uniqueName }).ping();

/** The match rules that the bus holds for a connection. */
export async function rulesOf(connection: Connection) {
  if (BUS === 'dbus-daemon') return (await connection.proxy(Stats).getAllMatchRules())[connection.uniqueName!] ?? [];
  await connection.proxy(DBus).getId();
  return [...(requestedRules.get(connection) ?? [])];
}

// Only dbus-daemon lists its rules. On the others, these are the rules that were added and not removed.
const requestedRules = new WeakMap<Connection, string[]>();
if (BUS !== 'dbus-daemon') {
  subscribe('zbus:message:sent', (event) => {
    const { connection, message } = event as { connection: Connection; message: Message };
    if (message.destination !== 'org.freedesktop.DBus') return;
    const rules = (message.member !== 'Hello' && requestedRules.get(connection)) || [];
    const [rule] = message.body as [string];
    if (message.member === 'AddMatch') rules.push(rule);
    if (message.member === 'RemoveMatch' && rules.includes(rule)) rules.splice(rules.indexOf(rule), 1);
    requestedRules.set(connection, rules);
  });
}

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
