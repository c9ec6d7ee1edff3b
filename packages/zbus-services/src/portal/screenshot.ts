import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict } from '../schemas.js';
import { requestOptions, version } from './values.js';

const options = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** Whether the dialog blocks its parent window. It does by default. */
  modal: 'b',
  /** Lets the user choose what to capture. */
  interactive: 'b',
} as const;

const screenshot = {
  name: 'org.freedesktop.portal.Screenshot',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Takes a screenshot. The result is `uri`. */
    screenshot: { in: { parentWindow: 's', options: dict(options, 'snake_case') as Dict<typeof options> }, out: 'o' },
    /** Lets the user pick a pixel. The result is `color`. */
    pickColor: { in: { parentWindow: 's', options: requestOptions as typeof requestOptions }, out: 'o' },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type ScreenshotDefinition = Named<typeof screenshot>;

/** `org.freedesktop.portal.Screenshot`: captures the screen. Call its methods through `portalRequest`. */
export const Screenshot: ScreenshotDefinition = /* @__PURE__ */ defineInterface(screenshot);
