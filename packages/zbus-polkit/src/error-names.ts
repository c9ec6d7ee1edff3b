/** The names of polkit's error replies, to compare with the `errorName` of a `DBusError`. */
export const PolkitError = {
  /** Most failures, such as an action that is not registered or a subject that is gone. */
  Failed: 'org.freedesktop.PolicyKit1.Error.Failed',
  /** The check was cancelled. An agent throws it when the user dismisses the dialog. */
  Cancelled: 'org.freedesktop.PolicyKit1.Error.Cancelled',
  /** This authority cannot do that. */
  NotSupported: 'org.freedesktop.PolicyKit1.Error.NotSupported',
  /** The program that asks may not ask that, for instance about another user. */
  NotAuthorized: 'org.freedesktop.PolicyKit1.Error.NotAuthorized',
  /** Another pending check of this connection has the same cancellation id. */
  CancellationIdNotUnique: 'org.freedesktop.PolicyKit1.Error.CancellationIdNotUnique',
} as const;
