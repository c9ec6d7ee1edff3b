import type {
  BlockingRegistration,
  BlockingSubscription,
  Registration,
  Subscription,
} from '../subscription/subscription.js';

/** Whether a connection, and all that comes from it, gives promises or blocks. */
export type Mode = 'async' | 'blocking';

/** A promise of `T`, or on a blocking connection `T` itself. */
export type Outcome<M extends Mode, T> = M extends 'blocking' ? T : Promise<T>;

/** What the program's handlers give: `T`, or on an async connection also a promise of it. */
export type Answer<M extends Mode, T> = M extends 'blocking' ? T : T | PromiseLike<T>;

/** A stream of `T`, once the bus routes its messages. */
export type Subscribed<M extends Mode, T> = M extends 'blocking' ? BlockingSubscription<T> : Promise<Subscription<T>>;

/** A registered callback, once the bus routes its messages. */
export type Registered<M extends Mode> = M extends 'blocking' ? BlockingRegistration : Promise<Registration>;
