export { type FakeCall, type FakeCallOptions, fakeCall } from './fake-call.js';
export type { TestBusLimit, TestBusOptions } from './options.js';
export { type Fake, type FakeImplementation, type FakeOptions, type RecordedCall, serveFake } from './serve-fake.js';
export { startTestBus, type TestBus } from './test-bus.js';
