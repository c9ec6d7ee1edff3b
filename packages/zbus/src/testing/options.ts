import type { AuthMechanism } from '../auth/conversation.js';

/** A limit of `dbus-daemon`, under the name that its manual page gives it. Times are in milliseconds. */
export type TestBusLimit =
  | 'max_incoming_bytes'
  | 'max_incoming_unix_fds'
  | 'max_outgoing_bytes'
  | 'max_outgoing_unix_fds'
  | 'max_message_size'
  | 'max_message_unix_fds'
  | 'service_start_timeout'
  | 'auth_timeout'
  | 'pending_fd_timeout'
  | 'max_completed_connections'
  | 'max_incomplete_connections'
  | 'max_connections_per_user'
  | 'max_pending_service_starts'
  | 'max_names_per_connection'
  | 'max_match_rules_per_connection'
  | 'max_replies_per_connection'
  | 'reply_timeout';

/** How a test bus differs from a session bus that has no services installed. */
export interface TestBusOptions {
  /** Limits to set, such as `{ max_match_rules_per_connection: 512 }`. The others are as wide as a session bus's. */
  readonly limits?: Readonly<Partial<Record<TestBusLimit, number>>> | undefined;
  /** The address to listen on, such as `tcp:host=127.0.0.1`. The default is a socket in a private folder. */
  readonly listen?: string | undefined;
  /** The mechanisms that the bus accepts. The default is `EXTERNAL`. TCP needs one of the others. */
  readonly auth?: readonly AuthMechanism[] | undefined;
  /** Folders of `.service` files that the bus may start programs from. The default is none. */
  readonly serviceDirs?: readonly string[] | undefined;
  /** XML to put at the end of `<busconfig>`, such as a `<policy>` that denies something. */
  readonly extraConfig?: string | undefined;
  /** Variables to add to the environment of the daemon, and so of the services that it starts. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /**
   * The program to run: `dbus-daemon`, which is the default, or `dbus-broker`, or a path to either. The broker needs the
   * native transport, and takes none of `limits`, `auth`, `serviceDirs` and `extraConfig`.
   */
  readonly daemon?: string | undefined;
  /** How long the daemon may take to start. The default is 25,000. */
  readonly timeoutMs?: number | undefined;
}
