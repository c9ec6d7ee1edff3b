import { createCipheriv, getDiffieHellman, hkdfSync } from 'node:crypto';
import { inspect } from 'node:util';
import { Connection, Variant } from '@x/zbus';
import { Item, Keyring, Service, Session } from '@x/zbus-services/secrets';
import { expect, onTestFinished, test } from 'vitest';

const toNumber = (bytes: Uint8Array) => BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
const toBytes = (number: bigint, length = 128) => Buffer.from(number.toString(16).padStart(length * 2, '0'), 'hex');
const PRIME = toNumber(getDiffieHellman('modp2').getPrime());

/** A Secret Service with one item. `agree` gets the client's key, and gives the service's and the shared number. */
async function serve(agree: (theirs: bigint) => { output: Variant; shared: bigint }) {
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
        key = new Uint8Array(hkdfSync('sha256', toBytes(shared), '', '', 16));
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

test('a shared number that starts with a zero byte is hashed at full length, and a cut secret is not shown', async () => {
  const { connection, sessions, sent } = await serve((theirs) => {
    let [ours, shared] = [2n, theirs];
    while (shared >> 1016n !== 0n) [ours, shared] = [(ours * 2n) % PRIME, (shared * theirs) % PRIME];
    // The key is sent without its leading zeros, as libgcrypt does.
    return { output: new Variant('ay', toBytes(ours, Math.ceil(ours.toString(16).length / 2))), shared };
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
  const { connection, sessions } = await serve(() => ({ output, shared: 1n }));
  for (output of outputs) await expect(Keyring.open(connection)).rejects.toMatchObject({ code: 'BAD_SECRET' });
  expect(sessions.open).toBe(0);
});
