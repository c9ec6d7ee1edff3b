import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { inspect } from 'node:util';
import { type Connection, Introspectable, type Message, Variant } from '@x/zbus';
import { Collection, Item, Keyring, Prompt, Service } from '@x/zbus-services/secrets';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { startDialog, startKeyring } from './support/keyring.js';

const LOGIN = '/org/freedesktop/secrets/collection/login';
const mail = { label: 'Mail', attributes: { app: 'mail' }, secret: 'hunter2 ✓' };

async function setUp(unlock = true) {
  const desktop = await startDesktop();
  const daemon = await startKeyring(desktop, unlock);
  const connection = await desktop.connect();
  return { desktop, daemon, connection, keyring: await Keyring.open(connection) };
}

async function expectNothingLeft(connection: Connection) {
  await expectNoSubscriptions(connection);
  const sessions = connection.proxy(Introspectable, {
    destination: Service.defaultService,
    path: `${Service.defaultPath}/session`,
  });
  await expect.poll(() => sessions.introspect()).not.toContain('<node name');
}

test('secret-tool reads what is stored and stores what is read, and no secret is seen on the bus', async () => {
  const { desktop, connection, keyring } = await setUp();
  const traffic = await (await desktop.connect()).becomeMonitor();
  await keyring.store(mail);
  expect(await keyring.lookup({ app: 'mail' })).toBe(mail.secret);
  await connection.emitSignal({ path: '/', interface: 'org.example.Test', member: 'End' });
  let seen = '';
  for await (const message of traffic) {
    if (message.member === 'End') break;
    seen += Buffer.from(message.toBytes()).toString();
  }
  expect(seen).toContain('GetSecret');
  expect(seen).not.toContain('hunter2');
  expect(await desktop.run('secret-tool', 'lookup', 'app', 'mail')).toBe(mail.secret);

  const tool = desktop.start('secret-tool', 'store', '--label=Chat', 'app', 'chat');
  tool.stdin.end('\ufeffsixteen bytes');
  await tool.exited;
  expect(await keyring.lookup({ app: 'chat' })).toBe('\ufeffsixteen bytes');

  expect([await keyring.clear({ app: 'mail' }), await keyring.clear({ app: 'mail' })]).toEqual([1, 0]);
  expect(await keyring.lookup({ app: 'mail' })).toBeUndefined();
  expect(await desktop.run('secret-tool', 'search', 'app', 'mail')).toBe('');
  await expectNothingLeft(connection);
});

test('a store replaces the item with exactly its attributes, also after a restart of the service', async () => {
  const { desktop, daemon, connection, keyring } = await setUp();
  await keyring.store({ label: 'Work', attributes: { app: 'mail', account: 'work' }, secret: 'work' });
  await keyring.store(mail);
  await daemon.kill();
  await startKeyring(desktop);
  await keyring.store({ ...mail, label: 'Renamed', secret: '' });
  await Promise.all(['a', 'b'].map((secret) => keyring.store({ label: 'Chat', attributes: { app: 'chat' }, secret })));

  expect(await keyring.lookup({ app: 'mail' })).toBe('');
  expect(await keyring.lookup({ account: 'work' })).toBe('work');
  const items = await connection.proxy(Collection).$properties.items.get();
  const labels = await Promise.all(items.map((path) => connection.proxy(Item, { path }).$properties.label.get()));
  expect(labels.sort()).toEqual(['Chat', 'Renamed', 'Work']);
  expect(await keyring.clear({ app: 'mail' })).toBe(2);
});

test('bytes are kept exactly, and an error never shows a secret', async () => {
  const { connection, keyring } = await setUp();
  const secret = Uint8Array.from([...Buffer.from('hunter2'), 0xff, 0]);
  await keyring.store({ ...mail, secret });
  expect(await keyring.lookupBytes(mail.attributes)).toEqual(secret);

  const failures = {
    BAD_SECRET: [() => keyring.lookup(mail.attributes)],
    INVALID_ARGUMENT: [
      () => keyring.store({ ...mail, secret: 'hunter2\ud800' }),
      () => keyring.store({ ...mail, secret: ['hunter2'] as never }),
      () => keyring.store({ ...mail, label: undefined as never }),
      () => keyring.store({ ...mail, attributes: { app: 'a\0b' } }),
      () => keyring.lookup('hunter2' as never),
      () => keyring.clear({}),
      () => keyring.clear({ app: undefined as never }),
    ],
  };
  for (const [code, attempts] of Object.entries(failures)) {
    for (const attempt of attempts) {
      const error = await attempt().catch((error) => error);
      expect(error).toMatchObject({ code });
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter2');
    }
  }
  expect(await keyring.lookupBytes(mail.attributes)).toEqual(secret);
  await expectNothingLeft(connection);
});

test('a locked keyring prompts, and the prompt can be accepted, cancelled, aborted or orphaned', async () => {
  const { desktop, daemon, connection, keyring } = await setUp();
  const dialog = await startDialog(desktop);
  const lock = () => connection.proxy(Service).lock({ objects: [LOGIN] });
  await keyring.store(mail);

  await lock();
  const cancelled = keyring.lookup(mail.attributes).catch((error) => error);
  (await dialog.shown()).cancel();
  expect(await cancelled).toMatchObject({ code: 'DISMISSED' });
  await dialog.closed();

  for (const [operation, result] of [
    [() => keyring.lookup(mail.attributes), mail.secret],
    [() => keyring.store(mail), undefined],
    [() => keyring.clear(mail.attributes), 1],
  ] as const) {
    const accepted = operation();
    (await dialog.shown()).accept();
    expect(await accepted).toBe(result);
    await dialog.closed();
    await lock();
  }

  const controller = new AbortController();
  const aborted = keyring.store(mail, { signal: controller.signal }).catch((error) => error);
  const left = await dialog.shown();
  controller.abort('enough');
  expect(await aborted).toBe('enough');
  await expectNothingLeft(connection);
  left.cancel();
  await dialog.closed();

  // This abort comes while the prompt is being handed over, before it shows.
  const early = new AbortController();
  const abortsAtUnlock = (event: unknown) =>
    (event as { message: Message }).message.member === 'Unlock' && early.abort('early');
  subscribe('zbus:message:sent', abortsAtUnlock);
  const completions = await connection.signals(Prompt).completed.receive();
  await expect(keyring.store(mail, { signal: early.signal })).rejects.toBe('early');
  unsubscribe('zbus:message:sent', abortsAtUnlock);
  expect((await completions.next()).value?.dismissed).toBe(true);
  await completions.close();
  await expectNothingLeft(connection);

  const orphaned = keyring.store(mail).catch((error) => error);
  await dialog.shown();
  await daemon.kill();
  expect(await orphaned).toMatchObject({ code: 'SERVICE_GONE' });
  await expectNoSubscriptions(connection);
});

test('the first store creates the default collection, and the session collection needs no prompt', async () => {
  const { desktop, connection, keyring } = await setUp(false);
  await (await Keyring.open(connection, { collection: 'session' })).store({ ...mail, attributes: { app: 'brief' } });
  await expect(keyring.store(mail)).rejects.toMatchObject({ code: 'DISMISSED' });

  const dialog = await startDialog(desktop);
  const controller = new AbortController();
  const aborted = keyring.store(mail, { signal: controller.signal }).catch((error) => error);
  await dialog.shown();
  controller.abort('enough');
  expect(await aborted).toBe('enough');
  await dialog.closed();

  const stored = keyring.store(mail);
  (await dialog.shown()).accept();
  await stored;
  expect(await desktop.run('secret-tool', 'lookup', 'app', 'mail')).toBe(mail.secret);
  expect(await keyring.lookup({ app: 'brief' })).toBe(mail.secret);
  // Sessions are not counted here, as the daemon keeps one of its own from the dialog that made the collection.
  await expectNoSubscriptions(connection);
});

test('a session is closed if its key is not valid, or if it opens after an abort', async () => {
  const desktop = await startDesktop();
  const [service, connection] = [await desktop.connect(), await desktop.connect()];
  const calls = await service.messages({ type: 'method_call' });
  await service.requestName(Service.defaultService);
  for (const aborts of [false, true]) {
    const controller = new AbortController();
    const opened = Keyring.open(connection, { signal: controller.signal }).catch((error) => error.code ?? error);
    const call = (await calls.next()).value!;
    if (aborts) controller.abort('enough');
    await service.reply(call, { signature: 'vo', body: [new Variant('ay', [1]), '/s1'] });
    expect(await opened).toBe(aborts ? 'enough' : 'BAD_SECRET');
    expect((await calls.next()).value).toMatchObject({ path: '/s1', member: 'Close' });
  }
});

test('a keyring reads back what it stored, although another collection has the same attributes', async () => {
  const { desktop, connection, keyring } = await setUp();
  const brief = await Keyring.open(connection, { collection: 'session' });
  await keyring.store({ ...mail, secret: 'lasting' });
  await brief.store({ ...mail, secret: 'brief' });
  expect([await keyring.lookup(mail.attributes), await brief.lookup(mail.attributes)]).toEqual(['lasting', 'brief']);

  const dialog = await startDialog(desktop);
  await connection.proxy(Service).lock({ objects: [LOGIN] });
  expect(await brief.lookup(mail.attributes)).toBe('brief');
  const found = keyring.lookup(mail.attributes);
  (await dialog.shown()).accept();
  expect(await found).toBe('lasting');
  await dialog.closed();
});
