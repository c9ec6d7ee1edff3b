import type { Connection, ConnectionLimits } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import type { TestBusOptions } from '@x/zbus/testing';
import { onTestFinished } from 'vitest';
import { privateBus } from './connections.js';
import { SERVICE } from './greeter.js';
import { untilTestEnds } from './sandbox.js';

export const MODES = ['async', 'blocking'] as const;

/**
 * A bus with a service that owns `SERVICE`, and an async client. A blocking service handles what has arrived on each
 * turn of the event loop. It is typed as an async one, so that one test with synchronous handlers serves both.
 */
export async function serviceBus(
  mode: (typeof MODES)[number] = 'async',
  limits?: ConnectionLimits,
  options?: TestBusOptions,
) {
  const setup = await privateBus('native', options);
  const settings = { names: [SERVICE], onError: (error: Error) => setup.errors.push(error), ...limits };
  const client = await setup.connect();
  if (mode === 'async') return { ...setup, client, service: await setup.connect(settings) };
  const service = untilTestEnds(BlockingConnection.connect(setup.bus.address, settings));
  const pump = setInterval(() => service.state === 'connected' && service.run({ timeoutMs: 0 }), 1);
  onTestFinished(() => clearInterval(pump));
  return { ...setup, client, service: service as unknown as Connection };
}
