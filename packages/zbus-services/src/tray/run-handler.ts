import { DBusError } from '@x/zbus';

/** Runs a handler of the program. A `DBusError` would only be sent to the panel, so it is wrapped to reach `onError`. */
export async function runHandler<Event>(handler: ((event: Event) => unknown) | undefined, event: Event): Promise<void> {
  try {
    await handler?.(event);
  } catch (error) {
    throw error instanceof DBusError ? new Error(`${error.errorName}: ${error.message}`, { cause: error }) : error;
  }
}
