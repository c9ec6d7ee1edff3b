import { defineInterface } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { privateBus, take } from './support/connections.js';

const Manager = defineInterface({
  name: 'a.Manager',
  signals: { jobRemoved: { args: { id: 'u', job: 'o', unit: 's', result: 's' } } },
});

describe.each(['dbus-daemon', 'dbus-broker'] as const)('on %s', (daemon) => {
  async function jobs() {
    const { connectDirectly: connect } = await privateBus('native', { daemon });
    const { emit } = (await connect()).objectServer.at('/deep/down', Manager, {});
    async function finishTwo() {
      emit.jobRemoved({ id: 1, job: '/job/1', unit: 'a.service', result: 'done' });
      await emit.jobRemoved({ id: 2, job: '/job/2', unit: 'b.service', result: 'done' });
      return '/deep/down';
    }
    return { client: await connect(), finishTwo };
  }

  it.each([{ unit: 'b.service' }, { job: '/job/2' }])('filters by %o, behind a number', async (args) => {
    const { client, finishTwo } = await jobs();
    const removed = await client.signals(Manager).jobRemoved.receive({ args });
    await finishTwo();
    expect(await take(removed, 1)).toMatchObject([{ id: 2 }]);
  });

  it('takes the namespace / for every path', async () => {
    const { client, finishTwo } = await jobs();
    expect(await take(await client.signals(Manager).jobRemoved.receive({ path: finishTwo }), 2)).toHaveLength(2);
  });

  it('monitors by the same rules', async () => {
    const { client, finishTwo } = await jobs();
    const messages = await client.becomeMonitor([
      { member: 'JobRemoved', pathNamespace: '/', args: { 2: 'b.service' } },
    ]);
    await finishTwo();
    expect((await take(messages, 1))[0]!.body[0]).toBe(2);
  });

  it.each([{ path: '/elsewhere' }, { pathNamespace: '/dee' }, { sender: ':99.99' }, { destination: ':99.99' }])(
    'lets no more through for a second rule with %o',
    async (other) => {
      const { client, finishTwo } = await jobs();
      const messages = await client.becomeMonitor([{ member: 'JobRemoved', args: { 2: 'b.service' } }, other]);
      await finishTwo();
      expect((await take(messages, 1))[0]!.body[0]).toBe(2);
    },
  );
});
