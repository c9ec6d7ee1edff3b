import type { Channel } from 'node:diagnostics_channel';
import { builtin } from '../host.js';

// An import would make Node wrap the module as an ES module first, which slows the start.
const channel = (name: string): Channel => builtin('node:diagnostics_channel').channel(name);

/** Publishes `{ connection, message }` for each message that is queued for sending. */
export const sentChannel: Channel = /* @__PURE__ */ channel('zbus:message:sent');
/** Publishes `{ connection, message }` for each message that arrives, before it is dispatched. */
export const receivedChannel: Channel = /* @__PURE__ */ channel('zbus:message:received');
/** Publishes `{ connection, error }` for each error that goes to `onError`. */
export const errorChannel: Channel = /* @__PURE__ */ channel('zbus:error');
/** Publishes `{ connection, state, error }` when a connection opens, drops or closes. */
export const stateChannel: Channel = /* @__PURE__ */ channel('zbus:state');
