import { type Channel, channel } from 'node:diagnostics_channel';

/** Publishes `{ connection, message }` for each message that is queued for sending. */
export const sentChannel: Channel = /* @__PURE__ */ channel('zbus:message:sent');
/** Publishes `{ connection, message }` for each message that arrives, before it is dispatched. */
export const receivedChannel: Channel = /* @__PURE__ */ channel('zbus:message:received');
/** Publishes `{ connection, error }` for each error that goes to `onError`. */
export const errorChannel: Channel = /* @__PURE__ */ channel('zbus:error');
/** Publishes `{ connection, state, error }` when a connection opens, drops or closes. */
export const stateChannel: Channel = /* @__PURE__ */ channel('zbus:state');
