import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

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

type PeerDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.Peer`, which every connection answers on every path. */
export const Peer: PeerDefinition = definition satisfies InterfaceDefinition;
