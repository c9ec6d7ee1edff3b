import { defineInterface, type Named } from '@x/zbus';
import { addresses, routes } from './values.js';

const ip4 = {
  name: 'org.freedesktop.NetworkManager.IP4Config',
  defaultService: 'org.freedesktop.NetworkManager',
  properties: {
    /** The addresses. */
    addressData: { type: addresses as typeof addresses },
    /** The router, or `''`. */
    gateway: { type: 's' },
    /** The routes. */
    routeData: { type: routes as typeof routes },
    /** The name servers, each with an `address`. */
    nameserverData: { type: addresses as typeof addresses },
    /** The domains that it belongs to. */
    domains: { type: 'as' },
    /** The domains to search. */
    searches: { type: 'as' },
  },
} as const;

type IP4ConfigDefinition = Named<typeof ip4>;

/** `org.freedesktop.NetworkManager.IP4Config`: the IPv4 configuration that is in force. */
export const IP4Config: IP4ConfigDefinition = /* @__PURE__ */ defineInterface(ip4);

const ip6 = {
  name: 'org.freedesktop.NetworkManager.IP6Config',
  defaultService: 'org.freedesktop.NetworkManager',
  properties: {
    /** The addresses. */
    addressData: { type: addresses as typeof addresses },
    /** The router, or `''`. */
    gateway: { type: 's' },
    /** The routes. */
    routeData: { type: routes as typeof routes },
    /** The name servers, each as 16 bytes. */
    nameservers: { type: 'aay' },
    /** The domains that it belongs to. */
    domains: { type: 'as' },
    /** The domains to search. */
    searches: { type: 'as' },
  },
} as const;

type IP6ConfigDefinition = Named<typeof ip6>;

/** `org.freedesktop.NetworkManager.IP6Config`: the IPv6 configuration that is in force. */
export const IP6Config: IP6ConfigDefinition = /* @__PURE__ */ defineInterface(ip6);
