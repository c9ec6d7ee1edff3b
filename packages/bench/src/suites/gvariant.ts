import type { CodecSuite } from '../harness/suite.js';
import { ours } from './dbus/libraries.js';

const beside = { beside: 'our D-Bus format', ratio: 'cost', mustReach: 1.5 } as const;

/** The GVariant format, beside the D-Bus format on the same value. */
export const suite: CodecSuite = {
  contenders: { ours: () => ours('gvariant'), 'our D-Bus format': () => ours('dbus') },
  rows: [
    { work: 'GVariant encode, 500 devices, 8 times', task: 'encode', ...beside },
    { work: 'GVariant decode, 500 devices, 8 times', task: 'decode', ...beside },
  ],
};
