import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { type Dict, dict, type Flags, flags, type OpenEnum, openEnum } from '../schemas.js';
import { persistMode, sourceTypes } from './capture-values.js';
import { createSessionOptions, requestOptions, version } from './values.js';

const cursorModes = { hidden: 1, embedded: 2, metadata: 4 } as const;

const sources = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** What the user may choose from. The default is a monitor. */
  types: sourceTypes as typeof sourceTypes,
  /** Lets the user choose several. */
  multiple: 'b',
  /** How the pointer is recorded. A mode that is not among `availableCursorModes` closes the session. */
  cursorMode: /* @__PURE__ */ openEnum(cursorModes) as OpenEnum<typeof cursorModes>,
  /** The `restoreToken` of an earlier session, to record the same without asking. Each token works once. */
  restoreToken: 's',
  /** How long the user's permission lasts. Unless it is `'none'`, `start` gives a `restoreToken`. */
  persistMode: persistMode as typeof persistMode,
} as const;

type SourceOptions = Named<InferInput<Dict<typeof sources>>>;

const screenCast = {
  name: 'org.freedesktop.portal.ScreenCast',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Creates a session. Call it through `portalSession`. */
    createSession: { in: { options: createSessionOptions as typeof createSessionOptions }, out: 'o' },
    /** Says what to record, once in a session. Call it through `portalRequest`. */
    selectSources: {
      in: {
        sessionHandle: 'o',
        options: /* @__PURE__ */ dict(sources, 'snake_case') as Schema<Infer<Dict<typeof sources>>, SourceOptions>,
      },
      out: 'o',
    },
    /** Asks the user, and starts. Call it through `portalRequest`; the results are `streams` and `restoreToken`. */
    start: {
      in: { sessionHandle: 'o', parentWindow: 's', options: requestOptions as typeof requestOptions },
      out: 'o',
    },
    /** Gives a connection to PipeWire that sees only the session's streams. The caller must close it. */
    openPipeWireRemote: { in: { sessionHandle: 'o', options: 'a{sv}' }, out: 'h' },
  },
  properties: {
    /** What this desktop can record. */
    availableSourceTypes: { type: sourceTypes as typeof sourceTypes },
    /** How it can record the pointer. */
    availableCursorModes: { type: /* @__PURE__ */ flags(cursorModes) as Flags<typeof cursorModes> },
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type ScreenCastDefinition = Named<typeof screenCast>;

/** `org.freedesktop.portal.ScreenCast`: records monitors and windows, as PipeWire streams. */
export const ScreenCast: ScreenCastDefinition = /* @__PURE__ */ defineInterface(screenCast);
