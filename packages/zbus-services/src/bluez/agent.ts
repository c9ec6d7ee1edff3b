import { defineInterface, type Named } from '@x/zbus';
import { type OpenEnum, openEnum } from '../schemas.js';

const capabilities = ['DisplayOnly', 'DisplayYesNo', 'KeyboardOnly', 'NoInputNoOutput', 'KeyboardDisplay'] as const;

const agent = {
  name: 'org.bluez.Agent1',
  methods: {
    /** BlueZ has unregistered the agent. */
    release: {},
    /** Asks for a PIN of 1 to 16 characters. */
    requestPinCode: { in: { device: 'o' }, out: 's', optional: true },
    /** Shows a PIN for the user to type on the device. */
    displayPinCode: { in: { device: 'o', pinCode: 's' }, optional: true },
    /** Asks for a passkey from 0 to 999999. */
    requestPasskey: { in: { device: 'o' }, out: 'u', optional: true },
    /** Shows a passkey as six digits, of which the user has typed `entered`. */
    displayPasskey: { in: { device: 'o', passkey: 'u', entered: 'q' }, optional: true },
    /** Asks whether the device shows the same passkey. */
    requestConfirmation: { in: { device: 'o', passkey: 'u' }, optional: true },
    /** Asks whether a device may pair with no passkey. */
    requestAuthorization: { in: { device: 'o' }, optional: true },
    /** Asks whether a device may use a service. */
    authorizeService: { in: { device: 'o', uuid: 's' }, optional: true },
    /** The question in progress needs no answer any more. */
    cancel: {},
  },
} as const;

type AgentDefinition = Named<typeof agent>;

/**
 * `org.bluez.Agent1`: what a program serves to answer the questions of pairing. To refuse, throw a `DBusError` named
 * `org.bluez.Error.Rejected`. A question that the implementation leaves out is refused too.
 */
export const Agent: AgentDefinition = /* @__PURE__ */ defineInterface(agent);

const agentManager = {
  name: 'org.bluez.AgentManager1',
  defaultService: 'org.bluez',
  defaultPath: '/org/bluez',
  methods: {
    /** Makes the `Agent` at a path of the caller answer for the pairings that the caller starts. */
    registerAgent: { in: { agent: 'o', capability: openEnum(capabilities) as OpenEnum<typeof capabilities> } },
    /** Undoes that. */
    unregisterAgent: { in: { agent: 'o' } },
    /** Makes a registered agent also answer for pairings that devices start. */
    requestDefaultAgent: { in: { agent: 'o' } },
  },
} as const;

type AgentManagerDefinition = Named<typeof agentManager>;

/** `org.bluez.AgentManager1`: where agents register. */
export const AgentManager: AgentManagerDefinition = /* @__PURE__ */ defineInterface(agentManager);
