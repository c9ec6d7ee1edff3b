import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundleProgram } from './support/child-programs.js';
import { greeterBus, privateBus, settled, take } from './support/connections.js';
import { SERVICE, serveGreeter } from './support/greeter.js';
import { Instance } from './support/instance.js';
import { scratchFolder } from './support/sandbox.js';

it('finishes the calls in progress and refuses new ones', async () => {
  const { service, client, greeter, hanging } = await greeterBus();
  const inProgress = greeter.hang();
  await settled(client, service);
  const shutdown = service.gracefulShutdown();
  await settled(service, client);
  await expect(greeter.pair()).rejects.toMatchObject({ errorName: 'org.freedesktop.DBus.Error.ServiceUnknown' });
  const byUniqueName = client.callMethod({
    destination: service.uniqueName,
    path: '/org/zbus/MyGreeter',
    member: 'Pair',
  });
  await expect(byUniqueName).rejects.toMatchObject({ message: 'The service is shutting down' });
  expect(service.state).toBe('connected');
  hanging[0]!();
  await Promise.all([inProgress, shutdown]);
  expect(service.state).toBe('closed');
});

it('closes all the same when a graceful shutdown times out', async () => {
  const { client, greeter } = await greeterBus();
  const pending = greeter.hang().catch((error) => error.code);
  await expect(client.gracefulShutdown({ timeoutMs: 10 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect([client.state, await pending]).toEqual(['closed', 'CLOSED']);
});

it('hands its name to the next instance while a graceful shutdown finishes its calls', async () => {
  const { service, client, greeter, hanging, connect } = await greeterBus();
  const next = await connect();
  serveGreeter(next, undefined, 'Next');
  await next.requestName(SERVICE, { queue: true });
  const inProgress = greeter.hang();
  await settled(client, service);
  const shutdown = service.gracefulShutdown();
  // Whichever instance a call reaches meanwhile, it is served.
  for (let name = ''; name !== 'Next'; ) name = await greeter.$properties.greeterName.get();
  expect(service.state).toBe('connected');
  hanging[0]!();
  await Promise.all([inProgress, shutdown]);
});

it('lets the bus start a fresh instance for a caller who comes during a graceful shutdown', async () => {
  const folder = scratchFolder();
  const command = `${process.execPath} ${await bundleProgram('started-by-bus.ts')}`;
  writeFileSync(`${folder}/a.Instance.service`, `[D-BUS Service]\nName=a.Instance\nExec=${command}\n`);
  const { connect } = await privateBus('native', { serviceDirs: [folder] });
  const [early, late] = [(await connect()).proxy(Instance), (await connect()).proxy(Instance)];
  const first = await early.pid();
  const owners = await late.$ownerChanges();
  const retired = early.retire();
  expect(await take(owners, 1)).toEqual([undefined]);
  const second = await late.pid();
  expect(second).not.toBe(first);
  expect([await retired, await early.pid()]).toEqual([first, second]);
});
