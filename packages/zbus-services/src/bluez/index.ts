export { Adapter } from './adapter.js';
export { LEAdvertisement, LEAdvertisingManager } from './advertising.js';
export { Agent, AgentManager } from './agent.js';
export { Battery, Device } from './device.js';
export { GattCharacteristic, GattDescriptor, GattManager, GattService } from './gatt.js';
