export { Manager } from './manager.js';
export { Session } from './session.js';
