export type { BlockingRegistration, BlockingSubscription } from '../subscription/subscription.js';
export {
  type BlockingCallContext,
  BlockingConnection,
  type BlockingConnectionOptions,
  type BlockingHandlerCall,
  type BlockingImplementation,
  type BlockingMiddleware,
  type BlockingPeerServer,
  type BlockingProxy,
  type RunOptions,
} from './blocking-connection.js';
