import { defineInterface, type Named } from '@x/zbus';
import { version } from './values.js';

const registry = {
  name: 'org.freedesktop.host.portal.Registry',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Gives the caller's connection an application id. It works once, and only before any other portal call. */
    register: { in: { appId: 's', options: 'a{sv}' } },
  },
  properties: {
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type RegistryDefinition = Named<typeof registry>;

/** `org.freedesktop.host.portal.Registry`: tells the portal who a program outside a sandbox is. `registerApp` calls it. */
export const Registry: RegistryDefinition = /* @__PURE__ */ defineInterface(registry);
