import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict } from '../schemas.js';
import { version } from './values.js';

const options = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** Why, for people. */
  reason: 's',
  /** Also asks to be started at each login. `false` withdraws that. */
  autostart: 'b',
  /** The command to start it with. By default it is that of its desktop file. */
  commandline: 'as',
  /** Starts it through its bus name instead. */
  dbusActivatable: { key: 'dbus-activatable', type: 'b' },
} as const;

const status = {
  /** One line of fewer than 96 characters, such as `Syncing`. */
  message: 's',
} as const;

const background = {
  name: 'org.freedesktop.portal.Background',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Asks to run with no window. Call it through `portalRequest`; the results are `background` and `autostart`. */
    requestBackground: {
      in: { parentWindow: 's', options: /* @__PURE__ */ dict(options, 'snake_case') as Dict<typeof options> },
      out: 'o',
    },
    /** Says what a sandboxed program is doing in the background. It needs `version` 2. */
    setStatus: { in: { options: /* @__PURE__ */ dict(status, 'snake_case') as Dict<typeof status> } },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type BackgroundDefinition = Named<typeof background>;

/** `org.freedesktop.portal.Background`: permission to run with no window, and to start at login. */
export const Background: BackgroundDefinition = /* @__PURE__ */ defineInterface(background);
