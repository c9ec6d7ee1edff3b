import { randomUUID } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Connection, DBus, type Message, Variant } from '@x/zbus';
import { type Attributes, Item, Keyring, Service } from '@x/zbus-services/secrets';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { Desktop } from './support/desktop.js';
import { PASSWORD } from './support/keyring.js';
import { expectNothingLeft, KEYRINGS, setUp } from './support/keyrings.js';

const mail = { label: 'Mail', attributes: { app: 'mail' }, secret: 'hunter2 ✓' };

/** Gives the call with which earlier releases made an item. On KeePassXC, they made one at every store. */
async function asReleased({ service, collection, run }: Awaited<ReturnType<typeof setUp>>) {
  await run(await service.unlock({ objects: [collection.$path] }));
  const { session } = await service.openSession({ algorithm: 'plain', input: new Variant('s', '') });
  return async (label: string, attributes: Attributes, value: string | Uint8Array) => {
    const contentType = typeof value === 'string' ? 'text/plain' : 'application/octet-stream';
    const secret = { session, parameters: [], value: Buffer.from(value), contentType };
    const replace = (await collection.searchItems({ attributes })).length === 0;
    await run(await collection.createItem({ properties: { label, attributes }, secret, replace }));
  };
}

describe.each(KEYRINGS)('%s', (name) => {
  test('secret-tool reads what is stored and stores what is read, and no secret is seen on the bus', async () => {
    const { desktop, libsecret, connection, keyring } = await setUp(name);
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
    expect(await libsecret('secret-tool', 'lookup', 'app', 'mail')).toBe(mail.secret);

    await libsecret('sh', '-c', "printf 'sixteen bytes!!!' | secret-tool store --label=Chat app chat");
    expect(await keyring.lookup({ app: 'chat' })).toBe('sixteen bytes!!!');

    expect([await keyring.clear({ app: 'mail' }), await keyring.clear({ app: 'mail' })]).toEqual([1, 0]);
    expect(await keyring.lookup({ app: 'mail' })).toBeUndefined();
    expect(await libsecret('secret-tool', 'search', 'app', 'mail')).toBe('');
    await expectNothingLeft(connection);
  });

  test('a store replaces the item with exactly its attributes, also after a restart of the service', async () => {
    const { libsecret, daemon, keyring, labels } = await setUp(name);
    // KeePassXC and oo7 add attributes of these names, but here they are the program's own.
    const further: Attributes[] = [
      { account: 'work' },
      { account: '' },
      { UserName: 'ada' },
      { URL: 'imap://example.org' },
      { URL: 'imap://example.org/{username}' },
      { Notes: 'old' },
      { Title: 'Other' },
      { Notes: '' },
      { 'xdg:schema': 'org.example.Password' },
      { 'xdg:content-type': 'message/rfc822' },
    ].map((attributes) => ({ app: 'mail', ...attributes }) as Attributes);
    const storeFurther = async (prefix: string) => {
      for (const [index, attributes] of further.entries())
        await keyring.store({ label: 'Other', attributes, secret: prefix + index });
    };
    await storeFurther('old');
    for (const secret of ['one', 'two', 'three']) await keyring.store({ ...mail, secret });
    await storeFurther('new');
    expect(await keyring.lookup(mail.attributes)).toBe('three');

    await daemon.restart();
    await keyring.store({ ...mail, label: 'Renamed', secret: '' });
    expect(await keyring.lookup(mail.attributes)).toBe('');
    for (const [index, attributes] of further.entries()) expect(await keyring.lookup(attributes)).toBe(`new${index}`);
    expect(await labels()).toEqual([...further.map(() => 'Other'), 'Renamed']);
    expect(await libsecret('secret-tool', 'lookup', 'account', 'work')).toBe('new0');

    // The label of an item is not its attribute `Title`, although KeePassXC finds it by that.
    const namesake = { app: 'mail', Title: 'Renamed' };
    await keyring.store({ label: 'Renamed', attributes: namesake, secret: 'namesake' });
    expect(await keyring.lookup(namesake)).toBe('namesake');
    expect(await keyring.lookup(mail.attributes)).toBe('');

    const listed = await keyring.list(mail.attributes);
    expect(listed).toHaveLength(further.length + 2);
    expect(listed).toContainEqual({ label: 'Renamed', attributes: mail.attributes });
    for (const attributes of further) expect(listed).toContainEqual({ label: 'Other', attributes });
    expect(await keyring.clear(mail.attributes)).toBe(further.length + 2);
    expect(await keyring.list(mail.attributes)).toEqual([]);
  });

  test('stores that run at once make one item, and lookups meanwhile find it', async () => {
    const { desktop, libsecret, keyring, labels } = await setUp(name);
    await Promise.all(['one', 'two', 'three'].map((secret) => keyring.store({ ...mail, secret })));
    expect(await libsecret('secret-tool', 'lookup', 'app', 'mail')).toBe('three');

    const programs = await Promise.all([0, 1, 2, 3].map(async () => Keyring.open(await desktop.connect())));
    for (const app of ['a', 'b', 'c']) {
      const further = { app, account: 'work' };
      await Promise.all([
        keyring.store({ label: 'Work', attributes: further, secret: 'work' }),
        ...programs.map(async (program, index) => {
          await program.store({ label: app, attributes: { app }, secret: `secret ${index}` });
          expect(await program.lookup({ app })).toMatch(/^secret \d$/);
        }),
      ]);
      expect(await keyring.lookup(further)).toBe('work');
    }
    expect(await labels()).toEqual(['Mail', 'Work', 'Work', 'Work', 'a', 'b', 'c']);
    const cleared = await Promise.all(programs.map((program) => program.clear({ account: 'work' })));
    expect(cleared.sort()).toEqual([0, 0, 0, 3]);
  });

  test('what earlier releases stored is found, and of its duplicates the newest is read and one remains', async () => {
    const setup = await setUp(name);
    const { libsecret, keyring, labels } = setup;
    const storeAsReleased = await asReleased(setup);
    const ada = { app: 'chat', UserName: 'ada' };
    await storeAsReleased('Key', { app: 'key' }, Uint8Array.of(0xff, 0));
    await storeAsReleased('Ada', ada, 'hers');
    await storeAsReleased('Chat', { app: 'chat' }, 'old');
    for (const secret of ['one', 'two', 'three']) await storeAsReleased(secret, mail.attributes, secret);

    expect(await keyring.lookupBytes({ app: 'key' })).toEqual(Uint8Array.of(0xff, 0));
    expect(await keyring.lookup({ app: 'chat' })).toBe('old');
    expect(await keyring.lookup(mail.attributes)).toBe('three');
    expect((await keyring.list(mail.attributes)).map(({ label }) => label)).toEqual(['three', 'two', 'one']);

    for (const label of ['Key', 'Chat', 'Mail'])
      await keyring.store({ label, attributes: { app: label.toLowerCase() }, secret: `new ${label}` });
    expect(await labels()).toEqual(['Ada', 'Chat', 'Key', 'Mail']);
    expect(await libsecret('secret-tool', 'lookup', 'app', 'mail')).toBe('new Mail');
    expect(await libsecret('secret-tool', 'lookup', 'app', 'key')).toBe('new Key');
    expect(await keyring.lookup({ app: 'chat' })).toBe('new Chat');
    expect(await keyring.lookup(ada)).toBe('hers');

    const titled = { app: 'news', Title: 'Work' };
    await storeAsReleased('News', { app: 'news', 'xdg:schema': 'org.freedesktop.Secret.Generic' }, 'from keytar');
    for (const secret of ['stale', 'titled']) await storeAsReleased('Work', titled, secret);
    await storeAsReleased('Feed', { app: 'news' }, 'old');
    for (const label of ['Feed', 'Renamed']) await keyring.store({ label, attributes: { app: 'news' }, secret: label });
    expect(await keyring.lookup(titled)).toBe('titled');
    expect(await keyring.lookup({ app: 'news' })).toBe('Renamed');
    await keyring.store({ label: 'Work', attributes: titled, secret: 'new' });
    expect(await labels()).toEqual(['Ada', 'Chat', 'Key', 'Mail', 'Renamed', 'Work']);
  });

  test('a store that is aborted while it renames a duplicate does not bring back a stale secret', async () => {
    const setup = await setUp(name);
    const storeAsReleased = await asReleased(setup);
    for (const secret of ['one', 'two', 'three']) await storeAsReleased('Old', mail.attributes, secret);
    const controller = new AbortController();
    let renamed: string | undefined;
    const abortAtLabel = (event: unknown) => {
      const { member, path } = (event as { message: Message }).message;
      if (member !== 'Set') return;
      renamed = path;
      queueMicrotask(() => controller.abort('enough'));
    };
    subscribe('zbus:message:sent', abortAtLabel);
    onTestFinished(() => void unsubscribe('zbus:message:sent', abortAtLabel));
    await expect(setup.keyring.store(mail, { signal: controller.signal })).rejects.toBe('enough');
    const { session } = await setup.connection
      .proxy(Service)
      .openSession({ algorithm: 'plain', input: new Variant('s', '') });
    const { value } = await setup.connection.proxy(Item, { path: renamed }).getSecret({ session });
    expect(Buffer.from(value).toString()).toBe(mail.secret);
  });

  test('text comes back unchanged, whatever it holds and however its item is renamed', async () => {
    const { libsecret, daemon, keyring } = await setUp(name);
    const texts = ['\ufeffmark', 'a\0b', 'a\x01\r\nb ', '{TITLE}', 'x{username}', '{S:a{1}', '{"a":{"b":1}}', '😀'];
    for (const [index, secret] of texts.entries())
      await keyring.store({ label: 'Text', attributes: { n: `${index}` }, secret });
    for (const label of ['Mail', 'Work/Mail', 'https://example.org/', 'Mail']) {
      await keyring.store({ ...mail, label, secret: label });
      expect(await keyring.lookup(mail.attributes)).toBe(label);
    }
    await daemon.restart();
    expect(await Promise.all(texts.map((_, index) => keyring.lookup({ n: `${index}` })))).toEqual(texts);
    expect(await libsecret('secret-tool', 'lookup', 'n', '3')).toBe('{TITLE}');
  });

  test('attributes match exactly, and one that cannot be stored is refused', async () => {
    const { keyring, labels } = await setUp(name, { defaultUserName: 'ada' });
    for (const secret of ['old', 'new'])
      for (const app of ['a\n', 'A', 'a.', 'a']) await keyring.store({ label: app, attributes: { app }, secret });
    expect(await keyring.list({ app: 'a' })).toEqual([{ label: 'a', attributes: { app: 'a' } }]);
    expect(await keyring.clear({ app: 'a' })).toBe(1);
    expect(await keyring.lookup({ app: 'a' })).toBeUndefined();
    expect(await labels()).toEqual(['A', 'a\n', 'a.']);

    for (const key of ['Uuid', 'Path', 'Password']) {
      const attributes = { app: 'mail', [key]: 'mine' };
      const stored = keyring.store({ ...mail, attributes });
      if (name === 'KeePassXC') await expect(stored).rejects.toThrow(`takes no attribute named ${key}`);
      else expect(await stored.then(() => keyring.lookup(attributes))).toBe(mail.secret);
    }
    expect(await keyring.list(mail.attributes)).toHaveLength(name === 'KeePassXC' ? 0 : 3);
  });

  test('bytes are kept exactly, and an error never shows a secret', async () => {
    const { connection, keyring } = await setUp(name);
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
        () => keyring.list({}),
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
});

test.each(KEYRINGS)(
  "%s: the lock is not one of the program's names, and a holder that hangs is passed by",
  async (daemon) => {
    const { desktop, connection, keyring } = await setUp(daemon);
    const [acquired, lost] = [await connection.namesAcquired(), await connection.namesLost()];
    await keyring.store(mail);
    expect({ acquired: acquired.queued, lost: lost.queued }).toEqual({ acquired: 0, lost: 0 });

    const holder = (await desktop.connect()).proxy(DBus);
    const name = 'zbus.Lock.Keyring_default';
    expect(await holder.requestName({ name, flags: 0 })).toBe(1);
    const timers = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => timers.mockRestore());
    const stored = keyring.store({ ...mail, secret: 'late' });
    const [expire] = await vi.waitUntil(() => timers.mock.calls.find(([, ms]) => ms === 10_000), 30_000);
    expect(await keyring.lookup(mail.attributes)).toBe(mail.secret);
    expire();
    await stored;
    expect(await keyring.lookup(mail.attributes)).toBe('late');
    expect(await holder.listQueuedOwners({ name })).toHaveLength(1);
  },
);

test('KeePassXC: a secret that was replaced or deleted as a duplicate is still in the database', async () => {
  const setup = await setUp('KeePassXC');
  const storeAsReleased = await asReleased(setup);
  for (const Title of ['Home', 'Work']) await storeAsReleased(Title, { app: 'mail', Title }, `secret of ${Title}`);
  await setup.keyring.store(mail);
  await setup.daemon.restart();
  const database = join(setup.desktop.home, 'passwords.kdbx');
  const xml = await setup.desktop.run('sh', '-c', 'echo "$0" | keepassxc-cli export "$1"', PASSWORD, database);
  for (const Title of ['Home', 'Work']) expect(xml).toContain(`secret of ${Title}`);
});

test.each(KEYRINGS)('%s: programs that may own no bus name still make one item, and clear it', async (name) => {
  const { desktop, labels } = await setUp(name);
  // KeePassXC 2.7 may crash in a race.
  const connections = await Promise.all(
    Array.from({ length: name === 'KeePassXC' ? 1 : 4 }, () => connectAsFlatpak(desktop)),
  );
  const programs = await Promise.all(connections.map((connection) => Keyring.open(connection)));
  for (const app of ['a', 'b', 'c', 'a'])
    await Promise.all(programs.map((program) => program.store({ label: app, attributes: { app }, secret: app })));
  expect(await labels()).toEqual(['a', 'b', 'c']);
  expect(await programs[0]!.clear({ app: 'a' })).toBe(1);
});

/** Connects through Flatpak's proxy, with leave only to talk to the keyring. */
async function connectAsFlatpak(desktop: Desktop) {
  const socket = join(desktop.home, randomUUID());
  desktop.start('xdg-dbus-proxy', desktop.bus.address, socket, '--filter', '--talk=org.freedesktop.secrets');
  const connection = await vi.waitFor(() => Connection.connect(`unix:path=${socket}`), 30_000);
  onTestFinished(() => connection.close());
  return connection;
}
