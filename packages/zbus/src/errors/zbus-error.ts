import { brandClass } from '@x/sval/format';

/**
 * Why something failed on this side of the connection.
 *
 * - `INVALID_ADDRESS`: the address does not parse, or none is set.
 * - `CONNECT_FAILED`: no address of the list could be reached.
 * - `AUTH_FAILED`: the handshake was refused or malformed.
 * - `UNSUPPORTED`: this transport, platform or kind of connection cannot do that.
 * - `DISCONNECTED`: the peer went away.
 * - `CLOSED`: this side closed the connection.
 * - `PROTOCOL`: the peer sent bytes that the specification forbids.
 * - `LIMIT`: a size or count is past its limit.
 * - `OVERFLOW`: a subscription's queue filled up.
 * - `TIMEOUT`: no answer came in time.
 * - `INVALID_ARGUMENT`: a name, option or value is wrong. Nothing was sent.
 * - `INVALID_DEFINITION`: an interface definition or its implementation is wrong.
 * - `INVALID_MATCH_RULE`: a match rule does not parse.
 * - `SIGNATURE_MISMATCH`: the peer's values do not have the declared types.
 * - `NAME_TAKEN`: another connection owns the name.
 * - `ALREADY_SERVED`: the path already has that interface.
 * - `HANDLER_FAILED`: a served method or accessor, or a listener, threw or returned a wrong value.
 * - `DAEMON_MISSING`: the program of a test bus is not installed.
 */
export type ZbusErrorCode =
  | 'INVALID_ADDRESS'
  | 'CONNECT_FAILED'
  | 'AUTH_FAILED'
  | 'UNSUPPORTED'
  | 'DISCONNECTED'
  | 'CLOSED'
  | 'PROTOCOL'
  | 'LIMIT'
  | 'OVERFLOW'
  | 'TIMEOUT'
  | 'INVALID_ARGUMENT'
  | 'INVALID_DEFINITION'
  | 'INVALID_MATCH_RULE'
  | 'SIGNATURE_MISMATCH'
  | 'NAME_TAKEN'
  | 'ALREADY_SERVED'
  | 'HANDLER_FAILED'
  | 'DAEMON_MISSING';

/** A failure on this side of the connection. An error that the peer answered with is a `DBusError`. */
export class ZbusError extends Error {
  /** The kind of failure. Unlike the message, it is stable. */
  readonly code: ZbusErrorCode;

  /** Makes an error of the given kind. */
  constructor(code: ZbusErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  static {
    brandClass(ZbusError, Symbol.for('@x/zbus.ZbusError'), 'ZbusError');
  }
}
