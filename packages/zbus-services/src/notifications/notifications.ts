import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

const urgencies = { low: 0, normal: 1, critical: 2 } as const;
const closeReasons = { expired: 1, dismissed: 2, withdrawn: 3, unknown: 4 } as const;
const capabilities = [
  'action-icons',
  'actions',
  'body',
  'body-hyperlinks',
  'body-images',
  'body-markup',
  'icon-multi',
  'icon-static',
  'persistence',
  'sound',
] as const;

const image = {
  /** In pixels. */
  width: 'i',
  /** In pixels. */
  height: 'i',
  /** The bytes from the start of one row to the next. */
  rowstride: 'i',
  /** Whether each pixel has an alpha channel. */
  hasAlpha: 'b',
  /** Always 8. */
  bitsPerSample: 'i',
  /** 4 with alpha, and otherwise 3. */
  channels: 'i',
  /** The pixels, as RGB or RGBA. */
  data: 'ay',
} as const;

const hints = {
  /** How urgent it is. A critical notification does not expire. */
  urgency: openEnum(urgencies, 'y') as OpenEnum<typeof urgencies>,
  /** What it is about, such as `email.arrived`. */
  category: 's',
  /** The name of the sender's desktop file, without `.desktop`. */
  desktopEntry: 's',
  /** Shows each action's key as an icon of that name. */
  actionIcons: 'b',
  /** Keeps it on show after an action. */
  resident: 'b',
  /** Keeps it out of the history. */
  transient: 'b',
  /** An image, as a `file://` URI or an icon name. */
  imagePath: 's',
  /** A sound file to play. */
  soundFile: 's',
  /** A sound of the theme to play, such as `message-new-instant`. */
  soundName: 's',
  /** Plays no sound. */
  suppressSound: 'b',
  /** An image, as pixels. */
  imageData: struct(image) as Struct<typeof image>,
  /** Where on the screen it points, together with `y`. */
  x: 'i',
  /** Where on the screen it points, together with `x`. */
  y: 'i',
} as const;

/** The hints of a notification. A server ignores those that it does not know. */
export type Hints = Named<InferInput<Dict<typeof hints>>>;

/** Why a notification closed. `'withdrawn'` means that a program closed it. */
export type CloseReason = Infer<OpenEnum<typeof closeReasons>>;

const definition = {
  name: 'org.freedesktop.Notifications',
  defaultService: 'org.freedesktop.Notifications',
  defaultPath: '/org/freedesktop/Notifications',
  methods: {
    /** Shows a notification, and gives its id. `actions` holds keys and labels in turn. */
    notify: {
      in: {
        appName: 's',
        replacesId: 'u',
        appIcon: 's',
        summary: 's',
        body: 's',
        actions: 'as',
        hints: dict(hints, 'kebab-case') as Schema<Infer<Dict<typeof hints>>, Hints>,
        expireTimeout: 'i',
      },
      out: 'u',
    },
    /** Takes a notification down. */
    closeNotification: { in: { id: 'u' } },
    /** What the server can show. */
    getCapabilities: { out: list(openEnum(capabilities)) as List<OpenEnum<typeof capabilities>> },
    /** Which server it is, and which version of the specification it follows. */
    getServerInformation: { out: { name: 's', vendor: 's', version: 's', specVersion: 's' } },
  },
  signals: {
    /** A notification is gone. */
    notificationClosed: { args: { id: 'u', reason: openEnum(closeReasons) as OpenEnum<typeof closeReasons> } },
    /** The user chose an action. */
    actionInvoked: { args: { id: 'u', actionKey: 's' } },
    /** Comes before `actionInvoked`, with a token that lets the program raise its window. */
    activationToken: { args: { id: 'u', activationToken: 's' } },
  },
} as const;

type NotificationsDefinition = Named<typeof definition>;

/** `org.freedesktop.Notifications`: the desktop's notification server, on the session bus. */
export const Notifications: NotificationsDefinition = /* @__PURE__ */ defineInterface(definition);
