import { defineInterface, type Named, type Schema, t } from '@x/zbus';
import { nativeSchemas as z } from '@x/zvariant/wire';
import { type ActionDescription, actionSchema } from './action.js';
import {
  type AuthorizationResult,
  resultSchema,
  type TemporaryAuthorization,
  temporarySchema,
} from './authorization.js';
import { type Identity, identitySchema } from './identity.js';
import type { Subject } from './subject.js';
import { subjectSchema } from './subject-schema.js';

type List<T> = Schema<T[], readonly T[]>;
type Flags<Name> = Schema<Name[], readonly Name[] | ReadonlySet<Name>>;

// Each `as` repeats a type that is known already, because an isolated declaration cannot look it up.
const definition = {
  name: 'org.freedesktop.PolicyKit1.Authority',
  defaultService: 'org.freedesktop.PolicyKit1',
  defaultPath: '/org/freedesktop/PolicyKit1/Authority',
  methods: {
    /** All registered actions, described in a locale such as `de_DE`, or in the system's for `''`. */
    enumerateActions: { in: { locale: 's' }, out: t.seq(actionSchema) as List<ActionDescription> },
    /** Whether a subject may perform an action. The function `checkAuthorization` also sees to cancellation. */
    checkAuthorization: {
      in: {
        subject: subjectSchema as Schema<Subject>,
        actionId: 's',
        details: 'a{ss}',
        flags: z.flags(['allowUserInteraction', 'alwaysCheck']) as Flags<'allowUserInteraction' | 'alwaysCheck'>,
        cancellationId: 's',
      },
      out: resultSchema as Schema<AuthorizationResult>,
    },
    /** Ends the pending check that this connection gave the id, and takes down its dialog. */
    cancelCheckAuthorization: { in: { cancellationId: 's' } },
    /** Makes the `AuthenticationAgent` that this connection serves at a path the agent of a session or a process. */
    registerAuthenticationAgent: {
      in: { subject: subjectSchema as Schema<Subject>, locale: 's', objectPath: 's' },
    },
    /** As `registerAuthenticationAgent`. With `fallback`, a process's agent gives way to that of its session. */
    registerAuthenticationAgentWithOptions: {
      in: {
        subject: subjectSchema as Schema<Subject>,
        locale: 's',
        objectPath: 's',
        options: z.dict({ fallback: t.option(t.bool) }) as Schema<{ readonly fallback?: boolean | undefined }>,
      },
    },
    /** Undoes a registration of this connection. */
    unregisterAuthenticationAgent: { in: { subject: subjectSchema as Schema<Subject>, objectPath: 's' } },
    /** The older form of `authenticationAgentResponse2`, which does not say whose agent it answers for. */
    authenticationAgentResponse: { in: { cookie: 's', identity: identitySchema as Schema<Identity> } },
    /** Says that the user has authenticated to the agent that runs as `uid`. Only root may: it is for polkit's helper. */
    authenticationAgentResponse2: { in: { uid: 'u', cookie: 's', identity: identitySchema as Schema<Identity> } },
    /** What polkit remembers for a session, which must be the caller's own. */
    enumerateTemporaryAuthorizations: {
      in: { subject: subjectSchema as Schema<Subject> },
      out: t.seq(temporarySchema) as List<TemporaryAuthorization>,
    },
    /** Forgets all that polkit remembers for a session, which must be the caller's own. */
    revokeTemporaryAuthorizations: { in: { subject: subjectSchema as Schema<Subject> } },
    /** Forgets one temporary authorization of the caller's session. */
    revokeTemporaryAuthorizationById: { in: { id: 's' } },
  },
  properties: {
    /** Which implementation decides, such as `js`. */
    backendName: { type: 's' },
    /** Its version. */
    backendVersion: { type: 's' },
    /** What it can do. Features that this package has no name for are left out. */
    backendFeatures: {
      type: z.flags(['temporaryAuthorization'], { unknownBits: 'ignore' }) as Flags<'temporaryAuthorization'>,
    },
  },
  signals: {
    /** Actions, rules, sessions or temporary authorizations have changed, so an earlier answer may be out of date. */
    changed: {},
  },
} as const;

type AuthorityDefinition = Named<typeof definition>;

/** `org.freedesktop.PolicyKit1.Authority`: polkitd, on the system bus. */
export const Authority: AuthorityDefinition = /* @__PURE__ */ defineInterface(definition);
