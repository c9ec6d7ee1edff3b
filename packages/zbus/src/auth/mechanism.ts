/**
 * A way for a client to prove who it is.
 *
 * - `EXTERNAL`: the server asks the kernel which user is behind the socket.
 * - `DBUS_COOKIE_SHA1`: the client shows that it can read a secret in `~/.dbus-keyrings`.
 * - `ANONYMOUS`: it proves nothing.
 */
export type AuthMechanism = 'EXTERNAL' | 'DBUS_COOKIE_SHA1' | 'ANONYMOUS';

/** Every mechanism, strongest first. */
export const MECHANISMS: readonly AuthMechanism[] = ['EXTERNAL', 'DBUS_COOKIE_SHA1', 'ANONYMOUS'];
