import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus.Debug.Stats',
  defaultService: 'org.freedesktop.DBus',
  defaultPath: '/org/freedesktop/DBus',
  methods: {
    /** The counters of the whole bus. */
    getStats: { out: 'a{sv}' },
    /** The counters of the connection that has this name. */
    getConnectionStats: { in: { name: 's' }, out: 'a{sv}' },
    /** The match rules of each connection, by its unique name. */
    getAllMatchRules: { out: 'a{sas}' },
  },
} as const;

type StatsDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.Debug.Stats`, which a bus may have, and may reserve for its owner. */
export const Stats: StatsDefinition = definition satisfies InterfaceDefinition;
