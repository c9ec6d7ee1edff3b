import type { AuthMechanism } from '../auth/conversation.js';
import { ZbusError } from '../errors/zbus-error.js';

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
  /** The program to run. The default is `dbus-daemon`, found on `PATH`. */
  readonly daemon?: string | undefined;
  /** How long the daemon may take to start. The default is 25,000. */
  readonly timeoutMs?: number | undefined;
}

// The daemon's built-in limits are those of a system bus. These are what its session.conf raises them to.
const SESSION_LIMITS: TestBusOptions['limits'] = {
  max_incoming_bytes: 1_000_000_000,
  max_incoming_unix_fds: 250_000_000,
  max_outgoing_bytes: 1_000_000_000,
  max_outgoing_unix_fds: 250_000_000,
  max_message_size: 1_000_000_000,
  max_completed_connections: 100_000,
  max_incomplete_connections: 10_000,
  max_connections_per_user: 100_000,
  max_pending_service_starts: 10_000,
  max_names_per_connection: 50_000,
  max_match_rules_per_connection: 50_000,
  max_replies_per_connection: 50_000,
};

const escapeXml = (text: string): string => text.replace(/[<>&"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The configuration file of a test bus. */
export function busConfig(listen: string, options: TestBusOptions): string {
  const { auth = ['EXTERNAL'], serviceDirs = [], extraConfig = '' } = options;
  // With no <auth> element the daemon would accept every mechanism.
  if (auth.length === 0) throw new ZbusError('INVALID_ARGUMENT', 'The option auth needs at least one mechanism');
  const limits = Object.entries({ ...SESSION_LIMITS, ...options.limits }).map(([name, value]) => {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new ZbusError('INVALID_ARGUMENT', `The limit ${name} must be a whole number, got ${value}`);
    }
    return `<limit name="${escapeXml(name)}">${value}</limit>`;
  });
  return [
    '<busconfig>',
    '<type>session</type>',
    `<listen>${escapeXml(listen)}</listen>`,
    ...auth.map((mechanism) => `<auth>${escapeXml(mechanism)}</auth>`),
    auth.includes('ANONYMOUS') ? '<allow_anonymous/>' : '',
    ...serviceDirs.map((folder) => `<servicedir>${escapeXml(folder)}</servicedir>`),
    '<policy context="default">',
    '<allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/>',
    '</policy>',
    ...limits,
    extraConfig,
    '</busconfig>',
  ].join('\n');
}
