import type { InterfaceDefinition } from '../interface/definition.js';
import type { Named } from '../interface/named.js';

const definition = {
  name: 'org.freedesktop.DBus',
  defaultService: 'org.freedesktop.DBus',
  defaultPath: '/org/freedesktop/DBus',
  methods: {
    /** Gives the caller its unique name. A connection has called it already, and a second call fails. */
    hello: { out: 's' },
    /** Asks for a name. `connection.requestName` has named flags, and restores the name after a reconnection. */
    requestName: { in: { name: 's', flags: 'u' }, out: 'u' },
    /** Gives up a name, or the place in its queue. */
    releaseName: { in: { name: 's' }, out: 'u' },
    /** The owner of a name, and then those who wait for it. */
    listQueuedOwners: { in: { name: 's' }, out: 'as' },
    /** All names that have an owner. */
    listNames: { out: 'as' },
    /** All names whose service the bus can start. */
    listActivatableNames: { out: 'as' },
    /** Whether a name has an owner. */
    nameHasOwner: { in: { name: 's' }, out: 'b' },
    /** Starts a service. Gives 1 if it was started and 2 if it was running. `flags` must be 0. */
    startServiceByName: { in: { name: 's', flags: 'u' }, out: 'u' },
    /** Adds to the environment of the services that the bus starts. */
    updateActivationEnvironment: { in: { environment: 'a{ss}' } },
    /** The unique name of a name's owner. */
    getNameOwner: { in: { name: 's' }, out: 's' },
    /** The user of a name's owner. */
    getConnectionUnixUser: { in: { name: 's' }, out: 'u' },
    /** The process of a name's owner. */
    getConnectionUnixProcessId: { name: 'GetConnectionUnixProcessID', in: { name: 's' }, out: 'u' },
    /** All that the bus knows of a name's owner, such as `UnixUserID`, `UnixGroupIDs` and `ProcessID`. */
    getConnectionCredentials: { in: { name: 's' }, out: 'a{sv}' },
    /** The Solaris audit data of a name's owner. */
    getAdtAuditSessionData: { in: { name: 's' }, out: 'ay' },
    /** The SELinux context of a name's owner. */
    getConnectionSELinuxSecurityContext: { in: { name: 's' }, out: 'ay' },
    /** Adds a match rule. Subscriptions do this themselves. */
    addMatch: { in: { rule: 's' } },
    /** Removes a match rule. */
    removeMatch: { in: { rule: 's' } },
    /** The identity of the bus. */
    getId: { out: 's' },
    /** Makes the bus read its configuration again. */
    reloadConfig: {},
  },
  properties: {
    /** The optional features that the bus has. */
    features: { type: 'as', emitsChanged: 'const' },
    /** The optional interfaces that the bus has. */
    interfaces: { type: 'as', emitsChanged: 'const' },
  },
  signals: {
    /** A name has changed hands. An empty owner is none. */
    nameOwnerChanged: { args: { name: 's', oldOwner: 's', newOwner: 's' } },
    /** This connection has lost a name. */
    nameLost: { args: { name: 's' } },
    /** This connection has gained a name. */
    nameAcquired: { args: { name: 's' } },
    /** The services that the bus can start have changed. */
    activatableServicesChanged: {},
  },
} as const;

type DBusDefinition = Named<typeof definition>;

/** `org.freedesktop.DBus`: the bus itself. */
export const DBus: DBusDefinition = definition satisfies InterfaceDefinition;
