import { defineInterface, type Named, type Schema, t } from '@x/zbus';
import { type Identity, identitySchema } from './identity.js';

const definition = {
  name: 'org.freedesktop.PolicyKit1.AuthenticationAgent',
  methods: {
    /**
     * Asks the user to authenticate as one of `identities`. Return once polkit's helper has answered for `cookie`, or
     * throw `PolkitError.Cancelled` if the user dismisses the dialog.
     */
    beginAuthentication: {
      in: {
        actionId: 's',
        message: 's',
        iconName: 's',
        details: 'a{ss}',
        cookie: 's',
        identities: t.seq(identitySchema) as Schema<Identity[], readonly Identity[]>,
      },
    },
    /** Takes down the dialog of a cookie. Make its `beginAuthentication` throw `PolkitError.Cancelled`. */
    cancelAuthentication: { in: { cookie: 's' } },
  },
} as const;

type AuthenticationAgentDefinition = Named<typeof definition>;

/** `org.freedesktop.PolicyKit1.AuthenticationAgent`: what a program serves before it registers as an agent. */
export const AuthenticationAgent: AuthenticationAgentDefinition = /* @__PURE__ */ defineInterface(definition);
