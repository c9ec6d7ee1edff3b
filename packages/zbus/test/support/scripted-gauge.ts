import { defineInterface, Properties, type Variant } from '@x/zbus';
import { privateBus, take } from './connections.js';
import { SERVICE } from './greeter.js';

export const Gauge = defineInterface({
  name: 'a.Gauge',
  defaultService: SERVICE,
  defaultPath: '/gauge',
  emitsChanged: 'invalidates',
  properties: { a: { type: 'u' }, b: { type: 'u' } },
});

/** A service whose calls the test answers, and that has one object with the interface `Gauge`. */
export async function scriptedBus() {
  const setup = await privateBus();
  const service = await setup.connectDirectly({ names: [SERVICE] });
  const calls = await service.messages({ type: 'method_call' });
  const invalidate = () =>
    service.emitSignal({
      path: '/gauge',
      interface: Properties.name,
      member: 'PropertiesChanged',
      signature: 'sa{sv}as',
      body: [Gauge.name, {}, ['A']],
    });
  const nextCall = async () => (await take(calls, 1))[0]!;
  const list = async (values: Record<string, Variant>) =>
    service.reply(await nextCall(), { signature: 'a{oa{sa{sv}}}', body: [{ '/gauge': { [Gauge.name]: values } }] });
  return { ...setup, service, client: await setup.connect(), invalidate, nextCall, list };
}
