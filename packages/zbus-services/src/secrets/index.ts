export type { Attributes } from './attributes.js';
export { Keyring, type KeyringItem, type KeyringOptions, type ListedItem } from './keyring.js';
export { Collection, Item, Prompt, Service, Session } from './secret-service.js';
