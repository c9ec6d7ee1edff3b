import type { Connection } from '@x/zbus';
import { hasCode, isAbsent, isNotServed } from '../call-errors.js';
import { type AbortOptions, signalOf } from '../options.js';
import { whenIdentified } from './app-identities.js';
import { Settings } from './settings.js';

/** Which look the user prefers. */
export type ColorScheme = 'noPreference' | 'dark' | 'light';

const SETTING = { namespace: 'org.freedesktop.appearance', key: 'color-scheme' } as const;

/** The portal asks that any other value be taken for no preference. */
function schemeOf(value: unknown): ColorScheme {
  return value === 1 ? 'dark' : value === 2 ? 'light' : 'noPreference';
}

/** `readAll` is the one method that gives the value in the same form in every version. */
async function read(connection: Connection, signal: AbortSignal | undefined): Promise<ColorScheme | undefined> {
  await whenIdentified(connection, signal);
  try {
    const { appearance } = await connection.proxy(Settings).readAll({ namespaces: [SETTING.namespace] }, { signal });
    const scheme = appearance?.colorScheme;
    return typeof scheme === 'string' ? scheme : 'noPreference';
  } catch (error) {
    if (isAbsent(error) || isNotServed(error)) return undefined;
    throw error;
  }
}

/** Whether the user prefers a dark or a light look. With no portal or no such setting, it is `'noPreference'`. */
export async function readColorScheme(connection: Connection, options: AbortOptions = {}): Promise<ColorScheme> {
  return (await read(connection, signalOf(options))) ?? 'noPreference';
}

/** What each instance of the portal says, with `undefined` where there was none to ask. */
async function* reportedSchemes(
  connection: Connection,
  signal: AbortSignal | undefined,
): AsyncGenerator<ColorScheme | undefined> {
  const settings = connection.proxy(Settings);
  const queue = { signal, overflow: 'drop-oldest' } as const;
  await using owners = await settings.$ownerChanges(queue);
  // The first read may start the portal. After that, one that has gone is left alone.
  for (let isRunning = true; ; ) {
    const nextOwner = owners.next();
    // An abort also ends this wait. It is thrown further down.
    const ownerChanged = nextOwner.catch(() => {});
    try {
      await using changes = isRunning
        ? await settings.$signals.settingChanged.receive({ ...queue, args: SETTING })
        : undefined;
      if (changes !== undefined) {
        void ownerChanged.then(() => changes.close());
        yield await read(connection, signal);
        for await (const { value } of changes) yield schemeOf(value.value);
      }
    } catch (error) {
      if (!hasCode(error, 'DISCONNECTED') && !hasCode(error, 'CLOSED')) throw error;
    }
    const { done, value: owner } = await nextOwner;
    if (done) break;
    isRunning = owner !== undefined;
  }
  const failure = await connection.closed;
  if (failure !== undefined) throw failure;
}

/**
 * Gives the colour scheme, and then each change of it, also across a restart of the portal. It subscribes when the loop
 * starts, and unsubscribes when the loop is left. If the connection drops and does not reconnect, the loop throws.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { followColorScheme } from '@x/zbus-services/portal';
 *
 * await using connection = await Connection.session();
 * for await (const scheme of followColorScheme(connection)) console.log(scheme === 'dark' ? 'night' : 'day');
 * ```
 */
export async function* followColorScheme(
  connection: Connection,
  options: AbortOptions = {},
): AsyncGenerator<ColorScheme, void, undefined> {
  let last: ColorScheme | undefined;
  for await (const reported of reportedSchemes(connection, signalOf(options))) {
    const scheme: ColorScheme = reported ?? last ?? 'noPreference';
    if (scheme !== last) yield scheme;
    last = scheme;
  }
}
