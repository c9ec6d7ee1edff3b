export type { BlockingRegistration, BlockingSubscription } from '../subscription/subscription.js';
export {
  type BlockingCallContext,
  BlockingConnection,
  type BlockingConnectionOptions,
  type BlockingImplementation,
  type BlockingProxy,
  type RunOptions,
} from './blocking-connection.js';
