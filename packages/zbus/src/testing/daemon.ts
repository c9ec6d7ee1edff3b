import { writeFileSync } from 'node:fs';
import { invalidArgument } from '../errors/invalid-argument.js';
import { BusProcess, type StartingBus } from './bus-process.js';
import type { TestBusOptions } from './options.js';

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

/** Starts `dbus-daemon` with a configuration file of its own in `folder`. */
export function startDaemon(address: string, folder: string, options: TestBusOptions): StartingBus {
  const configFile = `${folder}/bus.conf`;
  writeFileSync(configFile, busConfig(address.replace(/,noncefile=[^,;]*/g, ''), options));
  // The daemon puts a nonce file under TMPDIR, and cannot remove it when it is killed.
  const env = { ...(address.startsWith('nonce-tcp:') && { TMPDIR: folder }), ...options.env };
  const args = [`--config-file=${configFile}`, '--nofork', '--nosyslog', '--print-address'];
  const packages = 'dbus-daemon (Debian, Ubuntu, Fedora) or dbus (Alpine, Arch, Homebrew)';
  const child = new BusProcess({ ...options, env }, args, packages);
  return { child, ready: child.started(child.firstLine) };
}

function busConfig(listen: string, options: TestBusOptions): string {
  const { auth = ['EXTERNAL'], serviceDirs = [], extraConfig = '' } = options;
  // With no <auth> element the daemon would accept every mechanism.
  if (auth.length === 0) throw invalidArgument('The option auth needs at least one mechanism');
  const limits = Object.entries({ ...SESSION_LIMITS, ...options.limits }).map(([name, value]) => {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw invalidArgument(`The limit ${name} must be a whole number, got ${value}`);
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
