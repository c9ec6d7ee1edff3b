import { defineInterface, type Infer, type Named } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';
import type { FurtherResults } from './further-results.js';
import { color, fileFilter, shortcuts, version } from './values.js';

const statuses = { success: 0, cancelled: 1, ended: 2 } as const;

const chosen = {
  /** The id of the choice. */
  id: 's',
  /** The id of the selected option, or `'true'` or `'false'` for a check box. */
  selected: 's',
} as const;

const results = {
  /** From `FileChooser`: the chosen files, as `file://` URIs. */
  uris: 'as',
  /** From `FileChooser`: the user's answers to `choices`. */
  choices: list(struct(chosen)) as List<Struct<typeof chosen>>,
  /** From `FileChooser`: the filter that was selected. */
  currentFilter: fileFilter as typeof fileFilter,
  /** From `screenshot`: the image. */
  uri: 's',
  /** From `pickColor`: the colour, in sRGB. */
  color: color as typeof color,
  /** From a request that creates a `Session`: its path. The portal sends it as a string. */
  sessionHandle: 's',
  /** From `GlobalShortcuts`: the session's shortcuts. */
  shortcuts: shortcuts as typeof shortcuts,
} as const;

/** How a request ended. */
export interface PortalResponse {
  /**
   * `'cancelled'` means that the user said no, and `'ended'` that the dialog closed in some other way. That need not be
   * a failure: GTK's file chooser gives `'ended'` for Escape.
   */
  readonly status: Infer<OpenEnum<typeof statuses>>;
  /** What it gave. The results of portals that this package does not define are in `$unknown`. */
  readonly results: Infer<Dict<typeof results>> & FurtherResults;
}

const request = {
  name: 'org.freedesktop.portal.Request',
  defaultService: 'org.freedesktop.portal.Desktop',
  methods: {
    /** Ends it and takes down its dialog. No response follows. */
    close: {},
  },
  signals: {
    /** It is over. */
    response: {
      args: {
        status: openEnum(statuses) as OpenEnum<typeof statuses>,
        results: dict(results, 'snake_case') as Dict<typeof results>,
      },
    },
  },
} as const;

type RequestDefinition = Named<typeof request>;

/** `org.freedesktop.portal.Request`: a call that waits for the user. `portalRequest` awaits its response. */
export const Request: RequestDefinition = /* @__PURE__ */ defineInterface(request);

const session = {
  name: 'org.freedesktop.portal.Session',
  defaultService: 'org.freedesktop.portal.Desktop',
  methods: {
    /** Ends it. It also ends when its caller disconnects. */
    close: {},
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
  signals: {
    /** The desktop has ended it. */
    closed: { args: { details: 'a{sv}' } },
  },
} as const;

type SessionDefinition = Named<typeof session>;

/** `org.freedesktop.portal.Session`: something that lasts, such as a screen cast. `portalSession` creates one. */
export const Session: SessionDefinition = /* @__PURE__ */ defineInterface(session);
