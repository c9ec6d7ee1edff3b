import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Connection, defineInterface } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { Authority, busNameSubject, checkAuthorization, sessionSubject } from '@x/zbus-polkit';
import { expect, onTestFinished, test } from 'vitest';

// Debian 12's polkitd is too old for these messages, so a stand-in takes its name on a private bus.
async function start() {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const client = await Connection.connect(bus.address);
  onTestFinished(() => client.close());
  return { bus, client };
}

async function startNewerPolkitd() {
  const { bus, client } = await start();
  const polkitd = spawn('/usr/bin/python3', [`${import.meta.dirname}/support/newer-polkitd.py`, bus.address]);
  onTestFinished(() => void polkitd.kill());
  await once(polkitd.stdout, 'data');
  return client.proxy(Authority);
}

test("polkit 125's Changed is heard although it has gained a value", async () => {
  const authority = await startNewerPolkitd();
  const changes = await authority.$signals.changed.receive();
  await authority.enumerateTemporaryAuthorizations({ subject: sessionSubject('1') }).catch(() => {});
  expect(changes.queued).toBe(1);
});

test("polkit 124's subject is read although its pidfd has no descriptor", async () => {
  const authority = await startNewerPolkitd();
  const subject = { kind: 'unix-process', pid: 77, startTime: 5n, uid: 1000 };
  expect(await authority.enumerateTemporaryAuthorizations({ subject: sessionSubject('1') })).toEqual([
    { id: 'tmp1', actionId: 'a.b', subject, timeObtained: 10n, timeExpires: 310n },
  ]);
});

test('alwaysCheck is the flag 2', async () => {
  const { bus, client } = await start();
  const polkitd = await Connection.connect(bus.address, { names: [Authority.defaultService] });
  onTestFinished(() => polkitd.close());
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
