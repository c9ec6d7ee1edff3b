import { Connection, defineInterface } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { Authority, busNameSubject, checkAuthorization } from '@x/zbus-polkit';
import { expect, onTestFinished, test } from 'vitest';

/** A client, and a connection that has polkitd's name: Debian 12's own polkitd is too old for these messages. */
async function start() {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const polkitd = await Connection.connect(bus.address, { names: [Authority.defaultService] });
  const client = await Connection.connect(bus.address);
  onTestFinished(async () => void (await Promise.all([polkitd.close(), client.close()])));
  return { polkitd, client, authority: client.proxy(Authority) };
}

test('alwaysCheck is the flag 2', async () => {
  const { polkitd, client } = await start();
  const check = {
    in: { subject: '(sa{sv})', action: 's', details: 'a{ss}', flags: 'u', id: 's' },
    out: '(bba{ss})',
  } as const;
  const seen: number[] = [];
  polkitd.objectServer.at(
    Authority.defaultPath,
    defineInterface({ name: Authority.name, methods: { checkAuthorization: check } }),
    {
      checkAuthorization({ flags }) {
        seen.push(flags);
        return [true, false, {}] as const;
      },
    },
  );
  for (const options of [{}, { alwaysCheck: true }, { alwaysCheck: true, allowUserInteraction: true }])
    await checkAuthorization(client, busNameSubject(':1.1'), 'a.b', options);
  expect(seen).toEqual([0, 2, 3]);
});
