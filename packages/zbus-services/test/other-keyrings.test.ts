import { setTimeout } from 'node:timers/promises';
import { Connection, DBusError } from '@x/zbus';
import { type Attributes, Collection, Item, Keyring, Service, Session } from '@x/zbus-services/secrets';
import { expect, onTestFinished, test } from 'vitest';

const mail = { label: 'Mail', attributes: { app: 'mail' }, secret: 'hunter2' };

/**
 * Stands in for keyrings that Debian does not have. It offers only `plain`, and adds `xdg:content-type` as oo7 does. Each
 * call about items waits for `hold`.
 */
async function serve(hold: (call: string) => Promise<unknown> = async () => {}, timeoutMs = 25_000) {
  const [{ objectServer }, connection] = await Connection.pair({ timeoutMs });
  onTestFinished(() => connection.close());
  const items = new Map<string, { attributes: Attributes; value: Uint8Array }>();
  const held = async <T>(call: string, result: T) => hold(call).then(() => result);
  const search = (wanted: Attributes) =>
    [...items.keys()].filter((path) =>
      Object.entries(wanted).every(([key, value]) => items.get(path)!.attributes[key] === value),
    );
  const only = <D extends { name: string; methods: object }, K extends keyof D['methods']>(
    definition: D,
    ...keys: K[]
  ) => ({
    name: definition.name,
    methods: Object.fromEntries(keys.map((key) => [key, (definition.methods as D['methods'])[key]])) as Pick<
      D['methods'],
      K
    >,
  });

  objectServer.at('/session', Session, { close() {} });
  objectServer.at(Service.defaultPath, only(Service, 'openSession', 'searchItems', 'readAlias', 'unlock'), {
    openSession({ algorithm, input }) {
      if (algorithm !== 'plain') throw new DBusError('org.freedesktop.DBus.Error.NotSupported', 'only plain');
      return { output: input, session: '/session' };
    },
    searchItems: ({ attributes }) => held('search all', { unlocked: search(attributes), locked: [] }),
    readAlias: () => held('alias', '/collection'),
    unlock: ({ objects }) => held('unlock', { unlocked: objects, prompt: undefined }),
  });
  objectServer.at('/collection', only(Collection, 'searchItems', 'createItem'), {
    searchItems: ({ attributes }) => held('search one', search(attributes)),
    createItem({ properties, secret }) {
      const path = `/collection/${items.size}`;
      const item = {
        attributes: { ...properties.attributes, 'xdg:content-type': secret.contentType },
        value: secret.value,
      };
      items.set(path, item);
      objectServer.at(path, Item, {
        ...{ label: properties.label!, attributes: item.attributes, locked: false, created: 0n, modified: 0n },
        getSecret: () => held('get', { ...secret, value: item.value }),
        setSecret: ({ secret }) => held('set', void Object.assign(item, { value: secret.value })),
        delete: () => held('delete', void items.delete(path)),
      });
      return held('create', { item: path, prompt: undefined });
    },
  });
  return { connection, items };
}

test('a keyring that cannot encrypt is refused, unless that is accepted', async () => {
  const { connection, items } = await serve();
  await expect(Keyring.open(connection)).rejects.toMatchObject({
    code: 'NO_ENCRYPTION',
    message: expect.stringContaining('allowPlain: true'),
    cause: { errorName: 'org.freedesktop.DBus.Error.NotSupported' },
  });
  const keyring = await Keyring.open(connection, { allowPlain: true });
  await keyring.store(mail);
  expect(Buffer.from([...items.values()][0]!.value).toString()).toBe(mail.secret);
  expect(await keyring.lookup(mail.attributes)).toBe(mail.secret);
});

test("oo7's xdg:content-type does not make an item another one", async () => {
  const keyring = await Keyring.open((await serve()).connection, { allowPlain: true });
  for (const secret of ['one', Uint8Array.of(2), 'three']) await keyring.store({ ...mail, secret });
  expect(await keyring.list(mail.attributes)).toEqual([{ label: 'Mail', attributes: mail.attributes }]);
  expect(await keyring.lookup(mail.attributes)).toBe('three');
});

test('a keyring may hold any call about its items for longer than the timeout', async () => {
  const timeoutMs = 300;
  const held = new Set<string>();
  const { connection } = await serve(
    async (call) => held.has(call) || (held.add(call) && setTimeout(timeoutMs + 20)),
    timeoutMs,
  );
  const keyring = await Keyring.open(connection, { allowPlain: true });
  await keyring.store(mail);
  await keyring.store(mail);
  expect(await keyring.lookup(mail.attributes)).toBe(mail.secret);
  expect(await keyring.clear(mail.attributes)).toBe(1);
  expect(held.size).toBe(8);
});

test('an abort ends the wait for a call that is held', async () => {
  const controller = new AbortController();
  const { connection } = await serve(() => new Promise(() => controller.abort('enough')));
  const keyring = await Keyring.open(connection, { allowPlain: true });
  await expect(keyring.lookup(mail.attributes, { signal: controller.signal })).rejects.toBe('enough');
});
