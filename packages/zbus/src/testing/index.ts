export type { TestBusLimit, TestBusOptions } from './bus-config.js';
export { startTestBus, type TestBus } from './test-bus.js';
