export { DBusMenu, type MenuLayout } from './dbus-menu.js';
export type { MenuClick, MenuEntry, MenuItem } from './menu.js';
export { type Pixmap, StatusNotifierItem, StatusNotifierWatcher } from './status-notifier.js';
export { TrayIcon, type TrayIconOptions, type TrayIconState } from './tray-icon.js';
