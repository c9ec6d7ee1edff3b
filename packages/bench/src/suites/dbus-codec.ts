import type { CodecSuite } from '../harness/suite.js';
import { dbusNative, dbusNext, json, ours } from './dbus/libraries.js';

const encode = { work: 'encode a BlueZ-style `a{oa{sa{sv}}}` of 500 devices, 8 times', task: 'encode' };
const decode = { work: 'decode the same, every value built', task: 'decode' };

/** A large D-Bus body, beside the other JavaScript libraries. */
export const suite: CodecSuite = {
  contenders: { ours: () => ours('dbus'), 'dbus-native': dbusNative, 'dbus-next': dbusNext, 'JSON.parse': json },
  rows: [
    { ...encode, beside: 'dbus-native', ratio: 'speed', mustReach: 4, aim: 5 },
    { ...encode, beside: 'dbus-next', ratio: 'speed' },
    { ...decode, beside: 'dbus-native', ratio: 'speed', mustReach: 2.5, aim: 3.3 },
    { ...decode, beside: 'dbus-next', ratio: 'speed' },
    { ...decode, beside: 'JSON.parse', ratio: 'cost', aim: 1 },
  ],
};
