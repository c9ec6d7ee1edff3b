import { ZbusError } from '../errors/zbus-error.js';
import { escapeAddressValue } from './parse.js';

/**
 * The address of the session bus: `DBUS_SESSION_BUS_ADDRESS`, or else `bus` in `XDG_RUNTIME_DIR`, or on macOS the
 * socket that launchd holds. Throws `INVALID_ADDRESS` when none of them is set. A bus is never started.
 */
export function sessionAddress(): string {
  const { DBUS_SESSION_BUS_ADDRESS: given, XDG_RUNTIME_DIR: runtime } = process.env;
  if (given && given !== 'autolaunch:') return given;
  if (process.platform === 'darwin') return 'launchd:env=DBUS_LAUNCHD_SESSION_BUS_SOCKET';
  if (runtime) return `unix:path=${escapeAddressValue(`${runtime}/bus`)}`;
  throw new ZbusError(
    'INVALID_ADDRESS',
    'There is no session bus address: neither DBUS_SESSION_BUS_ADDRESS nor XDG_RUNTIME_DIR gives one. ' +
      'Set one of them, or start the program with dbus-run-session.',
  );
}

/** The address of the system bus: `DBUS_SYSTEM_BUS_ADDRESS`, or else the socket that the specification names. */
export function systemAddress(): string {
  return process.env.DBUS_SYSTEM_BUS_ADDRESS || 'unix:path=/var/run/dbus/system_bus_socket';
}
