import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict, type Flags, flags, type OpenEnum, openEnum } from '../schemas.js';
import { Request } from './request.js';
import { createSessionOptions, version } from './values.js';

const inhibited = { logout: 1, userSwitch: 2, suspend: 4, idle: 8 } as const;
const sessionStates = { running: 1, queryEnd: 2, ending: 3 } as const;

const options = {
  /** The last element of the request's path. */
  handleToken: 's',
  /** Why, for people. */
  reason: 's',
} as const;

const state = {
  /** Whether the screen saver is on. */
  screensaverActive: 'b',
  /** Whether the login is ending. Answer `'queryEnd'` with `queryEndResponse` within a second. */
  sessionState: openEnum(sessionStates) as OpenEnum<typeof sessionStates>,
} as const;

const inhibit = {
  name: 'org.freedesktop.portal.Inhibit',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Holds something off until the request that it gives is closed. Call it directly, not through `portalRequest`. */
    inhibit: {
      in: {
        window: 's',
        flags: flags(inhibited) as Flags<typeof inhibited>,
        options: dict(options, 'snake_case') as Dict<typeof options>,
      },
      object: Request as typeof Request,
    },
    /** Creates a session that gets `stateChanged`. Call it through `portalSession`. */
    createMonitor: { in: { window: 's', options: createSessionOptions as typeof createSessionOptions }, out: 'o' },
    /** Says that the program is ready for the login to end, or has inhibited that. */
    queryEndResponse: { in: { sessionHandle: 'o' } },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
  signals: {
    /** The state of the login has changed. */
    stateChanged: { args: { sessionHandle: 'o', state: dict(state, 'kebab-case') as Dict<typeof state> } },
  },
} as const;

type InhibitDefinition = Named<typeof inhibit>;

/** `org.freedesktop.portal.Inhibit`: holds off logout, suspend and the screen saver. */
export const Inhibit: InhibitDefinition = /* @__PURE__ */ defineInterface(inhibit);
