import { defineInterface, type Named } from '@x/zbus';
import { type List, list, type OpenEnum, openEnum } from '../schemas.js';
import { manufacturerData, serviceData } from './values.js';

const types = ['broadcast', 'peripheral'] as const;
const includeNames = ['tx-power', 'appearance', 'local-name'] as const;

type Includes = List<OpenEnum<typeof includeNames>>;
const includes = list(openEnum(includeNames));

const advertisement = {
  name: 'org.bluez.LEAdvertisement1',
  methods: {
    /** BlueZ has removed the advertisement. */
    release: { noReply: true },
  },
  properties: {
    /** `'peripheral'` lets devices connect. */
    type: { type: openEnum(types) as OpenEnum<typeof types> },
    /** The services that are offered. */
    serviceUuids: { name: 'ServiceUUIDs', type: 'as', optional: true },
    /** The services that are sought. */
    solicitUuids: { name: 'SolicitUUIDs', type: 'as', optional: true },
    /** Bytes to advertise, by the id of a company. */
    manufacturerData: { type: manufacturerData as typeof manufacturerData, optional: true },
    /** Bytes to advertise, by the UUID of a service. */
    serviceData: { type: serviceData as typeof serviceData, optional: true },
    /** What BlueZ should add from the adapter. */
    includes: { type: includes as Includes, optional: true },
    /** The name to advertise. */
    localName: { type: 's', optional: true },
    /** The appearance to advertise. */
    appearance: { type: 'q', optional: true },
    /** Whether it is discoverable, in place of the adapter's setting. */
    discoverable: { type: 'b', optional: true },
    /** How many seconds each of its turns lasts, where several advertisements take turns. */
    duration: { type: 'q', optional: true },
    /** How many seconds it lasts in all. */
    timeout: { type: 'q', optional: true },
  },
} as const;

type LEAdvertisementDefinition = Named<typeof advertisement>;

/** `org.bluez.LEAdvertisement1`: what a program serves to advertise. Each property takes room in a small packet. */
export const LEAdvertisement: LEAdvertisementDefinition = /* @__PURE__ */ defineInterface(advertisement);

const manager = {
  name: 'org.bluez.LEAdvertisingManager1',
  defaultService: 'org.bluez',
  methods: {
    /** Starts the `LEAdvertisement` at a path of the caller. */
    registerAdvertisement: { in: { advertisement: 'o', options: 'a{sv}' } },
    /** Stops it. */
    unregisterAdvertisement: { in: { advertisement: 'o' } },
  },
  properties: {
    /** How many advertisements are running. */
    activeInstances: { type: 'y' },
    /** How many more can run. */
    supportedInstances: { type: 'y' },
    /** What an advertisement's `includes` may hold. */
    supportedIncludes: { type: includes as Includes },
  },
} as const;

type LEAdvertisingManagerDefinition = Named<typeof manager>;

/** `org.bluez.LEAdvertisingManager1`: where advertisements register, at the path of an `Adapter`. */
export const LEAdvertisingManager: LEAdvertisingManagerDefinition = /* @__PURE__ */ defineInterface(manager);
