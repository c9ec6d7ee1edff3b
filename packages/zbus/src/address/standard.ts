import { ZbusError } from '../errors/zbus-error.js';
import { escapeAddressValue } from './parse.js';

/** Values of `DBUS_SESSION_BUS_ADDRESS` that name no bus. Chromium, and so Electron, sets `disabled:`. */
const NO_ADDRESS = /^(autolaunch:|disabled:|$)/;

/**
 * The address of the session bus: `DBUS_SESSION_BUS_ADDRESS`, or else `bus` in `XDG_RUNTIME_DIR`, or on macOS the
 * socket that launchd holds. `autolaunch:` and `disabled:` count as not set, and a bus is never started. Throws
 * `INVALID_ADDRESS` when there is no address.
 */
export function sessionAddress(): string {
  const { DBUS_SESSION_BUS_ADDRESS: given = '' } = process.env;
  const address = namesBus(given) ? given : defaultSessionAddress();
  if (address) return address;
  throw new ZbusError(
    'INVALID_ADDRESS',
    `There is no session bus address: ${sessionVariable()}, and XDG_RUNTIME_DIR is not set. ` +
      'Set one of them, or start the program with dbus-run-session.',
  );
}

/** For an error message: which environment variable the address list came from, if any did. */
export function originOf(list: string): string | undefined {
  const variables = ['DBUS_SESSION_BUS_ADDRESS', 'DBUS_SYSTEM_BUS_ADDRESS'].filter(
    (name) => process.env[name] === list,
  );
  if (variables.length > 0) return `The address comes from ${variables.join(' or ')}.`;
  if (!namesBus(process.env.DBUS_SESSION_BUS_ADDRESS ?? '') && list === defaultSessionAddress())
    return `This is the default address, because ${sessionVariable()}.`;
  return undefined;
}

function namesBus(list: string): boolean {
  return !list.split(';').every((entry) => NO_ADDRESS.test(entry));
}

function defaultSessionAddress(): string | undefined {
  if (process.platform === 'darwin') return 'launchd:env=DBUS_LAUNCHD_SESSION_BUS_SOCKET';
  const { XDG_RUNTIME_DIR: runtime } = process.env;
  return runtime ? `unix:path=${escapeAddressValue(`${runtime}/bus`)}` : undefined;
}

function sessionVariable(): string {
  const { DBUS_SESSION_BUS_ADDRESS: given } = process.env;
  return `DBUS_SESSION_BUS_ADDRESS is ${given ? JSON.stringify(given) : 'not set'}`;
}

/** The address of the system bus: `DBUS_SYSTEM_BUS_ADDRESS`, or else the socket that the specification names. */
export function systemAddress(): string {
  return process.env.DBUS_SYSTEM_BUS_ADDRESS || 'unix:path=/var/run/dbus/system_bus_socket';
}
