import { type Schema, t } from '@x/zbus';
import { type Details, detailsSchema } from './details.js';
import type { Subject } from './subject.js';
import { subjectSchema } from './subject-schema.js';

/** The answer to a check. */
export interface AuthorizationResult {
  /** Whether the subject may perform the action. Nothing else in the result grants anything. */
  readonly isAuthorized: boolean;
  /** Whether authenticating would help: the check allowed no interaction, or the subject has no agent. */
  readonly isChallenge: boolean;
  /** Has `polkit.dismissed`, `polkit.retains_authorization_after_challenge` or `polkit.temporary_authorization_id` where they apply. */
  readonly details: Details;
}

/** An authorization that polkit remembers after a successful authentication. */
export interface TemporaryAuthorization {
  /** What `revokeTemporaryAuthorizationById` takes. */
  readonly id: string;
  /** The action that it is for. */
  readonly actionId: string;
  /** Who has it. */
  readonly subject: Subject;
  /** When it began, in seconds since 1970. */
  readonly timeObtained: bigint;
  /** When it ends, in seconds since 1970. */
  readonly timeExpires: bigint;
}

export const resultSchema: Schema<AuthorizationResult> = t.record({
  isAuthorized: t.bool,
  isChallenge: t.bool,
  details: detailsSchema,
});

export const temporarySchema: Schema<TemporaryAuthorization> = t.record({
  id: t.text,
  actionId: t.text,
  subject: subjectSchema,
  timeObtained: t.u64,
  timeExpires: t.u64,
});
