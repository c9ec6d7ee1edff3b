import { defineInterface, type Named } from '@x/zbus';
import { createSessionOptions, requestOptions, shortcuts, version } from './values.js';

const globalShortcuts = {
  name: 'org.freedesktop.portal.GlobalShortcuts',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Creates a session for shortcuts. Call it through `portalSession`, after `registerApp`. */
    createSession: { in: { options: createSessionOptions as typeof createSessionOptions }, out: 'o' },
    /** Asks the user to give the shortcuts keys, once in a session. The result is `shortcuts`. */
    bindShortcuts: {
      in: {
        sessionHandle: 'o',
        shortcuts: shortcuts as typeof shortcuts,
        parentWindow: 's',
        options: requestOptions as typeof requestOptions,
      },
      out: 'o',
    },
    /** Lists the session's shortcuts. The result is `shortcuts`. */
    listShortcuts: { in: { sessionHandle: 'o', options: requestOptions as typeof requestOptions }, out: 'o' },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
  signals: {
    /** A shortcut's keys were pressed. */
    activated: { args: { sessionHandle: 'o', shortcutId: 's', timestamp: 't', options: 'a{sv}' } },
    /** They were released. */
    deactivated: { args: { sessionHandle: 'o', shortcutId: 's', timestamp: 't', options: 'a{sv}' } },
    /** The user has changed the keys. */
    shortcutsChanged: { args: { sessionHandle: 'o', shortcuts: shortcuts as typeof shortcuts } },
  },
} as const;

type GlobalShortcutsDefinition = Named<typeof globalShortcuts>;

/** `org.freedesktop.portal.GlobalShortcuts`: keys that work in any window. Call its methods through `portalRequest`. */
export const GlobalShortcuts: GlobalShortcutsDefinition = /* @__PURE__ */ defineInterface(globalShortcuts);
