import type { CodecSuite } from '../harness/suite.js';
import { unitList } from './dbus/units.js';

const beside = { beside: 'the same by signature', ratio: 'cost', aim: 1 } as const;

/** D-Bus codecs compiled from a schema, beside those compiled from its signature. */
export const suite: CodecSuite = {
  contenders: { ours: () => unitList('schema'), 'the same by signature': () => unitList('signature') },
  rows: [
    { work: 'D-Bus encode by schema, 500 records', task: 'encode', ...beside },
    { work: 'D-Bus decode by schema, 500 records', task: 'decode', ...beside },
  ],
};
