import { defineInterface, type InferInput, type Named } from '@x/zbus';
import { type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

/** The kinds of program that an item can stand for. */
export const categories = ['ApplicationStatus', 'Communications', 'SystemServices', 'Hardware'] as const;
/** How much attention an item can want. */
export const statuses = ['Passive', 'Active', 'NeedsAttention'] as const;
const orientations = ['horizontal', 'vertical'] as const;

const pixmap = {
  /** In pixels. */
  width: 'i',
  /** In pixels. */
  height: 'i',
  /** Four bytes for each pixel: alpha, red, green and blue. */
  data: 'ay',
} as const;

/** An icon at one size. */
export type Pixmap = InferInput<Struct<typeof pixmap>>;

type Pixmaps = List<Struct<typeof pixmap>>;
const pixmaps = list(struct(pixmap));

const toolTip = {
  /** Its icon, by name. */
  iconName: 's',
  /** Its icon, as pixels. */
  iconPixmap: pixmaps as Pixmaps,
  /** Its first line. */
  title: 's',
  /** Further text, which may hold simple HTML. */
  description: 's',
} as const;

const item = {
  name: 'org.kde.StatusNotifierItem',
  defaultPath: '/StatusNotifierItem',
  // Changes have signals of their own, after which a host reads the properties again.
  emitsChanged: false,
  methods: {
    /** The icon was clicked, at this place on the screen. */
    activate: { in: { x: 'i', y: 'i' } },
    /** The icon was clicked with the middle button. */
    secondaryActivate: { in: { x: 'i', y: 'i' } },
    /** The program should show a menu of its own, because it has no `menu`. */
    contextMenu: { in: { x: 'i', y: 'i' } },
    /** The wheel was turned over the icon. Some hosts capitalize the orientation. */
    scroll: { in: { delta: 'i', orientation: openEnum(orientations) as OpenEnum<typeof orientations> } },
    /** Comes before a click, with a token that lets the program raise its window. */
    provideXdgActivationToken: { in: { token: 's' }, optional: true },
  },
  properties: {
    /** What kind of program it stands for. */
    category: { type: openEnum(categories) as OpenEnum<typeof categories> },
    /** A name that is the same each time the program runs. */
    id: { type: 's' },
    /** Its name for people. */
    title: { type: 's' },
    /** How much attention it wants. A host may hide a passive item. */
    status: { type: openEnum(statuses) as OpenEnum<typeof statuses> },
    /** The program's X11 window, or 0. */
    windowId: { type: 'i', optional: true },
    /** A further folder to look for icon names in. */
    iconThemePath: { type: 's', optional: true },
    /** The path of its `DBusMenu`. */
    menu: { type: 'o', optional: true },
    /** Whether any click should open the menu. */
    itemIsMenu: { type: 'b' },
    /** Its icon, by name. */
    iconName: { type: 's' },
    /** Its icon, as pixels in one or more sizes. */
    iconPixmap: { type: pixmaps as Pixmaps },
    /** A small icon over the main one, by name. */
    overlayIconName: { type: 's', optional: true },
    /** That icon, as pixels. */
    overlayIconPixmap: { type: pixmaps as Pixmaps, optional: true },
    /** Its icon while it needs attention, by name. */
    attentionIconName: { type: 's', optional: true },
    /** That icon, as pixels. */
    attentionIconPixmap: { type: pixmaps as Pixmaps, optional: true },
    /** An animation for while it needs attention, by name or path. */
    attentionMovieName: { type: 's', optional: true },
    /** What is shown while the pointer rests on it. */
    toolTip: { type: struct(toolTip) as Struct<typeof toolTip>, optional: true },
  },
  signals: {
    /** The title has changed. */
    newTitle: {},
    /** The icon has changed. */
    newIcon: {},
    /** The attention icon has changed. */
    newAttentionIcon: {},
    /** The overlay icon has changed. */
    newOverlayIcon: {},
    /** The path of the menu has changed. */
    newMenu: {},
    /** The tool tip has changed. */
    newToolTip: {},
    /** The status has changed. */
    newStatus: { args: { status: openEnum(statuses) as OpenEnum<typeof statuses> } },
  },
} as const;

type StatusNotifierItemDefinition = Named<typeof item>;

/** `org.kde.StatusNotifierItem`: an icon in the tray. `TrayIcon` serves it. */
export const StatusNotifierItem: StatusNotifierItemDefinition = /* @__PURE__ */ defineInterface(item);

const watcher = {
  name: 'org.kde.StatusNotifierWatcher',
  defaultService: 'org.kde.StatusNotifierWatcher',
  defaultPath: '/StatusNotifierWatcher',
  emitsChanged: false,
  methods: {
    /** Adds an item: by a bus name that serves it at the default path, or by its path on the caller's connection. */
    registerStatusNotifierItem: { in: { service: 's' } },
    /** Says that a panel with this bus name shows items. */
    registerStatusNotifierHost: { in: { service: 's' } },
  },
  properties: {
    /** All items, most often each as a bus name and then a path. */
    registeredStatusNotifierItems: { type: 'as' },
    /** Whether any panel shows items. */
    isStatusNotifierHostRegistered: { type: 'b' },
    /** The version of the protocol. */
    protocolVersion: { type: 'i' },
  },
  signals: {
    /** An item has come. */
    statusNotifierItemRegistered: { args: { service: 's' } },
    /** An item has gone. */
    statusNotifierItemUnregistered: { args: { service: 's' } },
    /** A panel has come. */
    statusNotifierHostRegistered: {},
    /** A panel has gone. */
    statusNotifierHostUnregistered: {},
  },
} as const;

type StatusNotifierWatcherDefinition = Named<typeof watcher>;

/** `org.kde.StatusNotifierWatcher`: the desktop's list of tray icons, on the session bus. */
export const StatusNotifierWatcher: StatusNotifierWatcherDefinition = /* @__PURE__ */ defineInterface(watcher);
