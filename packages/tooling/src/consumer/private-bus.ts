import { startTestBus } from '@x/zbus/testing';

/** Gives `use` the environment of a session bus of its own, in which the machine's buses cannot be reached. */
export async function onPrivateBus<Result>(use: (env: Record<string, string>) => Promise<Result>): Promise<Result> {
  const bus = await startTestBus();
  try {
    return await use({
      DBUS_SESSION_BUS_ADDRESS: bus.address,
      DBUS_SYSTEM_BUS_ADDRESS: 'unix:path=/nonexistent/system-bus',
    });
  } finally {
    await bus.stop();
  }
}
