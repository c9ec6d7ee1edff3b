import { defineInterface, type Infer, type InferInput, type Named, type Schema } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum } from '../schemas.js';

const characteristicFlags = [
  'broadcast',
  'read',
  'write-without-response',
  'write',
  'notify',
  'indicate',
  'authenticated-signed-writes',
  'extended-properties',
  'reliable-write',
  'writable-auxiliaries',
  'encrypt-read',
  'encrypt-write',
  'encrypt-notify',
  'encrypt-indicate',
  'encrypt-authenticated-read',
  'encrypt-authenticated-write',
  'encrypt-authenticated-notify',
  'encrypt-authenticated-indicate',
  'secure-read',
  'secure-write',
  'secure-notify',
  'secure-indicate',
  'authorize',
] as const;
const descriptorFlags = [
  'read',
  'write',
  'encrypt-read',
  'encrypt-write',
  'encrypt-authenticated-read',
  'encrypt-authenticated-write',
  'secure-read',
  'secure-write',
  'authorize',
] as const;
const writeTypes = ['command', 'request', 'reliable'] as const;

const optionFields = {
  /** Where in the value to start. */
  offset: 'q',
  /** How to write. `'command'` waits for no answer from the device. */
  type: openEnum(writeTypes) as OpenEnum<typeof writeTypes>,
  /** For a server: the largest packet of the link. */
  mtu: 'q',
  /** For a server: the `Device` that asks. */
  device: 'o',
  /** For a server: the kind of link, such as `LE`. */
  link: 's',
  /** For a server: the call only asks whether a long write is allowed. */
  prepareAuthorize: 'b',
} as const;

type GattOptions = Named<InferInput<Dict<typeof optionFields>>>;
type Options = Schema<Infer<Dict<typeof optionFields>>, GattOptions>;
const options = dict(optionFields, 'kebab-case');

const manager = {
  name: 'org.bluez.GattManager1',
  defaultService: 'org.bluez',
  methods: {
    /** Offers the caller's services below a path, where the caller must serve `ObjectManager`. */
    registerApplication: { in: { application: 'o', options: 'a{sv}' } },
    /** Withdraws them. */
    unregisterApplication: { in: { application: 'o' } },
  },
} as const;

type GattManagerDefinition = Named<typeof manager>;

/** `org.bluez.GattManager1`: where programs offer GATT services, at the path of an `Adapter`. */
export const GattManager: GattManagerDefinition = /* @__PURE__ */ defineInterface(manager);

const service = {
  name: 'org.bluez.GattService1',
  defaultService: 'org.bluez',
  properties: {
    /** Which service it is. */
    uuid: { name: 'UUID', type: 's' },
    /** Whether it stands by itself, and is not only included in others. */
    primary: { type: 'b' },
    /** The device that has it, if it is remote. */
    device: { type: 'o', optional: true },
    /** The services that it includes. */
    includes: { type: 'ao', optional: true },
    /** Its attribute handle. A server gives 0 to have BlueZ choose and set one. */
    handle: { type: 'q', access: 'readwrite', optional: true },
  },
} as const;

type GattServiceDefinition = Named<typeof service>;

/** `org.bluez.GattService1`: a GATT service of a remote device, or one that a program serves. */
export const GattService: GattServiceDefinition = /* @__PURE__ */ defineInterface(service);

const characteristic = {
  name: 'org.bluez.GattCharacteristic1',
  defaultService: 'org.bluez',
  methods: {
    /** Reads its value. */
    readValue: { in: { options: options as Options }, out: 'ay', optional: true },
    /** Writes its value. */
    writeValue: { in: { value: 'ay', options: options as Options }, optional: true },
    /** Starts notifications, which come as changes of `value`. */
    startNotify: { optional: true },
    /** Stops them. */
    stopNotify: { optional: true },
    /** Gives a socket to write values to, which the caller must close. */
    acquireWrite: { in: { options: options as Options }, out: { fd: 'h', mtu: 'q' }, optional: true },
    /** Gives a socket to read notifications from, which the caller must close. */
    acquireNotify: { in: { options: options as Options }, out: { fd: 'h', mtu: 'q' }, optional: true },
    /** Tells a server that an indication arrived. */
    confirm: { optional: true },
  },
  properties: {
    /** Which characteristic it is. */
    uuid: { name: 'UUID', type: 's' },
    /** Its service. */
    service: { type: 'o' },
    /** What can be done with it, and under what security. */
    flags: { type: list(openEnum(characteristicFlags)) as List<OpenEnum<typeof characteristicFlags>> },
    /**
     * The value that was last read or notified. A server notifies with `changed('value', { immediate: true })`, which
     * sends every value and not only the last of a tick.
     */
    value: { type: 'ay', optional: true },
    /** Whether notifications are on. */
    notifying: { type: 'b', optional: true },
    /** Whether `acquireWrite` is in use. A server that has this property must serve that method. */
    writeAcquired: { type: 'b', optional: true },
    /** Whether `acquireNotify` is in use. A server that has this property must serve that method. */
    notifyAcquired: { type: 'b', optional: true },
    /** Its attribute handle. A server gives 0 to have BlueZ choose and set one. */
    handle: { type: 'q', access: 'readwrite', optional: true },
    /** The largest packet of the link. */
    mtu: { name: 'MTU', type: 'q', optional: true },
  },
} as const;

type GattCharacteristicDefinition = Named<typeof characteristic>;

/** `org.bluez.GattCharacteristic1`: one value of a service. A server implements the methods that its `flags` promise. */
export const GattCharacteristic: GattCharacteristicDefinition = /* @__PURE__ */ defineInterface(characteristic);

const descriptor = {
  name: 'org.bluez.GattDescriptor1',
  defaultService: 'org.bluez',
  methods: {
    /** Reads its value. */
    readValue: { in: { options: options as Options }, out: 'ay', optional: true },
    /** Writes its value. */
    writeValue: { in: { value: 'ay', options: options as Options }, optional: true },
  },
  properties: {
    /** Which descriptor it is. */
    uuid: { name: 'UUID', type: 's' },
    /** Its characteristic. */
    characteristic: { type: 'o' },
    /** What can be done with it, and under what security. Only a server has them. */
    flags: { type: list(openEnum(descriptorFlags)) as List<OpenEnum<typeof descriptorFlags>>, optional: true },
    /** The value that was last read. */
    value: { type: 'ay', optional: true },
    /** Its attribute handle. A server gives 0 to have BlueZ choose and set one. */
    handle: { type: 'q', access: 'readwrite', optional: true },
  },
} as const;

type GattDescriptorDefinition = Named<typeof descriptor>;

/** `org.bluez.GattDescriptor1`: something more about a characteristic, such as its name. */
export const GattDescriptor: GattDescriptorDefinition = /* @__PURE__ */ defineInterface(descriptor);
