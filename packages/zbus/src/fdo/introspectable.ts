import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus.Introspectable',
  defaultPath: '/',
  methods: {
    /** The object's interfaces and children, as XML. */
    introspect: { out: 's' },
  },
} as const;

type IntrospectableDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.Introspectable`, which every served object has. */
export const Introspectable: IntrospectableDefinition = definition satisfies InterfaceDefinition;
