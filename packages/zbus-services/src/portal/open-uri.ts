import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict } from '../schemas.js';
import { version } from './values.js';

const optionFields = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** Lets a sandboxed application write to the file. */
  writable: 'b',
  /** Lets the user choose the application, even if there is a default. */
  ask: 'b',
  /** Lets the application raise its window. */
  activationToken: 's',
} as const;

type Options = Dict<typeof optionFields>;
const options = dict(optionFields, 'snake_case');

const openUri = {
  name: 'org.freedesktop.portal.OpenURI',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Opens a URI. For a local file, use `openFile`. */
    openUri: { name: 'OpenURI', in: { parentWindow: 's', uri: 's', options: options as Options }, out: 'o' },
    /** Opens the file behind a descriptor, which stays the caller's to close. */
    openFile: { in: { parentWindow: 's', fd: 'h', options: options as Options }, out: 'o' },
    /** Shows that file in the file manager. */
    openDirectory: { in: { parentWindow: 's', fd: 'h', options: options as Options }, out: 'o' },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type OpenURIDefinition = Named<typeof openUri>;

/** `org.freedesktop.portal.OpenURI`: opens links and files. Call its methods through `portalRequest`. */
export const OpenURI: OpenURIDefinition = /* @__PURE__ */ defineInterface(openUri);
