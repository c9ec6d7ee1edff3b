export type { TestBusLimit, TestBusOptions } from './options.js';
export { startTestBus, type TestBus } from './test-bus.js';
