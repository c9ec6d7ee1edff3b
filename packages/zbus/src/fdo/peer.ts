import type { InterfaceDefinition } from '../interface/definition.js';

const definition = {
  name: 'org.freedesktop.DBus.Peer',
  defaultPath: '/',
  methods: {
    /** Does nothing, and so shows that the peer is there. */
    ping: {},
    /** The identity of the peer's machine, in hex. */
    getMachineId: { out: 's' },
  },
} as const;

/** `org.freedesktop.DBus.Peer`, which every connection answers on every path. */
export const Peer: typeof definition = definition satisfies InterfaceDefinition;
