import { defineInterface, type Infer, type InferInput, type Named, type Schema, t, Variant } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { type Dict, dict, type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

const types = ['standard', 'separator'] as const;
const toggleTypes = ['checkmark', 'radio'] as const;
const toggleStates = { off: 0, on: 1, mixed: -1 } as const;
const dispositions = ['normal', 'informative', 'warning', 'alert'] as const;
const eventIds = ['clicked', 'hovered', 'opened', 'closed'] as const;
const directions = ['ltr', 'rtl'] as const;
const statuses = ['normal', 'notice'] as const;

const propertyFields = {
  /** Whether it is an item, which is the default, or a line. */
  type: openEnum(types) as OpenEnum<typeof types>,
  /** Its text. An underscore marks the mnemonic, and two stand for one. */
  label: 's',
  /** Whether it can be clicked. It can by default. */
  enabled: 'b',
  /** Whether it is shown. It is by default. */
  visible: 'b',
  /** Its icon, by name. */
  iconName: 's',
  /** Its icon, as a PNG file. */
  iconData: 'ay',
  /** What a screen reader says in place of the label. */
  accessibleDesc: 's',
  /** The keys to show, such as `[['Control', 'Q']]`. */
  shortcut: 'aas',
  /** What kind of mark it has. */
  toggleType: openEnum(toggleTypes) as OpenEnum<typeof toggleTypes>,
  /** Whether the mark is set. */
  toggleState: openEnum(toggleStates, 'i') as OpenEnum<typeof toggleStates>,
  /** `'submenu'` if it has children. */
  childrenDisplay: 's',
  /** How its text should feel. */
  disposition: openEnum(dispositions) as OpenEnum<typeof dispositions>,
} as const;

type ItemProperties = Named<Infer<Dict<typeof propertyFields>>>;

/** The properties of a menu item. */
export const itemProperties: Schema<ItemProperties, InferInput<Dict<typeof propertyFields>>> = dict(
  propertyFields,
  'kebab-case',
);

/** A menu item with the items below it. */
export interface MenuLayout {
  /** Its id. The root has 0. */
  id: number;
  /** Those of its properties that differ from their defaults. */
  properties: Infer<typeof itemProperties>;
  /** Its submenu. */
  children: MenuLayout[];
}

// A signature cannot contain itself, so each child lies in a variant.
const layout: Schema<MenuLayout> = t.record({
  id: t.i32,
  properties: itemProperties,
  children: t.seq(
    t.custom(z.variant, {
      encode: (child: MenuLayout): Variant => new Variant(layout, child),
      decode: (variant): MenuLayout => variant.as(layout),
    }),
  ),
}) as Schema<MenuLayout>;

const itemEntry = {
  /** The item's id. */
  id: 'i',
  /** Its properties. */
  properties: itemProperties as typeof itemProperties,
} as const;

const removal = {
  /** The item's id. */
  id: 'i',
  /** The properties that have gone back to their defaults, by their names on the wire. */
  names: 'as',
} as const;

const event = {
  /** The item's id. */
  id: 'i',
  /** What happened. */
  eventId: openEnum(eventIds) as OpenEnum<typeof eventIds>,
  /** What that kind of event carries. */
  data: 'v',
  /** When it happened, on the window system's clock. */
  timestamp: 'u',
} as const;

type ItemEntries = List<Struct<typeof itemEntry>>;
const itemEntries = list(struct(itemEntry));

const menu = {
  name: 'com.canonical.dbusmenu',
  methods: {
    /** An item with those below it, to a depth where -1 is all. An empty `propertyNames` gives all properties. */
    getLayout: {
      in: { parentId: 'i', recursionDepth: 'i', propertyNames: 'as' },
      out: { revision: 'u', layout: layout as Schema<MenuLayout> },
    },
    /** The properties of some items, or of all for an empty list. */
    getGroupProperties: { in: { ids: 'ai', propertyNames: 'as' }, out: itemEntries as ItemEntries },
    /** One property of one item. */
    getProperty: { in: { id: 'i', name: 's' }, out: 'v' },
    /** Tells the program what the user did with an item. */
    event: { in: event as typeof event },
    /** Tells it of several events, and gives the ids that it does not know. */
    eventGroup: { in: { events: list(struct(event)) as List<Struct<typeof event>> }, out: 'ai' },
    /** Says that a submenu is about to open, and gives whether its layout must be read again. */
    aboutToShow: { in: { id: 'i' }, out: 'b' },
    /** As `aboutToShow`, for several. */
    aboutToShowGroup: { in: { ids: 'ai' }, out: { updatesNeeded: 'ai', idErrors: 'ai' } },
  },
  properties: {
    /** The version of the protocol. */
    version: { type: 'u', emitsChanged: 'const' },
    /** The direction of its text. */
    textDirection: { type: openEnum(directions) as OpenEnum<typeof directions> },
    /** Whether it wants attention. */
    status: { type: openEnum(statuses) as OpenEnum<typeof statuses> },
    /** Further folders to look for icon names in. */
    iconThemePath: { type: 'as' },
  },
  signals: {
    /** Properties of items have changed. */
    itemsPropertiesUpdated: {
      args: { updated: itemEntries as ItemEntries, removed: list(struct(removal)) as List<Struct<typeof removal>> },
    },
    /** The items below `parent` have changed. */
    layoutUpdated: { args: { revision: 'u', parent: 'i' } },
    /** The host should open the menu at this item. */
    itemActivationRequested: { args: { id: 'i', timestamp: 'u' } },
  },
} as const;

type DBusMenuDefinition = Named<typeof menu>;

/** `com.canonical.dbusmenu`: a menu that another program draws. `TrayIcon` serves it. */
export const DBusMenu: DBusMenuDefinition = /* @__PURE__ */ defineInterface(menu);
