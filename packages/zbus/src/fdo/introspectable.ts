import type { InterfaceDefinition } from '../interface/definition.js';

const definition = {
  name: 'org.freedesktop.DBus.Introspectable',
  defaultPath: '/',
  methods: {
    /** The object's interfaces and children, as XML. */
    introspect: { out: 's' },
  },
} as const;

/** `org.freedesktop.DBus.Introspectable`, which every served object has. */
export const Introspectable: typeof definition = definition satisfies InterfaceDefinition;
