import { defineInterface, type Named } from '@x/zbus';
import { type Flags, flags } from '../schemas.js';
import { changedSettings, connectionSettings } from './connection-settings.js';

const profileFlags = { unsaved: 0x1, nmGenerated: 0x2, volatile: 0x4, external: 0x8 } as const;
const addFlags = { toDisk: 0x1, inMemory: 0x2, blockAutoconnect: 0x20 } as const;
const updateFlags = {
  toDisk: 0x1,
  inMemory: 0x2,
  inMemoryDetached: 0x4,
  inMemoryOnly: 0x8,
  volatile: 0x10,
  blockAutoconnect: 0x20,
  noReapply: 0x40,
} as const;

type Profile = typeof connectionSettings;

const connection = {
  name: 'org.freedesktop.NetworkManager.Settings.Connection',
  defaultService: 'org.freedesktop.NetworkManager',
  methods: {
    /** Its settings, without secrets. */
    getSettings: { out: connectionSettings as Profile },
    /** The stored secrets of a section, by its name on the wire. */
    getSecrets: { in: { settingName: 's' }, out: connectionSettings as Profile },
    /** Replaces all its settings, and saves them. */
    update: { in: { settings: changedSettings as Profile } },
    /** Replaces all its settings, in memory only. */
    updateUnsaved: { in: { settings: changedSettings as Profile } },
    /** As `update`, with a choice of where they are kept. */
    update2: {
      in: {
        settings: changedSettings as Profile,
        flags: flags(updateFlags) as Flags<typeof updateFlags>,
        args: 'a{sv}',
      },
      out: 'a{sv}',
    },
    /** Saves the settings that are in memory. */
    save: {},
    /** Forgets its secrets. */
    clearSecrets: {},
    /** Deletes it. */
    delete: {},
  },
  properties: {
    /** Whether it differs from what is on disk. */
    unsaved: { type: 'b' },
    /** Where it came from and how long it lasts. */
    flags: { type: flags(profileFlags) as Flags<typeof profileFlags> },
    /** Its file. */
    filename: { type: 's' },
  },
  signals: {
    /** Its settings have changed. */
    updated: {},
    /** It has been deleted, or the caller may no longer see it. */
    removed: {},
  },
} as const;

type ConnectionDefinition = Named<typeof connection>;

/**
 * `org.freedesktop.NetworkManager.Settings.Connection`: a profile, such as a saved Wi-Fi network. Beside zbus's own
 * `Connection`, import it under another name.
 */
export const Connection: ConnectionDefinition = /* @__PURE__ */ defineInterface(connection);

const settings = {
  name: 'org.freedesktop.NetworkManager.Settings',
  defaultService: 'org.freedesktop.NetworkManager',
  defaultPath: '/org/freedesktop/NetworkManager/Settings',
  methods: {
    /** All profiles. */
    listConnections: { out: 'ao', object: Connection as typeof Connection },
    /** One profile. */
    getConnectionByUuid: { in: { uuid: 's' }, object: Connection as typeof Connection },
    /** Adds a profile, and saves it. */
    addConnection: { in: { settings: changedSettings as Profile }, object: Connection as typeof Connection },
    /** Adds a profile, in memory only. */
    addConnectionUnsaved: { in: { settings: changedSettings as Profile }, object: Connection as typeof Connection },
    /** As `addConnection`, with a choice of where it is kept. */
    addConnection2: {
      in: { settings: changedSettings as Profile, flags: flags(addFlags) as Flags<typeof addFlags>, args: 'a{sv}' },
      out: { path: 'o', result: 'a{sv}' },
    },
    /** Reads all profiles from disk again. */
    reloadConnections: { out: 'b' },
    /** Sets the machine's lasting host name. */
    saveHostname: { in: { hostname: 's' } },
  },
  properties: {
    /** All profiles. */
    connections: { type: 'ao' },
    /** The machine's lasting host name. */
    hostname: { type: 's' },
    /** Whether profiles can be added and changed. */
    canModify: { type: 'b' },
  },
  signals: {
    /** A profile has been added. */
    newConnection: { args: { connection: 'o' } },
    /** A profile has gone. */
    connectionRemoved: { args: { connection: 'o' } },
  },
} as const;

type SettingsDefinition = Named<typeof settings>;

/** `org.freedesktop.NetworkManager.Settings`: the list of profiles. */
export const Settings: SettingsDefinition = /* @__PURE__ */ defineInterface(settings);
