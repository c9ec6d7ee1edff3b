import { type CallContext, Connection, DBusError, defineInterface } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { Authority, authorize, type CheckOptions } from '@x/zbus-polkit';
import { expect, onTestFinished, test } from 'vitest';
import { approve, registerAgent } from './support/agent.js';
import { ACTIONS, NOBODY, startPolkitd } from './support/polkitd.js';

const Vault = defineInterface({
  name: 'org.example.Vault',
  defaultPath: '/vault',
  methods: { open: { in: { action: 's' }, out: 's' } },
  properties: { label: { type: 's', access: 'readwrite' } },
});
const DENIED = 'org.freedesktop.DBus.Error.AccessDenied';

function serveVault(connection: Connection, options?: CheckOptions) {
  const vault = { opened: 0, label: 'old', outcome: undefined as Promise<unknown> | undefined };
  connection.objectServer.at('/vault', Vault, {
    async open({ action }, call) {
      const verdict = authorize(call, action, options);
      vault.outcome = verdict.catch((error) => error);
      await verdict;
      vault.opened++;
      return 'open';
    },
    label: {
      get: () => vault.label,
      async set(label, call) {
        await authorize(call, ACTIONS.needsPassword);
        vault.label = label;
      },
    },
  });
  return vault;
}

function serveAuthorityThatSaysYes(connection: Connection) {
  const { checkAuthorization } = Authority.methods;
  const Lenient = defineInterface({ name: Authority.name, methods: { checkAuthorization } });
  connection.objectServer.at(Authority.defaultPath, Lenient, {
    checkAuthorization: () => ({ isAuthorized: true, isChallenge: false, details: {} }),
  });
}

async function start(options?: CheckOptions) {
  const polkitd = await startPolkitd();
  const { connection, processOf } = polkitd;
  const gdbus = ['gdbus', 'call', '--system', '--dest', connection.uniqueName!, '--object-path', '/vault'];
  const caller = (uid: number, action: string, ...flags: string[]) =>
    processOf(uid, ...gdbus, ...flags, '--method', 'org.example.Vault.Open', action);
  return { ...polkitd, gdbus, caller, vault: serveVault(connection, options) };
}

test('one method lets root in and keeps an ordinary user out', async () => {
  const { caller, vault } = await start();
  expect(await caller(NOBODY, ACTIONS.refused).run()).toContain(`${DENIED}: ${ACTIONS.refused} is not authorized`);
  expect(vault.opened).toBe(0);
  expect(await caller(0, ACTIONS.refused).run()).toBe("('open',)");
  expect(await caller(NOBODY, ACTIONS.allowed).run()).toBe("('open',)");
});

test('a setter is guarded in the same way', async () => {
  const { processOf, gdbus, vault } = await start();
  const set = [...gdbus, '--method', 'org.freedesktop.DBus.Properties.Set', Vault.name, 'Label', "<'new'>"];
  expect(await processOf(NOBODY, ...set).run()).toContain('InteractiveAuthorizationRequired');
  expect(vault.label).toBe('old');
  expect(await processOf(0, ...set).run()).toBe('()');
  expect(vault.label).toBe('new');
});

test('a caller is told when a password would do, and when nobody can ask for one', async () => {
  const { caller, vault } = await start();
  expect(await caller(NOBODY, ACTIONS.needsPassword).run()).toContain('Error.InteractiveAuthorizationRequired');
  expect(await caller(NOBODY, ACTIONS.needsPassword, '--interactive').run()).toMatch(/AccessDenied: .* no agent/);
  expect(vault.opened).toBe(0);
});

test("the option overrides the caller's wish for interaction", async () => {
  const { caller, connection } = await start({ allowUserInteraction: false });
  const user = caller(NOBODY, ACTIONS.needsPassword, '--interactive');
  await registerAgent(connection, user.pid);
  expect(await user.run()).toContain('Error.InteractiveAuthorizationRequired');
});

async function startAsking(options?: CheckOptions) {
  const started = await start(options);
  const user = started.caller(NOBODY, ACTIONS.needsPassword, '--interactive');
  const agent = await registerAgent(started.connection, user.pid);
  return { ...started, user, output: user.run(), dialog: await agent.dialog };
}

test('a caller who authenticates is let in, and not before', async () => {
  const details = { 'polkit.message': 'Open $(vault)?', vault: 'the safe' };
  const { connection, dialog, output, vault } = await startAsking({ details });
  expect(dialog).toMatchObject({ actionId: ACTIONS.needsPassword, message: 'Open the safe?' });
  expect(vault.opened).toBe(0);
  await approve(connection, dialog);
  expect(await output).toBe("('open',)");
});

test.each(['dismiss', 'finish'] as const)('a dialog that ends with no password denies (%s)', async (ending) => {
  const { dialog, output, vault } = await startAsking();
  dialog[ending]();
  expect(await output).toContain(DENIED);
  expect(vault.opened).toBe(0);
});

test('a caller that exits during its dialog is denied, and the dialog goes', async () => {
  const { user, dialog, vault } = await startAsking();
  await user.kill();
  await dialog.cancelled;
  expect(await vault.outcome).toMatchObject({ errorName: DENIED });
  expect(vault.opened).toBe(0);
});

test('an abort denies with its reason', async () => {
  const controller = new AbortController();
  const { output, dialog, vault } = await startAsking({ signal: controller.signal });
  controller.abort(new DBusError('org.example.Error.Stopping', 'later'));
  expect(await output).toContain('org.example.Error.Stopping: later');
  await dialog.cancelled;
  expect(vault.opened).toBe(0);
});

test('a polkitd that dies during a check, or is not there, denies', async () => {
  const { kill, output, caller, vault } = await startAsking();
  await kill();
  expect(await output).toMatch(/AccessDenied: .* could not be checked \(.*NoReply\)/);
  expect(await caller(0, ACTIONS.allowed).run()).toMatch(/AccessDenied: .* could not be checked \(.*ServiceUnknown\)/);
  expect(vault.opened).toBe(0);
});

test('a polkitd that hangs denies even root', async () => {
  const { pause, caller, vault } = await start({ timeoutMs: 50 });
  pause();
  expect(await caller(0, ACTIONS.allowed).run()).toMatch(/AccessDenied: .* could not be checked \(TIMEOUT\)/);
  expect(vault.opened).toBe(0);
});

test('an action that is not registered denies, and only the service learns why', async () => {
  const { caller, vault } = await start();
  const output = await caller(NOBODY, 'org.example.unknown').run();
  expect(output).toContain(DENIED);
  expect(output).not.toContain('not registered');
  expect(((await vault.outcome) as DBusError).cause).toMatchObject({
    message: expect.stringContaining('not registered'),
  });
});

test('a misspelt option denies', async () => {
  const { caller, vault } = await start({ detail: {} } as CheckOptions);
  expect(await caller(0, ACTIONS.allowed).run()).toContain(DENIED);
  expect(await vault.outcome).toMatchObject({ cause: { message: expect.stringContaining("no option 'detail'") } });
});

test('polkit is asked about the unique name of the caller, never about a pid', async () => {
  const { bus, connection } = await start();
  const [monitor, client] = [await Connection.connect(bus.address), await Connection.connect(bus.address)];
  onTestFinished(async () => void (await Promise.all([monitor.close(), client.close()])));
  const checks = await monitor.becomeMonitor(["member='CheckAuthorization'"]);
  await client.proxy(Vault, { destination: connection.uniqueName }).open({ action: ACTIONS.allowed });
  for await (const { member, body } of checks) {
    if (member !== 'CheckAuthorization') continue;
    expect(JSON.parse(JSON.stringify(body[0]))).toEqual(['system-bus-name', { name: client.uniqueName }]);
    return;
  }
  expect.unreachable('the monitor saw no check');
});

test('an answer with the wrong types denies', async () => {
  const { kill, connection, caller, vault } = await start();
  await kill();
  await connection.requestName(Authority.defaultService, { queue: true });
  const { in: inputs } = Authority.methods.checkAuthorization;
  const Odd = defineInterface({ name: Authority.name, methods: { checkAuthorization: { in: inputs, out: 'b' } } });
  connection.objectServer.at(Authority.defaultPath, Odd, { checkAuthorization: () => true });
  expect(await caller(0, ACTIONS.allowed).run()).toMatch(/AccessDenied: .*\(SIGNATURE_MISMATCH\)/);
  expect(vault.opened).toBe(0);
});

test('a direct peer is denied, although it names a sender and offers an authority that says yes', async () => {
  const [service, peer] = await Connection.pair();
  onTestFinished(async () => void (await Promise.all([service.close(), peer.close()])));
  const vault = serveVault(service);
  peer.setUniqueName(':1.0');
  serveAuthorityThatSaysYes(peer);
  await expect(peer.proxy(Vault).open({ action: ACTIONS.allowed })).rejects.toMatchObject({ errorName: DENIED });
  expect(await vault.outcome).toMatchObject({ cause: { code: 'UNSUPPORTED' } });
});

test('a call from before the bus restarted is denied, as its sender may be somebody else by now', async () => {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const [service, client] = [
    await Connection.connect(bus.address, { reconnect: true }),
    await Connection.connect(bus.address),
  ];
  onTestFinished(async () => void (await Promise.all([service.close(), client.close()])));
  serveAuthorityThatSaysYes(service);
  await service.requestName(Authority.defaultService);
  let call!: CallContext;
  service.objectServer.at('/vault', Vault, {
    label: '',
    open(_, context) {
      call = context;
      return '';
    },
  });
  await client.proxy(Vault, { destination: service.uniqueName }).open({ action: '' });
  await expect(authorize(call, ACTIONS.allowed)).resolves.toBeUndefined();

  const states = await service.stateChanges();
  await bus.restart();
  for await (const state of states) if (state === 'connected') break;
  await expect(authorize(call, ACTIONS.allowed)).rejects.toMatchObject({
    errorName: DENIED,
    cause: call.signal.reason,
  });
});
