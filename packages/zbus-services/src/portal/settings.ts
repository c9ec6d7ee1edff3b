import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { type Dict, dict, type OpenEnum, openEnum, type Sections, sections } from '../schemas.js';
import { color, version } from './values.js';

const colorSchemes = { noPreference: 0, dark: 1, light: 2 } as const;
const contrasts = { normal: 0, high: 1 } as const;
const motions = { noPreference: 0, reduced: 1 } as const;

const appearance = {
  /** Whether the user prefers a dark or a light look. */
  colorScheme: openEnum(colorSchemes) as OpenEnum<typeof colorSchemes>,
  /** The user's accent colour. Values outside 0 to 1 mean that none is set. */
  accentColor: color as typeof color,
  /** Whether the user prefers high contrast. */
  contrast: openEnum(contrasts) as OpenEnum<typeof contrasts>,
  /** Whether the user prefers fewer animations. */
  reducedMotion: openEnum(motions) as OpenEnum<typeof motions>,
} as const;

const namespaces = {
  /** The settings that all desktops share. */
  appearance: { key: 'org.freedesktop.appearance', type: dict(appearance, 'kebab-case') as Dict<typeof appearance> },
} as const;

type AllSettings = Named<Infer<Sections<typeof namespaces>>>;

const settings = {
  name: 'org.freedesktop.portal.Settings',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** The settings of some namespaces, each of which may end in `*`. An empty list gives all. */
    readAll: {
      in: { namespaces: 'as' },
      out: sections(namespaces) as Schema<AllSettings, InferInput<Sections<typeof namespaces>>>,
    },
    /** One setting. It needs `version` 2. */
    readOne: { in: { namespace: 's', key: 's' }, out: 'v' },
    /** The older form of `readOne`, whose value lies in a second variant. */
    read: { in: { namespace: 's', key: 's' }, out: 'v' },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
  signals: {
    /** A setting has changed. */
    settingChanged: { args: { namespace: 's', key: 's', value: 'v' } },
  },
} as const;

type SettingsDefinition = Named<typeof settings>;

/** `org.freedesktop.portal.Settings`: the desktop's settings, such as dark mode. */
export const Settings: SettingsDefinition = /* @__PURE__ */ defineInterface(settings);
