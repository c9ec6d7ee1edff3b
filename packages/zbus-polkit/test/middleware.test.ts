import { defineInterface } from '@x/zbus';
import { requireAuthorization } from '@x/zbus-polkit';
import { expect, test } from 'vitest';
import { ACTIONS, NOBODY, startPolkitd } from './support/polkitd.js';

const Safe = defineInterface({
  name: 'org.example.Safe',
  methods: { open: { out: 's' } },
  properties: { label: { type: 's', access: 'readwrite' }, code: { type: 'u' } },
});

async function start(actionOf: Parameters<typeof requireAuthorization>[0], safes = 1) {
  const { connection, processOf } = await startPolkitd();
  const safe = { label: 'old', code: 1234, open: () => 'open' };
  connection.objectServer.manage('/safes');
  for (let n = 0; n < safes; n++) connection.objectServer.at(`/safes/s${n}`, Safe, safe);
  connection.objectServer.use(requireAuthorization(actionOf));
  await connection.flush();
  const gdbus = ['gdbus', 'call', '--system', '--dest', connection.uniqueName!, '--object-path'];
  const call = (uid: number, method: string, ...args: string[]) =>
    processOf(uid, ...gdbus, method.endsWith('Objects') ? '/safes' : '/safes/s0', '--method', method, ...args).run();
  return { connection, safe, call };
}

const PROPERTIES = 'org.freedesktop.DBus.Properties';

test('the middleware guards methods, Set, Get and GetAll', async () => {
  const { safe, call } = await start(({ kind, member, ...call }) => {
    if (call.interface !== Safe.name || (kind === 'get' && member === 'Label')) return undefined;
    return kind === 'set'
      ? { actionId: ACTIONS.needsPassword, details: { label: `${call.args.value}` } }
      : ACTIONS.refused;
  });
  expect(await call(NOBODY, `${Safe.name}.Open`)).toContain('AccessDenied');
  expect(await call(NOBODY, `${PROPERTIES}.Get`, Safe.name, 'Code')).toContain('AccessDenied');
  expect(await call(NOBODY, `${PROPERTIES}.Set`, Safe.name, 'Label', "<'new'>")).toContain(
    'InteractiveAuthorizationRequired',
  );
  expect(await call(NOBODY, `${PROPERTIES}.GetAll`, Safe.name)).toBe("({'Label': <'old'>},)");
  expect(await call(0, `${Safe.name}.Open`)).toBe("('open',)");
  await call(0, `${PROPERTIES}.Set`, Safe.name, 'Label', "<'new'>");
  expect(safe.label).toBe('new');
});

test('the 400 reads of one GetManagedObjects share a check', async () => {
  const { connection, call } = await start(({ kind }) => (kind === 'get' ? ACTIONS.allowed : undefined), 200);
  const before = connection.stats.messagesSent;
  const objects = await call(NOBODY, 'org.freedesktop.DBus.ObjectManager.GetManagedObjects');
  expect(objects.match(/1234/g)).toHaveLength(200);
  expect(connection.stats.messagesSent - before).toBeLessThan(10);
});

test('an action that is no string denies', async () => {
  const { call } = await start((() => ({})) as never);
  expect(await call(0, `${Safe.name}.Open`)).toContain('AccessDenied');
});
