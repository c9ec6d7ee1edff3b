export { FileChooser } from './file-chooser.js';
export { GlobalShortcuts } from './global-shortcuts.js';
export { Inhibit } from './inhibit.js';
export { OpenURI } from './open-uri.js';
export { portalRequest } from './portal-request.js';
export { type PortalResponse, Request, Session } from './request.js';
export { Screenshot } from './screenshot.js';
export { Settings } from './settings.js';
