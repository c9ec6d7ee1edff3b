import { type Dict, dict, type List, list, type OpenEnum, openEnum } from '../schemas.js';

const connectivities = { unknown: 0, none: 1, portal: 2, limited: 3, full: 4 } as const;
const meteredStates = { unknown: 0, yes: 1, no: 2, guessYes: 3, guessNo: 4 } as const;
const connectionTypes = [
  '802-3-ethernet',
  '802-11-wireless',
  'bluetooth',
  'bond',
  'bridge',
  'gsm',
  'loopback',
  'tun',
  'vlan',
  'vpn',
  'wireguard',
] as const;

/** How much of the internet can be reached. `'portal'` means that a login page is in the way. */
export const connectivity: OpenEnum<typeof connectivities> = openEnum(connectivities);
/** Whether traffic costs money. */
export const metered: OpenEnum<typeof meteredStates> = openEnum(meteredStates);
/** The same in a profile, where it is signed. */
export const meteredSetting: OpenEnum<typeof meteredStates> = openEnum(meteredStates, 'i');
/** The kind of a profile, which is also the name of its main section on the wire. */
export const connectionType: OpenEnum<typeof connectionTypes> = openEnum(connectionTypes);

const address = {
  /** The address, as text. */
  address: 's',
  /** The length of its network's prefix. */
  prefix: 'u',
} as const;

const route = {
  /** The network that it leads to. */
  dest: 's',
  /** The length of that network's prefix. */
  prefix: 'u',
  /** The router, unless the network is on the link. */
  nextHop: 's',
  /** Its cost. The lowest wins. */
  metric: 'u',
} as const;

/** IP addresses. */
export const addresses: List<Dict<typeof address>> = list(dict(address, 'kebab-case'));
/** IP routes. */
export const routes: List<Dict<typeof route>> = list(dict(route, 'kebab-case'));
