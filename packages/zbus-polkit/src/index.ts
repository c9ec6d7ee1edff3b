export type { ActionDescription, ImplicitAuthorization } from './action.js';
export { AuthenticationAgent } from './authentication-agent.js';
export { Authority } from './authority.js';
export type { AuthorizationResult, TemporaryAuthorization } from './authorization.js';
export { authorize } from './authorize.js';
export { type CheckOptions, checkAuthorization } from './check-authorization.js';
export type { Details } from './details.js';
export { PolkitError } from './error-names.js';
export type { Identity } from './identity.js';
export { type KnownProcess, processSubject } from './process-subject.js';
export { type RequiredAction, requireAuthorization } from './require-authorization.js';
export {
  type BusNameSubject,
  busNameSubject,
  type ProcessSubject,
  type SessionSubject,
  type Subject,
  senderSubject,
  sessionSubject,
} from './subject.js';
