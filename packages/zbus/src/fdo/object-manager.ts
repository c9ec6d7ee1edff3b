import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus.ObjectManager',
  defaultPath: '/',
  methods: {
    /** The properties of all objects below this one, by path and interface. */
    getManagedObjects: { out: 'a{oa{sa{sv}}}' },
  },
  signals: {
    /** An object has appeared, or has gained interfaces. */
    interfacesAdded: { args: { path: 'o', interfaces: 'a{sa{sv}}' } },
    /** An object has lost interfaces, perhaps all. */
    interfacesRemoved: { args: { path: 'o', interfaces: 'as' } },
  },
} as const;

type ObjectManagerDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.ObjectManager`. Serve it with `objectServer.manage`, and follow one with `connection.mirror`. */
export const ObjectManager: ObjectManagerDefinition = definition satisfies InterfaceDefinition;
