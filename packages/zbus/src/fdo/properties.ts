import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus.Properties',
  methods: {
    /** Reads one property. */
    get: { in: { interfaceName: 's', propertyName: 's' }, out: 'v' },
    /** Writes one property. */
    set: { in: { interfaceName: 's', propertyName: 's', value: 'v' } },
    /** Reads all properties of an interface that the caller may read. */
    getAll: { in: { interfaceName: 's' }, out: 'a{sv}' },
  },
  signals: {
    /** Properties have changed. Those in `invalidated` come without their new value. */
    propertiesChanged: { args: { interfaceName: 's', changed: 'a{sv}', invalidated: 'as' } },
  },
} as const;

type PropertiesDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus.Properties`, which every served object has. A proxy's `$properties` is the typed way to it. */
export const Properties: PropertiesDefinition = definition satisfies InterfaceDefinition;
