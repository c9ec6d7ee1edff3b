import { type Infer, type InferInput, type Named, type Schema, t } from '@x/zbus';
import { type Dict, dict, type Flags, flags, type OpenEnum, openEnum, type Sections, sections } from '../schemas.js';
import { remember, withoutStaleTwins } from './twins.js';
import { addresses, connectionType, meteredSetting, routes } from './values.js';

const wirelessModes = ['infrastructure', 'adhoc', 'ap', 'mesh'] as const;
const bands = ['a', 'bg'] as const;
const keyManagements = ['none', 'ieee8021x', 'owe', 'wpa-psk', 'sae', 'wpa-eap', 'wpa-eap-suite-b-192'] as const;
const ipMethods = ['auto', 'manual', 'link-local', 'shared', 'disabled', 'dhcp', 'ignore'] as const;
const secretFlags = { agentOwned: 0x1, notSaved: 0x2, notRequired: 0x4 } as const;

const connection = {
  /** The profile's name for people. */
  id: 's',
  /** What identifies it for good. */
  uuid: 's',
  /** Its kind. */
  type: connectionType as typeof connectionType,
  /** The only interface that it may be used on. */
  interfaceName: 's',
  /** Whether it is activated when it can be. It is by default. */
  autoconnect: 'b',
  /** Among such profiles, the highest wins. */
  autoconnectPriority: 'i',
  /** Who may use it, each as `user:NAME`. With none, everybody may. */
  permissions: 'as',
  /** Whether its traffic costs money. */
  metered: meteredSetting as typeof meteredSetting,
  /** When it was last active, in seconds since the epoch. */
  timestamp: 't',
  /** Its firewall zone. */
  zone: 's',
} as const;

const ethernet = {
  /** The only card that it may be used on. */
  macAddress: 'ay',
  /** The address to use in place of the card's own, or a rule such as `random`. */
  assignedMacAddress: 's',
  /** The largest packet, or 0 for the default. */
  mtu: 'u',
  /** Whether speed and duplex are negotiated. */
  autoNegotiate: 'b',
  /** In Mbit/s. */
  speed: 'u',
  /** `half` or `full`. */
  duplex: 's',
} as const;

const wireless = {
  /** The network's name. It is bytes, which are usually UTF-8. */
  ssid: 'ay',
  /** The card's role. The default is `'infrastructure'`. */
  mode: openEnum(wirelessModes) as OpenEnum<typeof wirelessModes>,
  /** `'a'` for 5 GHz, and `'bg'` for 2.4 GHz. */
  band: openEnum(bands) as OpenEnum<typeof bands>,
  /** The channel in that band. */
  channel: 'u',
  /** The only access point to use. */
  bssid: 'ay',
  /** Whether the network keeps its name to itself. */
  hidden: 'b',
  /** The only card that it may be used on. */
  macAddress: 'ay',
  /** The address to use in place of the card's own, or a rule such as `random`. */
  assignedMacAddress: 's',
  /** The largest packet, or 0 for the default. */
  mtu: 'u',
} as const;

const wirelessSecurity = {
  /** `'wpa-psk'` for a WPA2 password, `'sae'` for WPA3, and `'wpa-eap'` with the `ieee8021x` section. */
  keyMgmt: openEnum(keyManagements) as OpenEnum<typeof keyManagements>,
  /** The password. Only `getSecrets` gives it. */
  psk: 's',
  /** Who keeps the password. With no flags, the system does. */
  pskFlags: flags(secretFlags) as Flags<typeof secretFlags>,
  /** The allowed versions: `wpa` and `rsn`. */
  proto: 'as',
} as const;

const ieee8021x = {
  /** The allowed methods, such as `peap` or `tls`. */
  eap: 'as',
  /** The user's name. */
  identity: 's',
  /** The name that is sent unencrypted. */
  anonymousIdentity: 's',
  /** The password. Only `getSecrets` gives it. */
  password: 's',
  /** Who keeps the password. With no flags, the system does. */
  passwordFlags: flags(secretFlags) as Flags<typeof secretFlags>,
  /** The inner method, such as `mschapv2`. */
  phase2Auth: { key: 'phase2-auth', type: 's' },
  /** The authority's certificate: DER, or `file://` with a path and a NUL. */
  caCert: 'ay',
  /** The domain that the server's certificate must be for. */
  domainSuffixMatch: 's',
} as const;

const ip = {
  /** How it gets its addresses. `'dhcp'` and `'ignore'` are for IPv6. */
  method: openEnum(ipMethods) as OpenEnum<typeof ipMethods>,
  /** Its fixed addresses. */
  addressData: addresses as typeof addresses,
  /** The router for fixed addresses. */
  gateway: 's',
  /** Its fixed routes. */
  routeData: routes as typeof routes,
  /** The cost of its routes, or -1 for the default. */
  routeMetric: 'x',
  /** Its name servers, as text. A NetworkManager before 1.42 gives only `dns`, in `$unknown`. */
  dnsData: 'as',
  /** The domains to search. */
  dnsSearch: 'as',
  /** Leaves out the name servers that the network offers. */
  ignoreAutoDns: 'b',
  /** Leaves out the routes that the network offers. */
  ignoreAutoRoutes: 'b',
  /** Never gives it the default route. */
  neverDefault: 'b',
  /** Whether the profile may be active without this version of IP. */
  mayFail: 'b',
} as const;

const vpn = {
  /** The bus name of the plugin. */
  serviceType: 's',
  /** The user's name. */
  userName: 's',
  /** The plugin's settings. */
  data: 'a{ss}',
  /** The plugin's secrets. Only `getSecrets` gives them. */
  secrets: 'a{ss}',
  /** Whether it stays up while the network below it changes. */
  persistent: 'b',
} as const;

const declared = {
  /** What every profile has. */
  connection: { key: 'connection', type: dict(connection, 'kebab-case') as Dict<typeof connection> },
  /** Ethernet. */
  ethernet: { key: '802-3-ethernet', type: dict(ethernet, 'kebab-case') as Dict<typeof ethernet> },
  /** Wi-Fi. */
  wireless: { key: '802-11-wireless', type: dict(wireless, 'kebab-case') as Dict<typeof wireless> },
  /** The security of Wi-Fi. An open network has no such section. */
  wirelessSecurity: {
    key: '802-11-wireless-security',
    type: dict(wirelessSecurity, 'kebab-case') as Dict<typeof wirelessSecurity>,
  },
  /** Enterprise authentication. */
  ieee8021x: { key: '802-1x', type: dict(ieee8021x, 'kebab-case') as Dict<typeof ieee8021x> },
  /** IPv4. */
  ipv4: { key: 'ipv4', type: dict(ip, 'kebab-case') as Dict<typeof ip> },
  /** IPv6. */
  ipv6: { key: 'ipv6', type: dict(ip, 'kebab-case') as Dict<typeof ip> },
  /** A VPN that a plugin provides. */
  vpn: { key: 'vpn', type: dict(vpn, 'kebab-case') as Dict<typeof vpn> },
} as const;

const asOnTheWire = sections(declared);

/** The settings of a profile, as a method gives them. */
export const connectionSettings: Schema<ConnectionSettings, ConnectionSettingsInput> = t.custom(asOnTheWire, {
  encode: (settings: InferInput<typeof asOnTheWire>) => settings,
  decode: remember,
}) as Sections<typeof declared>;

/** The settings of a profile, as a method takes them. */
export const changedSettings: typeof connectionSettings = t.custom(asOnTheWire, {
  encode: withoutStaleTwins,
  decode: (settings) => settings,
}) as Sections<typeof declared>;

/** The settings of a profile. Other sections and keys lie in `$unknown`, so reading and writing back loses nothing. */
export type ConnectionSettings = Named<Infer<Sections<typeof declared>>>;
type ConnectionSettingsInput = Named<InferInput<Sections<typeof declared>>>;
