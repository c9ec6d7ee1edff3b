import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum } from '../schemas.js';
import { version } from './values.js';

const priorities = ['low', 'normal', 'high', 'urgent'] as const;
const displayHints = [
  'transient',
  'tray',
  'persistent',
  'hide-on-lockscreen',
  'hide-content-on-lockscreen',
  'show-as-new',
] as const;

const button = {
  /** Its text. */
  label: 's',
  /** What `actionInvoked` reports. A name that starts with `app.` goes to `org.freedesktop.Application` instead. */
  action: 's',
  /** A value that comes back with the action. */
  target: 'v',
  /** What it is for within the `category`, such as `call.accept`. It needs `version` 2. */
  purpose: 's',
} as const;

const content = {
  /** One line that says what happened. */
  title: 's',
  /** Further text, which is shown as it is. */
  body: 's',
  /** The body with `<b>`, `<i>` and `<a>`. It needs `version` 2. */
  markupBody: 's',
  /** An icon's name, or a `(sv)` such as `['bytes', png]`. */
  icon: 'v',
  /** `'default'`, `'silent'`, or a `(sv)` with a sound. It needs `version` 2. */
  sound: 'v',
  /** How urgent it is. */
  priority: /* @__PURE__ */ openEnum(priorities) as OpenEnum<typeof priorities>,
  /** The action for a click on the notification itself. */
  defaultAction: 's',
  /** A value that comes back with that action. */
  defaultActionTarget: 'v',
  /** Its buttons. Each needs a label and an action. */
  buttons: /* @__PURE__ */ list(/* @__PURE__ */ dict(button, 'kebab-case')) as List<Dict<typeof button>>,
  /** How and where to show it. It needs `version` 2. */
  displayHint: /* @__PURE__ */ list(/* @__PURE__ */ openEnum(displayHints)) as List<OpenEnum<typeof displayHints>>,
  /** What it is about, such as `im.received`. It needs `version` 2. */
  category: 's',
} as const;

type NotificationContent = Named<InferInput<Dict<typeof content>>>;

const notification = {
  name: 'org.freedesktop.portal.Notification',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Shows a notification, or replaces the one with that id. The program chooses the id. */
    addNotification: {
      in: {
        id: 's',
        notification: /* @__PURE__ */ dict(content, 'kebab-case') as Schema<
          Infer<Dict<typeof content>>,
          NotificationContent
        >,
      },
    },
    /** Takes a notification down. */
    removeNotification: { in: { id: 's' } },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
    /** The values of `category` and `button-purpose` that the desktop knows. It needs `version` 2. */
    supportedOptions: { type: 'a{sv}', optional: true },
  },
  signals: {
    /** The user chose an action. `parameter` starts with its target, if it has one. */
    actionInvoked: { args: { id: 's', action: 's', parameter: 'av' } },
  },
} as const;

type NotificationDefinition = Named<typeof notification>;

/** `org.freedesktop.portal.Notification`: notifications that need no permission in a sandbox. Call it directly. */
export const Notification: NotificationDefinition = /* @__PURE__ */ defineInterface(notification);
