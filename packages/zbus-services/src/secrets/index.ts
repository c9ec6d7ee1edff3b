export { type Attributes, Keyring, type KeyringItem, type KeyringOptions } from './keyring.js';
export { Collection, Item, Prompt, Service, Session } from './secret-service.js';
