export { type Infer, type InferInput, type Schema, t } from '@x/sval';
export {
  type Decoded,
  type Encodable,
  escapePathElement,
  Fd,
  unescapePathElement,
  Variant,
  type WireType,
  z,
} from '@x/zvariant';
export { escapeAddressValue } from './address/parse.js';
export { sessionAddress, systemAddress } from './address/standard.js';
export type { AuthMechanism } from './auth/conversation.js';
export { generateGuid } from './auth/guid.js';
export {
  type CallContext,
  Connection,
  type ConnectionOptions,
  type HandlerCall,
  type Implementation,
  type Middleware,
  type PeerServer,
} from './connection/connection.js';
export type { ConnectionBase, ConnectionStats } from './connection/connection-base.js';
export type { ConnectionState } from './connection/core.js';
export type { MessageHook, MessageHookHandle } from './connection/message-hook.js';
export type { CommonOptions, OpenOptions } from './connection/options.js';
export type { RequestNameOptions, RequestNameResult } from './connection/owned-names.js';
export type { MessagesOptions } from './connection/raw-messages.js';
export type { ReconnectOptions } from './connection/reconnector.js';
export type { Mode } from './driver/mode.js';
export { DBusError, type DBusErrorOptions } from './errors/dbus-error.js';
export { StandardError } from './errors/standard-errors.js';
export { ZbusError, type ZbusErrorCode } from './errors/zbus-error.js';
export { DBus } from './fdo/dbus.js';
export { Introspectable } from './fdo/introspectable.js';
export { Monitoring } from './fdo/monitoring.js';
export { ObjectManager } from './fdo/object-manager.js';
export { Peer } from './fdo/peer.js';
export { Properties } from './fdo/properties.js';
export { Stats } from './fdo/stats.js';
export { type DeclaredError, type DeclaredErrors, errorsOf } from './interface/declared-errors.js';
export { defineInterface } from './interface/define.js';
export {
  type Annotated,
  type Arguments,
  type EmitsChanged,
  type ErrorDefinition,
  type InterfaceDefinition,
  type MethodDefinition,
  type PropertyDefinition,
  Self,
  type SignalDefinition,
} from './interface/definition.js';
export type { PropertyValues } from './interface/infer.js';
export type { Named } from './interface/named.js';
export type { ConnectionLimits } from './link/limits.js';
export type { CallOptions } from './link/pending-calls.js';
export type { WaitOptions } from './link/wait.js';
export type { MatchRule } from './match/rule.js';
export { formatMatchRule, parseMatchRule } from './match/rule-text.js';
export type { Body, BodyType } from './message/body.js';
export type { MemberAddress } from './message/envelope.js';
export type { CallFlags, Header, MessageType } from './message/header.js';
export { type CallInit, Message, type MessageOptions, type SignalInit } from './message/message.js';
export type { MirrorChange, MirroredObject, MirrorOptions, ObjectMirror } from './mirror/object-mirror.js';
export type { Credentials } from './object-server/callers.js';
export type {
  Caller,
  ChangeOptions,
  EmitOptions,
  HandlerArguments,
  PropertyHandlers,
  Served,
  ServedCall,
  ServeOptions,
} from './object-server/handlers.js';
export type { CallTarget, MiddlewareHandle } from './object-server/middleware.js';
export type { ObjectServer } from './object-server/object-server.js';
export type { ServedSubtree, SubtreeOptions } from './object-server/subtree.js';
export type {
  AnySignal,
  GoneOption,
  InitialOption,
  InterfaceProxy,
  PropertyStreamOptions,
  ProxyMembers,
  ProxyOptions,
  ReadableProperty,
  ReceiveOptions,
  ReplyOptions,
  SignalFilter,
  SignalHandle,
  SignalOrigin,
  Signals,
  WritableProperty,
} from './proxy/handles.js';
export type {
  CallbackOptions,
  QueueState,
  Registration,
  SubscribeOptions,
  Subscription,
} from './subscription/subscription.js';
export type { AcceptOptions, ConnectOptions, ListenOptions, TransportChoice } from './transport/options.js';
export type { PeerCredentials } from './transport/transport.js';
