export { type Activation, ActivationError, type ActivationOptions, activateAndWait } from './activate.js';
export { ActiveConnection } from './active-connection.js';
export type { ConnectionSettings } from './connection-settings.js';
export { Device } from './device.js';
export { IP4Config, IP6Config } from './ip-config.js';
export { NetworkManager } from './network-manager.js';
export { Connection, Settings } from './settings.js';
export { AccessPoint, Wireless } from './wireless.js';
