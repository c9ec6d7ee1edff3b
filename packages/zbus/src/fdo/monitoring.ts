import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus.Monitoring',
  defaultService: 'org.freedesktop.DBus',
  defaultPath: '/org/freedesktop/DBus',
  methods: {
    /** Turns the caller into a monitor of the messages that match any rule, or of all. `flags` must be 0. */
    becomeMonitor: { in: { rules: 'as', flags: 'u' } },
  },
} as const;

type MonitoringDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.Monitoring`. Use it through `connection.becomeMonitor`, which also stops the connection sending. */
export const Monitoring: MonitoringDefinition = definition satisfies InterfaceDefinition;
