import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Connection, Variant } from '@x/zbus';
import { ServiceError } from '@x/zbus-services';
import { Job, Manager, restartUnit, Service, startTransientUnit, startUnit, stopUnit } from '@x/zbus-services/systemd';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop, watchCalls } from './support/desktop.js';
import { startSystemd } from './support/systemd.js';

const oneshot = (command: string) => `[Service]\nType=oneshot\nRemainAfterExit=yes\nExecStart=${command}`;
const UNITS = {
  'good.service': oneshot('/bin/true'),
  'bad.service': oneshot("/bin/sh -c 'exit 7'"),
  'needy.service': `[Unit]\nRequires=bad.service\nAfter=bad.service\n${oneshot('/bin/true')}`,
  'slow.service': oneshot('/bin/sleep infinity'),
  'once.service': undefined,
};

test("jobs give systemd's results, and the definitions read its units", async () => {
  const desktop = await startDesktop();
  await startSystemd(desktop, UNITS);
  const connection = await desktop.connect();
  const manager = connection.proxy(Manager);

  const results = await Promise.all(['good', 'needy'].map((name) => startUnit(connection, `${name}.service`)));
  expect(results).toEqual(['done', 'dependency']);
  expect(await startUnit(connection, 'bad.service', { allowInteractiveAuthorization: true })).toBe('failed');
  await expect(startUnit(connection, 'none.service')).rejects.toMatchObject({
    errorName: 'org.freedesktop.systemd1.NoSuchUnit',
  });

  const bad = await manager.getUnit({ name: 'bad.service' });
  expect(await bad.$getAll()).toMatchObject({ id: 'bad.service', activeState: 'failed', job: { id: 0 } });
  expect(await connection.proxy(Service, { path: bad.$path }).$getAll()).toMatchObject({
    type: 'oneshot',
    result: 'exit-code',
    execMainCode: 'exited',
    execMainStatus: 7,
    execStart: [{ path: '/bin/sh', argv: ['/bin/sh', '-c', 'exit 7'], code: 'exited', status: 7 }],
  });
  expect(await manager.$getAll()).toMatchObject({ systemState: 'degraded', nFailedUnits: 1 });

  const state = async () => (await manager.listUnitsByNames({ names: ['good.service'] }))[0]!.activeState;
  expect(await restartUnit(connection, 'good.service')).toBe('done');
  expect(await state()).toBe('active');
  expect(await stopUnit(connection, 'good.service')).toBe('done');
  expect(await state()).toBe('inactive');

  const file = join(desktop.home, 'out');
  const result = await startTransientUnit(connection, 'once.service', {
    description: 'Writes a file',
    type: 'oneshot',
    remainAfterExit: true,
    environment: ['WORD=hello'],
    execStart: [{ path: '/bin/sh', argv: ['sh', '-c', `echo $$WORD $$(umask) > ${file}`], ignoreFailure: false }],
    $unknown: { UMask: new Variant('u', 0o027) },
  });
  expect(result).toBe('done');
  expect(await readFile(file, 'utf8')).toBe('hello 0027\n');
  await expectNoSubscriptions(connection);
});

test('a job is awaited on a connection with no bus, as to the private socket of systemd', async () => {
  const [systemd, connection] = await Connection.pair();
  const calls = await systemd.messages({ type: 'method_call' });
  const queue = async () => systemd.reply((await calls.next()).value!, { signature: 'o', body: ['/job/1'] });

  const done = startUnit(connection, 'good.service');
  await queue();
  const signal = { path: Manager.defaultPath, interface: Manager.name, member: 'JobRemoved' };
  await systemd.emitSignal({ ...signal, signature: 'uoss', body: [1, '/job/1', 'good.service', 'done'] });
  expect(await done).toBe('done');

  const dropped = startUnit(connection, 'good.service').catch((error) => error);
  await queue();
  await systemd.close();
  expect(await dropped).toMatchObject({ code: 'DISCONNECTED' });
});

test('a wait ends when it is aborted, when the job is cancelled, and when systemd or the connection goes', async () => {
  const desktop = await startDesktop();
  const systemd = await startSystemd(desktop, UNITS);
  const connection = await desktop.connect();
  const queued = await watchCalls(desktop, 'StartUnit');

  const controller = new AbortController();
  const aborted = startUnit(connection, 'slow.service', { signal: controller.signal });
  const [path] = (await queued()).bodyAs('o');
  controller.abort(new Error('enough'));
  await expect(aborted).rejects.toThrow('enough');
  await expectNoSubscriptions(connection);

  const job = connection.proxy(Job, { path });
  expect(await job.$getAll()).toMatchObject({ unit: { name: 'slow.service' }, jobType: 'start' });
  const cancelled = startUnit(connection, 'slow.service');
  await queued();
  await job.cancel();
  expect(await cancelled).toBe('canceled');

  const other = await desktop.connect();
  const closed = startUnit(other, 'slow.service').catch((error) => error);
  await queued();
  await other.close();
  expect(await closed).toMatchObject({ code: 'CLOSED' });

  const orphaned = startUnit(connection, 'slow.service').catch((error) => error);
  await queued();
  await systemd.kill();
  expect(await orphaned).toBeInstanceOf(ServiceError);
  expect(await orphaned).toMatchObject({
    code: 'SERVICE_GONE',
    message: 'org.freedesktop.systemd1 went away before the job of slow.service ended',
  });
  await expectNoSubscriptions(connection);
});
