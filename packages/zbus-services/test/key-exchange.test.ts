import { createCipheriv, DiffieHellman, getDiffieHellman, hkdfSync } from 'node:crypto';
import { inspect } from 'node:util';
import { Connection, Variant } from '@x/zbus';
import { Item, Keyring, Service, Session } from '@x/zbus-services/secrets';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startDesktop } from './support/desktop.js';
import { expectNothingLeft, KEYRINGS, setUp } from './support/keyrings.js';

const mail = { label: 'Mail', attributes: { app: 'mail' } };

const toNumber = (bytes: Uint8Array) => BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
const toBytes = (number: bigint, length = 128) => Buffer.from(number.toString(16).padStart(length * 2, '0'), 'hex');
const PRIME = toNumber(getDiffieHellman('modp2').getPrime());

/** A Secret Service with one item. `agree` gets the client's key, and gives the service's and the bytes that it hashes. */
async function serve(agree: (theirs: bigint) => { output: Variant; shared: Uint8Array }) {
  const [service, connection] = await Connection.pair();
  onTestFinished(() => service.close());
  const sessions = { open: 0 };
  let key: Uint8Array;
  service.objectServer.at('/session', Session, { close: () => void sessions.open-- });
  const { openSession, searchItems } = Service.methods;
  service.objectServer.at(
    Service.defaultPath,
    { name: Service.name, methods: { openSession, searchItems } },
    {
      openSession({ input }) {
        const { output, shared } = agree(toNumber(input.as('ay')));
        key = new Uint8Array(hkdfSync('sha256', shared, '', '', 16));
        sessions.open++;
        return { output, session: '/session' };
      },
      searchItems: () => ({ unlocked: ['/item'], locked: [] }),
    },
  );
  const sent = { cut: 0 };
  service.objectServer.at(
    '/item',
    { name: Item.name, methods: { getSecret: Item.methods.getSecret } },
    {
      getSecret({ session }) {
        const parameters = new Uint8Array(16);
        const cipher = createCipheriv('aes-128-cbc', key, parameters);
        const value = Buffer.concat([cipher.update('hunter2'.repeat(4)), cipher.final()]);
        return { session, parameters, value: value.subarray(0, value.length - sent.cut), contentType: 'text/plain' };
      },
    },
  );
  return { connection, sessions, sent };
}

const shortest = (number: bigint) => toBytes(number, Math.ceil(number.toString(16).length / 2));

/** Chooses the service's key so that the shared number starts with a zero byte, or so that it does not. */
function choose(theirs: bigint, leadingZero: boolean) {
  let [ours, shared] = [2n, theirs];
  while ((shared >> 1016n === 0n) !== leadingZero) [ours, shared] = [(ours * 2n) % PRIME, (shared * theirs) % PRIME];
  // The key is sent without its leading zeros, as libgcrypt does.
  return { output: new Variant('ay', shortest(ours)), shared };
}

test("a service that strips the shared number's leading zero, as KWallet does, is asked for another session", async () => {
  let count = 0;
  const { connection, sessions } = await serve((theirs) => {
    const { output, shared } = choose(theirs, ++count % 3 !== 0);
    return { output, shared: shortest(shared) };
  });
  expect(await (await Keyring.open(connection)).lookup({ app: 'mail' })).toBe('hunter2'.repeat(4));
  expect({ count, open: sessions.open }).toEqual({ count: 6, open: 0 });
});

test.each(KEYRINGS)('%s: a public key works however it starts', async (name) => {
  const { libsecret, connection } = await setUp(name);
  onTestFinished(() => void vi.restoreAllMocks());

  // Qt reads the first bit of a key as a sign.
  for (const start of ['007f', '0080', '80', 'ff00', 'ff80']) {
    let [exponent, key] = [1n, 2n];
    while (exponent < 5000n || !toBytes(key).toString('hex').startsWith(start))
      [exponent, key] = [exponent + 1n, (key * 2n) % PRIME];
    const { generateKeys } = DiffieHellman.prototype;
    const chosen = vi.spyOn(DiffieHellman.prototype, 'generateKeys').mockImplementationOnce(function (
      this: DiffieHellman,
    ) {
      this.setPrivateKey(shortest(exponent));
      expect(toNumber(Reflect.apply(generateKeys, this, []))).toBe(key);
      return '';
    });
    const withKey = await Keyring.open(connection);
    expect(chosen).toHaveBeenCalled();
    chosen.mockRestore();
    await withKey.store({ ...mail, secret: start });
    expect(await withKey.lookup(mail.attributes)).toBe(start);
    expect(await libsecret('secret-tool', 'lookup', 'app', 'mail')).toBe(start);
  }
});

test('KWallet: a shared number with a leading zero fails no operation', async () => {
  const { connection, keyring } = await setUp('KWallet');
  await keyring.store({ ...mail, secret: 'hunter2' });
  onTestFinished(() => void vi.restoreAllMocks());
  // A real service's key cannot be chosen, so this goes on until one has given a shared number with a leading zero.
  const shared = vi.spyOn(DiffieHellman.prototype, 'computeSecret');
  while (!shared.mock.results.some(({ value }) => toNumber(value) >> 1016n === 0n))
    expect(await keyring.lookup(mail.attributes)).toBe('hunter2');
  await expectNothingLeft(connection);
});

test('a shared number that always starts with a zero byte is hashed at full length, and a cut secret is not shown', async () => {
  const { connection, sessions, sent } = await serve((theirs) => {
    const { output, shared } = choose(theirs, true);
    return { output, shared: toBytes(shared) };
  });
  const keyring = await Keyring.open(connection);
  expect(await keyring.lookup({ app: 'mail' })).toBe('hunter2'.repeat(4));

  sent.cut = 16;
  const error = await keyring.lookup({ app: 'mail' }).catch((error) => error);
  expect(error).toMatchObject({ code: 'BAD_SECRET' });
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter2');
  expect(sessions.open).toBe(0);
});

test('a key that would make the shared number known is refused', async () => {
  const numbers = [0n, 1n, PRIME - 1n, PRIME, PRIME + 1n].map((number) => toBytes(number));
  const outputs = [...numbers, []].map((bytes): Variant => new Variant('ay', bytes)).concat(new Variant('s', ''));
  let output: Variant;
  const { connection, sessions } = await serve(() => ({ output, shared: toBytes(1n) }));
  for (output of outputs) await expect(Keyring.open(connection)).rejects.toMatchObject({ code: 'BAD_SECRET' });
  expect(sessions.open).toBe(0);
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
