import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setTimeout } from 'node:timers/promises';
import { type Message, Variant } from '@x/zbus';
import { Item, Keyring, Prompt, Service } from '@x/zbus-services/secrets';
import { describe, expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { startDialog, startKeyring } from './support/keyring.js';
import { expectNothingLeft, KEYRINGS, setUp } from './support/keyrings.js';

const mail = { label: 'Mail', attributes: { app: 'mail' }, secret: 'hunter2 ✓' };
async function caught(promise: Promise<unknown>) {
  try {
    return await promise;
  } catch (error) {
    return error;
  }
}
const stack = expect.stringContaining('at async caught');

describe.each(KEYRINGS)('%s', (name) => {
  test('a locked keyring prompts, and the prompt can be accepted, cancelled, aborted or orphaned', async () => {
    const { daemon, connection, keyring, lock } = await setUp(name, { dialogs: true });
    await keyring.store(mail);

    await lock();
    for (const operation of [() => keyring.lookup(mail.attributes), () => keyring.store(mail)]) {
      const cancelled = caught(operation());
      await (await daemon.dialog()).cancel();
      expect(await cancelled).toMatchObject({ code: 'DISMISSED', stack });
    }

    for (const [operation, result] of [
      [() => keyring.lookup(mail.attributes), mail.secret],
      [() => keyring.store(mail), undefined],
      [() => keyring.list(mail.attributes), [{ label: 'Mail', attributes: mail.attributes }]],
      [() => keyring.clear(mail.attributes), 1],
    ] as const) {
      const accepted = operation();
      await (await daemon.dialog()).accept();
      expect(await accepted).toEqual(result);
      await lock();
    }

    // The second store is waiting for its turn when it is aborted.
    const [first, second] = [new AbortController(), new AbortController()];
    const aborted = [first, second].map(({ signal }) => caught(keyring.store(mail, { signal })));
    const left = await daemon.dialog();
    second.abort('second');
    expect(await aborted[1]).toBe('second');
    first.abort('first');
    expect(await aborted[0]).toBe('first');
    await expectNothingLeft(connection);
    await left.cancel();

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

    const orphaned = caught(keyring.store(mail));
    await daemon.dialog();
    await daemon.kill();
    expect(await orphaned).toMatchObject({ code: 'SERVICE_GONE', stack });
    await expectNoSubscriptions(connection);
  });

  test('a keyring reads back what it stored, although another collection has the same attributes', async () => {
    const { daemon, connection, keyring, lock } = await setUp(name, { dialogs: true, session: true });
    const brief = await Keyring.open(connection, { collection: 'session' });
    await keyring.store({ ...mail, secret: 'lasting' });
    await keyring.store({ ...mail, attributes: { app: 'chat' }, secret: 'only here' });
    await brief.store({ ...mail, secret: 'brief' });
    expect(await keyring.lookup(mail.attributes)).toBe('lasting');
    expect(await brief.lookup(mail.attributes)).toBe('brief');
    expect(await brief.list(mail.attributes)).toHaveLength(2);

    await lock();
    expect(await brief.lookup(mail.attributes)).toBe('brief');
    // A locked KeePassXC database does not tell whether it has a match, so a refusal leaves the open one's.
    const refused = keyring.lookup(mail.attributes).catch((error) => error.code);
    await (await daemon.dialog()).cancel();
    expect(await refused).toBe(name === 'KeePassXC' ? 'brief' : 'DISMISSED');
    for (const [app, secret] of Object.entries({ mail: 'lasting', chat: 'only here' })) {
      const found = keyring.lookup({ app });
      await (await daemon.dialog()).accept();
      expect(await found).toBe(secret);
      await lock();
    }
  });

  test('the user may take longer than the timeout of a call, and may refuse to make a collection', async () => {
    const timeoutMs = 1500;
    const { daemon, connection, keyring, lock } = await setUp(name, { dialogs: true }, { timeoutMs });
    await keyring.store(mail);
    await lock();
    const found = keyring.lookup(mail.attributes);
    const dialog = await daemon.dialog();
    await setTimeout(timeoutMs);
    await dialog.accept();
    expect(await found).toBe(mail.secret);

    const refused = caught((await Keyring.open(connection, { collection: 'missing' })).store(mail));
    if (name === 'GNOME Keyring') return expect((await refused).message).toContain("Only the 'default' alias");
    await (await daemon.dialog()).cancel();
    expect(await refused).toMatchObject({ code: 'DISMISSED' });
  });
});

test('KeePassXC with its default settings asks before another program reads, replaces or deletes an item', async () => {
  const { desktop, daemon, keyring, labels } = await setUp('KeePassXC', { dialogs: true, confirm: true });
  const answering = async (answer: 'accept' | 'cancel', operation: Promise<unknown>) => {
    const outcome = caught(operation);
    await (await daemon.dialog())[answer]();
    return outcome;
  };
  const nextRun = async () => Keyring.open(await desktop.connect());
  await keyring.store(mail);
  const second = await nextRun();
  expect(await answering('cancel', second.lookup(mail.attributes))).toMatchObject({ code: 'DISMISSED' });
  expect(await answering('accept', second.store({ ...mail, secret: 'new' }))).toBeUndefined();
  expect(await answering('accept', (await nextRun()).lookup(mail.attributes))).toBe('new');

  expect(await answering('cancel', second.clear(mail.attributes))).toMatchObject({ code: 'DISMISSED' });
  expect(await labels()).toEqual(['Mail']);
  expect(await answering('accept', second.clear(mail.attributes))).toBe(1);
  expect(await labels()).toEqual([]);
});

test('KeePassXC: duplicates that the user refuses to delete get the new secret', async () => {
  const { daemon, connection, keyring, collection } = await setUp('KeePassXC', { dialogs: true, confirm: true });
  for (const app of ['a', 'b', 'c']) await keyring.store({ ...mail, attributes: { app } });
  const items = (await collection.$properties.items.get()).map((path) => connection.proxy(Item, { path }));
  for (const item of items) await item.$properties.attributes.set(mail.attributes);

  const stored = keyring.store({ ...mail, secret: 'new' });
  await (await daemon.dialog()).cancel();
  await stored;
  const { session } = await connection.proxy(Service).openSession({ algorithm: 'plain', input: new Variant('s', '') });
  for (const item of items) expect(Buffer.from((await item.getSecret({ session })).value).toString()).toBe('new');
});

test('GNOME Keyring: the first store creates the default collection, and the session collection needs no prompt', async () => {
  const desktop = await startDesktop();
  await startKeyring(desktop, false);
  const connection = await desktop.connect();
  const keyring = await Keyring.open(connection);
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
